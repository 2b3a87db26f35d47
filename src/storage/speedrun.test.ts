import { expect, it } from 'vitest';
import { differenceBetween, speedrunRecords, SPEEDRUNS } from './speedrun.ts';

const run = (ticksByLevel, assisted = false) => ({
  splits: Object.entries(ticksByLevel).map(([level, ticks]) => ({ level, ticks })),
  assisted,
});
const kept = (...runs) => SPEEDRUNS.merge([], runs);

it('keeps the run that got further, and then the faster', () => {
  const best = run({ a: 5, b: 15 });
  expect(kept(run({ a: 1 }), best, run({ a: 4, b: 17 }), run({ a: 1, b: 1 }, true))).toEqual([
    best,
  ]);
  expect(kept(run({ a: 4, b: 17 }), best, best)).toEqual([best]);
});

it('keeps a run through other levels beside it', () => {
  const [before, after] = [run({ a: 5, b: 15 }), run({ a: 5, new: 9, b: 20 })];
  expect(kept(before, after)).toEqual([before, after]);
  expect(speedrunRecords([before, after], ['a', 'new', 'b'])).toEqual({
    best: after,
    earlier: [before],
  });
  expect(speedrunRecords([after, before], ['a', 'b'])).toEqual({ best: before, earlier: [after] });
  expect(speedrunRecords([before], ['z'])).toEqual({ best: undefined, earlier: [] });
});

it("keeps a world's run apart from the whole game's", () => {
  const [whole, first] = [run({ a: 5, b: 15 }), { ...run({ a: 4 }), world: 'w' }];
  const runs = kept(whole, first);
  expect(speedrunRecords(runs, ['a'], 'w')).toEqual({ best: first, earlier: [] });
  expect(speedrunRecords(runs, ['a', 'b'])).toEqual({ best: whole, earlier: [] });
});

it('compares two runs over the levels that both have', () => {
  const before = run({ a: 5, b: 15 });
  expect(differenceBetween([], before)).toBeUndefined();
  expect(differenceBetween(run({ a: 4, new: 900 }).splits, before)).toBeUndefined();
  expect(differenceBetween(run({ a: 4, new: 900, b: 18 }).splits, before)).toBe(2);
});
