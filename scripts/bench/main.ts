// npm run bench [-- SUITE... [LEVEL...]]: prints each suite's figures as a Markdown table.
// With PENNANT_CHECKOUT=FOLDER, `opening`, `frames` and `quality` measure the build in that checkout.
import { cpus } from 'node:os';
import { BROWSER_SUITES } from './browser/suites.ts';
import { benchDaily } from './daily.ts';
import type { Figure } from './figure.ts';
import { benchSimulation } from './simulation.ts';
import { benchCampaign, benchSolver } from './solver.ts';

type Suite = (levelPaths: string[]) => Figure[] | Promise<Figure[]>;

const SUITES = new Map<string, Suite>([
  ['simulation', benchSimulation],
  ['solver', benchSolver],
  ['campaign', benchCampaign],
  ['daily', benchDaily],
  ...BROWSER_SUITES,
]);

const args = process.argv.slice(2);
const named = args.filter((arg) => SUITES.has(arg));
const levelPaths = args.filter((arg) => !SUITES.has(arg));

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const [name, suite] of SUITES) {
  if (named.length > 0 && !named.includes(name)) continue;
  console.log(`\n| ${name} | measured | target |\n| --- | --- | --- |`);
  for (const { what, measured, target = '' } of await suite(levelPaths)) {
    console.log(`| ${what} | ${measured} | ${target} |`);
  }
}
