import { expect, it } from 'vitest';
import type { Pack } from '../campaign/pack.ts';
import { InputError } from '../level/input-error.ts';
import { readProgressCode, writeProgressCode } from './progress-code.ts';

const SHOP = [
  { id: 'p:hat/acorn', slot: 'hat', name: 'acorn' },
  { id: 'p:hat/frog', slot: 'hat', name: 'frog' },
];
const packOf = (...ids: string[]) =>
  ({
    id: 'p',
    shop: SHOP,
    extras: [],
    worlds: [{ id: 'p:hills', levels: ids.map((id) => ({ id })) }],
  }) as unknown as Pack;

const PACK = packOf('p:one', 'p:two', 'p:three', 'p:four');
const PROGRESS = {
  levels: {
    'p:one': {
      best: { ticks: 1234, assisted: true },
      gems: 2,
      coins: 140,
      skipped: false,
      secret: true,
    },
    'p:two': { gems: 0, coins: 0, skipped: true },
  },
  opened: ['p:one', 'p:two', 'p:three'],
  seen: ['p:hills'],
  bought: [],
  outfit: {},
};
const CODE = writeProgressCode(PROGRESS, PACK);

it('reads a code that was written when the format was new', () => {
  const code = 'pennantsave1-47-LcGY7lvdu08eS1TD9ES59Ip64GqDIw9n06J8DcXPukmwmAA';
  expect(readProgressCode(code, PACK)).toEqual({ progress: PROGRESS, unknown: 0 });
});

it("carries two players' time beside a lone player's", () => {
  const level = { ...PROGRESS.levels['p:one'], together: { ticks: 999, assisted: false } };
  const progress = { ...PROGRESS, levels: { 'p:one': level } };
  expect(readProgressCode(writeProgressCode(progress, PACK), PACK).progress).toEqual(progress);
});

it('carries friends, beaten ghosts, purchases, what is worn and the last ending', () => {
  const progress = {
    ...PROGRESS,
    levels: { 'p:one': { gems: 0, coins: 0, skipped: false, friend: true, ghost: true } },
    seen: ['p:hills', 'p'],
    bought: ['p:hat/acorn', 'p:hat/frog'],
    outfit: { hat: 'frog' },
  };
  expect(readProgressCode(writeProgressCode(progress, PACK), PACK).progress).toEqual(progress);
});

it('outlasts levels being added and moved', () => {
  const later = packOf('p:new', 'p:three', 'p:two', 'p:newer', 'p:one');
  expect(readProgressCode(CODE, later).progress).toEqual(PROGRESS);
});

it('counts the levels that the pack does not have, and keeps the rest', () => {
  const { progress, unknown } = readProgressCode(CODE, packOf('p:two'));
  expect([Object.keys(progress.levels), unknown]).toEqual([['p:two'], 1]);
});

it('is found in a note that has wrapped it and given it a capital', () => {
  const note = `My pennant save: "P${CODE.slice(1, 30)}\n  ${CODE.slice(30)}" from Tuesday`;
  expect(readProgressCode(note, PACK).progress).toEqual(PROGRESS);
});

it('refuses a code that is cut anywhere, or has a character changed', () => {
  for (let at = 'pennantsave1'.length; at < CODE.length - 1; at++) {
    const changed = CODE.slice(0, at) + (CODE[at] === 'x' ? 'y' : 'x') + CODE.slice(at + 1);
    expect(() => readProgressCode(CODE.slice(0, at), PACK)).toThrow(/cut off/);
    expect(() => readProgressCode(changed, PACK)).toThrow(InputError);
  }
  expect(() => readProgressCode(CODE.replace('1', '2'), PACK)).toThrow(/newer Pennant/);
});

it('fits sixty won levels in under 800 characters', () => {
  const ids = Array.from({ length: 60 }, (_, index) => `p:level-${index}`);
  const won = (index: number) => ({
    best: { ticks: 1500 + index * 97, assisted: false },
    gems: index % 4,
    coins: 20 + index,
    skipped: false,
  });
  const levels = Object.fromEntries(ids.map((id, index) => [id, won(index)]));
  const code = writeProgressCode({ ...PROGRESS, levels, opened: ids, seen: [] }, packOf(...ids));
  expect(code.length).toBeLessThan(800);
  expect(readProgressCode(code, packOf(...ids)).progress.levels).toEqual(levels);
});
