import { expect, it } from 'vitest';
import type { CampaignEntry } from './entry.ts';
import { Journey, type LevelRecord } from './journey.ts';

const level = (id: string): CampaignEntry => ({
  id,
  world: 'meadow',
  number: 1,
  name: id,
  par: 10,
  gems: 3,
  hash: id,
});
const [a, b, c] = [level('a'), level('b'), level('c')];
const journey = (records: Record<string, LevelRecord>) => new Journey([a, b, c], records);
const won = (ticks = 600, gems = 0, assisted = false) => ({
  best: { ticks, assisted },
  gems,
  skipped: false,
});
const skipped = { gems: 0, skipped: true };
const open = (along: Journey) => [a, b, c].filter((each) => along.isOpen(each));

it('opens only the first level at the start', () => {
  expect(open(journey({}))).toEqual([a]);
  expect(journey({})).toMatchObject({ next: a, hasBegun: false });
});

it.each([
  ['won', won()],
  ['skipped', skipped],
])('opens the level after one that is %s', (_, record) => {
  expect(open(journey({ a: record }))).toEqual([a, b]);
  expect(journey({ a: record })).toMatchObject({ next: b, hasBegun: true });
});

it('comes back to a skipped level once the rest are won', () => {
  expect(journey({ a: won(), b: skipped, c: won() }).next).toBe(b);
  expect(journey({ a: won(), b: won(), c: won() }).next).toBeUndefined();
});

it.each([
  [600, ['bronze', 'silver', 'gold']],
  [601, ['bronze', 'silver']],
  [900, ['bronze', 'silver']],
  [901, ['bronze']],
  [1500, ['bronze']],
  [1501, []],
])('gives %i ticks on a par of 10 seconds the medals %j', (ticks, medals) => {
  expect(journey({ a: won(ticks) }).medalsOf(a)).toEqual(medals);
});

it('adds up times and gems, and is assisted if any time is', () => {
  expect(journey({ a: won(700, 2), b: skipped, c: won(1000, 1, true) }).tally()).toEqual({
    levels: 3,
    won: 2,
    gems: 9,
    gemsFound: 3,
    medals: ['bronze', 'silver', 'bronze'],
    ticks: 1700,
    assisted: true,
  });
});
