// Shows that the pins guard every tuning value: `npm run mutate -- 1`. It changes each in turn, and
// replays the pinned runs that read it until one strays.

import { rulesetOf } from '../../src/game/rules/rulesets.ts';
import type { Ruleset } from '../../src/game/rules/ruleset.ts';
import { replace, type Override } from '../../src/game/versioned.ts';
import { readPins, readTable, type Pin } from './pins.ts';
import { straysIn } from './strays.ts';
import { findTunings, valuesUnder, type Numbers } from './tunings.ts';

const release = process.argv[2] ?? '1';
const table = readTable(release);
const rules = rulesetOf(table.rules);
const tunings = (await findTunings()).filter(({ label }) => label in table.tunings);

const withOverrides = (...more: Override[]): Ruleset => ({
  ...rules,
  overrides: [...rules.overrides, ...more],
});

/** The values that are read in playing a pin, as `tuning.name`. */
function valuesReadBy(pin: Pin): Set<string> {
  const read = new Set<string>();
  const spies = tunings.map((tuning) => {
    const get = (values: Numbers, name: string): unknown => {
      read.add(`${tuning.label}.${name}`);
      return values[name];
    };
    return replace(tuning, new Proxy(valuesUnder(rules, tuning), { get }));
  });
  const [stray] = straysIn([pin], () => withOverrides(...spies));
  if (stray) throw new Error(`With nothing changed, ${stray} strays.`);
  return read;
}

// Short runs first, and without the checkpoint proofs, which mostly repeat the winning runs.
const plays = readPins(release)
  .flatMap(([, pins]) =>
    pins.flatMap((pin) => pin.plays.map((play) => ({ ...pin, plays: [play] }))),
  )
  .filter(({ plays: [play] }) => !/\d-\d+\.run$/.test(play?.name ?? ''))
  .sort((a, b) => (a.plays[0]?.path.length ?? 0) - (b.plays[0]?.path.length ?? 0))
  .map((pin) => ({ pin, read: valuesReadBy(pin) }));

const caught = { path: 0, table: 0, nothing: 0 };
for (const tuning of tunings) {
  const values = valuesUnder(rules, tuning);
  for (const [name, value] of Object.entries(values)) {
    const changed = Number.isInteger(value) ? value + 1 : value * 1.1;
    const mutant = withOverrides(replace(tuning, { ...values, [name]: changed }));
    const readers = plays.filter(({ read }) => read.has(`${tuning.label}.${name}`));
    const [stray] = straysIn(
      readers.map(({ pin }) => pin),
      () => mutant,
    );
    const isInTable = table.tunings[tuning.label]?.[name] === value;
    const by = stray ? 'path' : isInTable ? 'table' : 'nothing';
    caught[by]++;
    console.log(
      `${tuning.label}.${name}: ${stray ?? `caught by ${isInTable ? 'the table alone' : by}`}`,
    );
  }
}
console.log(
  `Caught by a run: ${caught.path}. By the table alone: ${caught.table}. Missed: ${caught.nothing}.`,
);
process.exitCode = caught.nothing > 0 ? 1 : 0;
