import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Ruleset } from '../../src/game/rules/ruleset.ts';
import type { Tuning } from '../../src/game/versioned.ts';
import { defaultsOf } from '../../src/level/fields.ts';

export type Numbers = Readonly<Record<string, number>>;

const isTuning = (value: unknown): value is Tuning<Numbers> =>
  typeof value === 'object' && typeof (value as Partial<Tuning<Numbers>>).fallback === 'object';

/** Every tuning that the game exports. */
export async function findTunings(): Promise<Tuning<Numbers>[]> {
  const files = readdirSync('src/game', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
    .sort();
  const modules: object[] = [];
  for (const file of files)
    modules.push(await import(pathToFileURL(resolve('src/game', file)).href));
  return modules.flatMap((module) => Object.values(module).filter(isTuning));
}

export const valuesUnder = (rules: Ruleset, tuning: Tuning<Numbers>): Numbers =>
  (new Map(rules.overrides).get(tuning) as Numbers | undefined) ?? tuning.fallback;

/** A ruleset's numbers, by tuning, and its field defaults, by kind. */
export async function tableOf(
  rules: Ruleset,
): Promise<Record<'tunings' | 'defaults', Record<string, object>>> {
  const tunings = (await findTunings()).map((tuning) => [tuning.label, valuesUnder(rules, tuning)]);
  const defaults = rules.catalogue.map(({ kind, fields }) => [kind, defaultsOf(fields)]);
  return { tunings: Object.fromEntries(tunings), defaults: Object.fromEntries(defaults) };
}
