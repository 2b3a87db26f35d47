import { describe, expect, it } from 'vitest';
import { BLANK_LEVEL } from '../level/level.ts';
import { buildPack } from './build-pack.ts';
import { readManifest } from './manifest.ts';
import { PackProgress } from './pack-progress.ts';
import { allLevelsOf, isFinale, levelAfter, levelsOf } from './pack.ts';
import { manifestOf, packOf } from './test-packs.ts';

const LINE = packOf(['a', 'b'], ['c']);
const [a, b] = levelsOf(LINE);

function progress(records, pack = LINE, opened = []) {
  const levels = Object.entries(records).map(([id, record]) => [`p:${id}`, record]);
  return new PackProgress(pack, { levels: Object.fromEntries(levels), opened });
}
const won = (ticks = 600, gems = 0, assisted = false) => ({
  best: { ticks, assisted },
  gems,
  skipped: false,
});
const skipped = { gems: 0, skipped: true };
const open = (...given) =>
  progress(...given)
    .openLevels.map(({ id }) => id.slice(2))
    .join(' ');

it('opens only the first level at the start', () => {
  expect(open({})).toBe('a');
  expect(progress({})).toMatchObject({ next: a, hasBegun: false });
});

it.each([
  ['won', won()],
  ['skipped', skipped],
])('opens the level after one that is %s', (_, record) => {
  expect(open({ a: record })).toBe('a b');
  expect(progress({ a: record })).toMatchObject({ next: b, hasBegun: true });
});

it('comes back to a skipped level once the rest are won', () => {
  expect(progress({ a: won(), b: skipped, c: won() }).next).toBe(b);
  expect(progress({ a: won(), b: won(), c: won() }).next).toBeUndefined();
});

describe('branches and locks', () => {
  const pack = packOf([
    'a',
    { id: 'side', from: 'a' },
    { id: 'secret', from: 'a', needs: { secret: 'a' } },
    { id: 'hard', from: 'a', needs: { gems: 4 } },
    'b',
    { id: 'boss', needs: { won: ['a', 'b'] } },
  ]);
  const [, side, secret] = levelsOf(pack);

  it.each([
    [{ a: won(600, 3) }, 'a side b'],
    [{ a: { ...won(), secret: true } }, 'a side secret b'],
    [{ a: won(600, 3), side: won(600, 1) }, 'a side hard b'],
    [{ a: won(600, 99) }, 'a side b'],
    [{ a: skipped, b: won() }, 'a side b'],
    [{ a: won(), b: won() }, 'a side b boss'],
  ])('open as they say (%#)', (records, levels) => {
    expect(open(records, pack)).toBe(levels);
  });

  it('hide a secret level until its flag is found', () => {
    expect(progress({ a: won() }, pack).isHidden(secret)).toBe(true);
    expect(progress({ a: { ...won(), secret: true } }, pack).isHidden(secret)).toBe(false);
  });

  it('come after the main path, and cannot be skipped', () => {
    expect(progress({ a: won() }, pack).next.id).toBe('p:b');
    expect(progress({ a: won(), b: won(), boss: won() }, pack).next).toBe(side);
    expect(progress({ a: won() }, pack).canSkip(side)).toBe(false);
  });

  it('never shut a level that has been open', () => {
    expect(open({ a: skipped }, pack, ['p:boss'])).toBe('a side b boss');
  });
});

it.each([
  [600, ['bronze', 'silver', 'gold']],
  [601, ['bronze', 'silver']],
  [900, ['bronze', 'silver']],
  [901, ['bronze']],
  [1500, ['bronze']],
  [1501, []],
])('gives %i ticks on a par of 10 seconds the medals %j', (ticks, medals) => {
  expect(progress({ a: won(ticks) }).medalsOf(a)).toEqual(medals);
});

it('adds up times and gems, and is assisted if any time is', () => {
  expect(progress({ a: won(700, 2), b: skipped, c: won(1000, 1, true) }).totals()).toEqual({
    levels: 3,
    won: 2,
    friends: 0,
    friendsFound: 0,
    secrets: 0,
    secretsFound: 0,
    percent: 41,
    ghostsBeaten: 0,
    gems: 9,
    gemsFound: 3,
    medals: ['bronze', 'silver', 'bronze'],
    ticks: 1700,
    assisted: true,
  });
});

it('counts the win of two players, and leaves their time out of the total', () => {
  const together = progress({ a: { ...won(600), best: undefined, together: won(600).best } });
  expect([together.isOpen(b), together.medalsOf(a).at(-1)]).toEqual([true, 'gold']);
  expect(together.totals()).toMatchObject({ won: 1, ticks: 0 });
});

it('opens an extra world at once, and leaves it out of the story and of 100%', () => {
  const { worlds, ...manifest } = manifestOf(['a'], ['x', 'y']);
  const text = JSON.stringify({ ...manifest, worlds: [worlds[0]], extras: [worlds[1]] });
  const pack = buildPack(readManifest(text), () => BLANK_LEVEL);
  const [main, first, second] = allLevelsOf(pack);
  const after = (levels) => new PackProgress(pack, { levels, opened: [], bought: [] });

  expect(after({}).openLevels).toEqual([main, first]);
  expect(after({ 'p:x': won(9) })).toMatchObject({ next: main, hasBegun: false });
  expect(after({ 'p:a': won(9) })).toMatchObject({ next: undefined, isComplete: true });
  expect([levelAfter(pack, first), isFinale(pack, main), isFinale(pack, second)]).toEqual([
    second,
    true,
    false,
  ]);
});
