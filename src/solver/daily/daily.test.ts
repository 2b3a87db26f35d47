import { expect, it } from 'vitest';
import { CATALOGUE } from '../../game/catalogue.ts';
import { countKinds } from '../../level/check.ts';
import { hashLevel } from '../../level/hash.ts';
import { THEMES } from '../../level/level.ts';
import { readLevel } from '../../level/read.ts';
import { writeLevel } from '../../level/write.ts';
import { playRun } from '../../replay/play.ts';
import { buildDaily } from './daily.ts';
import { generateLevel } from './generate.ts';
import { seedForDate, tidySeed } from './seed.ts';

const LEVELS = Array.from({ length: 60 }, (_, seed) => generateLevel(String(seed), 0));
const LATER_LEVELS = Array.from({ length: 60 }, (_, day) =>
  generateLevel(seedForDate(new Date(Date.UTC(2027, 0, 4 + day))), 0),
);

it('offers a level with a run that wins it, the same for any spelling of the seed', () => {
  const daily = buildDaily('café au lait');
  expect(playRun(daily.level, daily.run)).toMatchObject({ outcome: 'won', deaths: 0 });
  expect(buildDaily('  Cafe\u0301  AU lait\n')).toEqual(daily);
});

// Players compare times on a date's level, so a release must not change it.
it.each([
  ['2027-01-01', 'Glittering Seesaws', 'c2c8705ee23b287b'],
  ['2027-01-02', 'Lofty Gates', '5ca2481c42928e55'],
])('gives %s the level that it has always had', (date, name, hash) => {
  const { level } = buildDaily(date);
  expect([level.name, hashLevel(level, CATALOGUE)]).toEqual([name, hash]);
});

it('builds sound levels, each with three gems and three checkpoints', () => {
  for (const level of [...LEVELS, ...LATER_LEVELS]) {
    expect(readLevel(writeLevel(level, CATALOGUE), CATALOGUE)).toEqual({ level, warnings: [] });
    expect(countKinds(level, CATALOGUE)).toMatchObject({
      start: 1,
      flag: 1,
      gem: 3,
      checkpoint: 3,
    });
  }
});

it('builds a different level for each seed and attempt, in every theme', () => {
  const hashes = [...LEVELS, generateLevel('0', 1)].map((level) => hashLevel(level, CATALOGUE));
  expect(new Set(hashes).size).toBe(LEVELS.length + 1);
  expect(new Set(LEVELS.map(({ theme }) => theme))).toEqual(
    new Set(['meadow', 'cavern', 'frost', 'sky']),
  );
});

it('brings the pennant and its things to later dates, in every theme', () => {
  const counts = LATER_LEVELS.map((level) => countKinds(level, CATALOGUE));
  expect(counts.filter(({ pennant }) => pennant !== 1)).toEqual([]);
  expect(counts.flatMap(Object.keys)).toEqual(
    expect.arrayContaining(['lava', 'rope', 'zip-line', 'guard']),
  );
  expect(new Set(LATER_LEVELS.map(({ theme }) => theme))).toEqual(new Set(THEMES));
  const { level, run } = buildDaily('2027-01-04');
  expect(playRun(level, run)).toMatchObject({ outcome: 'won', deaths: 0 });
});

it('turns the day at midnight UTC', () => {
  expect(seedForDate(new Date('2027-03-01T23:30:00-05:00'))).toBe('2027-03-02');
});

it('cuts a long seed between characters', () => {
  expect(tidySeed('🐌'.repeat(50))).toBe('🐌'.repeat(40));
});
