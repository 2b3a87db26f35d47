import { expect, it } from 'vitest';
import { CATALOGUE } from '../game/catalogue.ts';
import { layOut } from '../level/layout.ts';
import { readLevel } from '../level/read.ts';
import { buildPack } from './build-pack.ts';
import { chaptersDue, chaptersEarned, finishedWorlds } from './chapters.ts';
import { readManifest } from './manifest.ts';
import { PackProgress } from './pack-progress.ts';
import { manifestOf } from './test-packs.ts';
import { startingAt, villageOf } from './village.ts';

const FILES = {
  'a.bw': 'define: 🦉 = 🐰 look=owl\nsign: Hoo\n🙂🦉💎🎌🏁',
  'b.bw': 'define: 🦆 = 🐰 look=duck\nsign: Quack\n🙂🦆🏁',
  'c.bw': '🙂🏁',
  'village.bw': `sign: First
sign: It was here
sign: Second
sign: Welcome
prop: windmill 1,0-1
prop: logs 2,1
⬜🟫⬜⬜⬜🟫⬜
🐰💬🐰⬜🙂🐰🏁
🟩🟩🟩🟩🟩🟩🟩`,
};
const levelIn = (file) => readLevel(FILES[file], CATALOGUE).level;
const PLAN = levelIn('village.bw');

function packWith(fields, plot = { from: 0, to: 3 }) {
  const manifest = { ...manifestOf(['a', 'b'], ['c']), ...fields };
  manifest.worlds[0].plot = plot ?? undefined;
  return buildPack(readManifest(JSON.stringify(manifest)), levelIn);
}
const PACK = packWith({ village: 'village.bw', shop: { hat: { frog: 50, acorn: 30 } } });

const WON = { best: { ticks: 60, assisted: false } };
function progressOf(records, bought = [], pack = PACK) {
  const levels = Object.entries(records).map(([id, record]) => [
    `p:${id}`,
    { gems: 0, coins: 0, skipped: false, ...record },
  ]);
  return new PackProgress(pack, { levels: Object.fromEntries(levels), opened: [], bought });
}
const EVERYTHING = {
  a: { ...WON, gems: 1, friend: true, secret: true },
  b: { ...WON, friend: true },
  c: WON,
};

function visit(records) {
  const progress = progressOf(records);
  const village = villageOf(PLAN, progress, finishedWorlds(progress));
  const { rows, dressing } = village.level;
  const speakers = layOut(village.level, CATALOGUE).placements.filter(({ text }) => text);
  return {
    village,
    above: rows[0].join(''),
    dressing: dressing.map(({ style }) => style),
    lines: speakers.map(({ kind, fields, text }) => `${fields.look ?? kind}: ${text}`),
  };
}

it('a plot is bare and wet until its world is won, and a skip does not win it', () => {
  expect(visit({ b: { skipped: true } })).toMatchObject({
    above: '⬜⬜⬜⬜⬜🟫⬜',
    dressing: ['logs', 'rain'],
    lines: ['sign: It was here', 'rabbit: Welcome'],
  });
  expect(visit({ b: WON })).toMatchObject({
    above: '⬜🟫⬜⬜⬜🟫⬜',
    dressing: ['windmill', 'logs'],
    lines: ['rabbit: Welcome'],
  });
});

it('a friend moves into its own home, with its own look, whoever else has been found', () => {
  expect(visit({ b: { friend: true } }).lines).toEqual([
    'sign: It was here',
    'duck: Second',
    'rabbit: Welcome',
  ]);
  expect(visit(EVERYTHING).lines).toEqual(['owl: First', 'duck: Second', 'rabbit: Welcome']);
});

it('a visit can start on a plot, beside whoever stands there', () => {
  expect(startingAt(visit(EVERYTHING).village, 2).rows[1].indexOf('🙂')).toBe(3);
});

it('100% takes every level, gem, friend and secret flag', () => {
  expect(progressOf(EVERYTHING).totals().percent).toBe(100);
  for (const lack of [{ gems: 0 }, { friend: false }, { secret: false }, { best: undefined }])
    expect(progressOf({ ...EVERYTHING, a: { ...EVERYTHING.a, ...lack } }).totals().percent).toBe(
      85,
    );
});

it('each chapter is due once, and 100% has an ending of its own', () => {
  const [first, last] = PACK.worlds;
  expect(chaptersDue(progressOf({ b: WON }), [])).toEqual([first]);
  expect(chaptersDue(progressOf({ b: WON, c: WON }), [first.id])).toEqual([last, 'ending']);
  expect(chaptersDue(progressOf(EVERYTHING), [first.id, last.id])).toEqual(['complete']);
  expect(chaptersDue(progressOf(EVERYTHING), [first.id, last.id, 'p'])).toEqual([]);
});

it('coins are spent once, and a purse is never in debt', () => {
  const coins = { a: { coins: 40 }, b: { coins: 20 } };
  const onOffer = (progress) => [
    progress.purse,
    ...progress.affordableItems.map(({ name }) => name),
  ];
  expect(onOffer(progressOf(coins))).toEqual([60, 'acorn', 'frog']);
  expect(onOffer(progressOf(coins, ['p:hat/acorn', 'other:hat/frog']))).toEqual([30]);
  expect(onOffer(progressOf(coins, ['p:hat/acorn', 'p:hat/frog']))).toEqual([0]);
});

it('a pack with no village or shop has no story and sells nothing', () => {
  const plain = packWith({}, null);
  expect([chaptersEarned(progressOf(EVERYTHING, [], plain)), plain.shop]).toEqual([[], []]);
});

it.each([
  [{}, undefined, /plot of World 0.*no village/],
  [{ village: 'village.bw' }, { from: 2, to: 7 }, /plot of World 0.*only 7 columns/],
  [{ village: 'village.bw' }, { from: 3, to: 2 }, /plot must not end before/],
  [{ shop: { hat: { fez: 5 } } }, null, /shop.hat.fez is not a key.*acorn/],
  [{ shop: { hat: { frog: -5 } } }, null, /shop.hat.frog must be a whole number/],
])('refuses %j with the plot %j', (fields, plot, message) => {
  expect(() => packWith(fields, plot)).toThrow(message);
});
