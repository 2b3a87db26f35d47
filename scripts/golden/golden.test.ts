import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { LATEST_RULES } from '../../src/game/rules/rulesets.ts';
import { countKinds } from '../../src/level/check.ts';
import { readLevel } from '../../src/level/read.ts';
import { readRun } from '../../src/replay/run-text.ts';
import { casesIn, everyCase } from '../engines/cases.ts';
import { replayCases } from '../engines/replay-cases.ts';
import { trialCases } from '../engines/trials.ts';
import { fingerprintsOf } from './fingerprints.ts';

const showcases = casesIn('showcase');

it.each(showcases)('$name wins', (showcase) => {
  expect(replayCases([showcase])[0]).toContain(' won ');
});

// The latest rules may change until they are released, and are pinned then.
const released = showcases.filter(({ run }) => readRun(run).rules < LATEST_RULES);

it.each(released)('$name plays as it was pinned', (showcase) => {
  const pinned = readFileSync(`${showcase.name}.golden`, 'utf8').trim().split(/\s+/);
  const played = fingerprintsOf(showcase);
  const first = pinned.findIndex((fingerprint, index) => fingerprint !== played[index]);
  expect(first, `tick ${first + 1} is the first that differs: changed play needs new rules`).toBe(
    -1,
  );
});

it('every kind is replayed on other engines', () => {
  const levels = [...everyCase(), ...trialCases()].map(
    ({ level }) => readLevel(level, CATALOGUE).level,
  );
  const used = levels.flatMap((level) => Object.keys(countKinds(level, CATALOGUE)));
  expect(CATALOGUE.map(({ kind }) => kind).filter((kind) => !used.includes(kind))).toEqual([]);
});
