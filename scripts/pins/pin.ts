// Records how a release plays: `npm run pin -- 2`. What is pinned is a promise, and is never redone.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { LATEST_RULES, rulesetOf } from '../../src/game/rules/rulesets.ts';
import { hashText } from '../../src/level/hash.ts';
import type { Level } from '../../src/level/level.ts';
import { seededRandom } from '../../src/level/random.ts';
import { Attempt } from '../../src/replay/attempt.ts';
import { worldFor } from '../../src/replay/play.ts';
import { readRun, writeRun } from '../../src/replay/run-text.ts';
import type { Run } from '../../src/replay/run.ts';
import { everyCase } from '../engines/cases.ts';
import { pathOf } from './path.ts';
import { levelOf, pathsFolder, tableFile, type Pin } from './pins.ts';
import { randomInputs, randomRows } from './random.ts';
import { tableOf } from './tunings.ts';

const RANDOM_LEVELS = 160;
const RANDOM_TICKS = 480;
/** Shares of the winning run after which random inputs take over, to stray all over the level. */
const DEPARTURES = [0, 0.25, 0.5, 0.75];

function play(level: Level, name: string, run: Run): Pin['plays'][number] {
  return { name, run: writeRun(run), path: pathOf(worldFor(level, run), run.inputs).join(' ') };
}

function strayFrom(level: Level, before: Iterable<number>, seed: string): Run {
  const inputs = [...before, ...randomInputs(seededRandom(hashText(seed)), RANDOM_TICKS)];
  return { ...new Attempt(level).toRun(), inputs: Uint8Array.from(inputs) };
}

function runFilesOf(name: string): string[] {
  const folders = new Set([dirname(name), dirname(name).replace('public/levels', 'proofs')]);
  return [...folders]
    .flatMap((folder) => readdirSync(folder).map((file) => join(folder, file)))
    .filter((file) => basename(file).startsWith(`${basename(name)}.`) && file.endsWith('.run'));
}

function pinLevel(name: string, winning: Run): Pin {
  const file = `${name}.bw`;
  const level = levelOf({ file });
  const proofs = runFilesOf(name).map((path) =>
    play(level, basename(path), readRun(readFileSync(path, 'utf8'))),
  );
  const strays = DEPARTURES.map((share) => {
    const before = winning.inputs.slice(0, winning.inputs.length * share);
    return play(level, `random after ${share}`, strayFrom(level, before, `${name} ${share}`));
  });
  return { file, plays: [...proofs, ...strays] };
}

function pinRandomLevel(seed: number): Pin {
  const rows = randomRows(seededRandom(seed));
  const level = levelOf({ rows });
  return { rows, plays: [play(level, `seed ${seed}`, strayFrom(level, [], String(seed)))] };
}

const release = process.argv[2] ?? '';
const folder = pathsFolder(release);
if (!/^\d+$/.test(release)) throw new Error('Give the number of the release to pin.');
if (existsSync(folder)) throw new Error(`${folder} exists, and a pin is never redone.`);

const groups = new Map([
  ['random', Array.from({ length: RANDOM_LEVELS }, (_, seed) => pinRandomLevel(seed))],
]);
for (const { name, run } of everyCase()) {
  const group = basename(dirname(name));
  groups.set(group, [...(groups.get(group) ?? []), pinLevel(name, readRun(run))]);
}
mkdirSync(folder, { recursive: true });
for (const [group, pins] of groups) {
  writeFileSync(join(folder, `${group}.json`), `${JSON.stringify(pins, undefined, 2)}\n`);
}
const table = { rules: LATEST_RULES, ...(await tableOf(rulesetOf(LATEST_RULES))) };
writeFileSync(tableFile(release), `${JSON.stringify(table, undefined, 2)}\n`);
