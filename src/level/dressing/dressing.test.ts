import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CATALOGUE } from '../../game/catalogue.ts';
import { hashLevel } from '../hash.ts';
import { readLevel } from '../read.ts';
import { writeLevel } from '../write.ts';
import { reframeDressing, styleAt, type Region } from './region.ts';
import { DRESSING_LAYERS, STYLES } from './styles.ts';
import { writeDressing } from './text.ts';

const read = (...header: string[]) => readLevel([...header, '🙂🏁', '🟩🟩'].join('\n'), CATALOGUE);
const dressingOf = (...header: string[]) => read(...header).level.dressing;

test('a line is a style and its places, however they are spaced', () => {
  expect(dressingOf('mood: dusk', 'Wall: Brick 9 - 3, 4–6  12,4 // the cellar')).toEqual([
    { layer: 'mood', style: 'dusk' },
    { layer: 'wall', style: 'brick', area: { x: 3, y: 4, width: 7, height: 3 } },
    { layer: 'wall', style: 'brick', area: { x: 12, y: 4, width: 1, height: 1 } },
  ]);
});

test('a later region covers an earlier one', () => {
  const dressing = dressingOf('mood: dusk', 'mood: dark 2-3,0', 'wall: brick');
  const moods = [1.9, 2, 3.9, 4].map((x) => styleAt(dressing, 'mood', x, 0.5));
  expect(moods).toEqual(['dusk', 'dark', 'dark', 'dusk']);
});

test('dressing leaves the hash alone', () => {
  const dressed = read('material: stone', 'prop: lamp 1,0', 'camera: scroll').level;
  expect(dressed.dressing).toHaveLength(3);
  expect(hashLevel(dressed, CATALOGUE)).toBe(hashLevel(read().level, CATALOGUE));
});

test.each([
  ['mood: glum', /Mood must be one of plain, .* not "glum"/],
  ['wall: brick 3;4', /Write a place as column,row/],
  ['prop: lamp', /A prop needs a place/],
  ['prop: lamp 0-40,0', /limit of 40 cells/],
  ['wall: brick 2000,0', /limit of 2,000 columns/],
  ['backdrop: sea 1,1', /takes no place/],
])('"%s" is explained and kept as a comment', (line, why) => {
  const { level, warnings } = read(line);
  expect(warnings).toEqual([expect.stringMatching(why)]);
  expect(level).toMatchObject({ dressing: [], comments: [line] });
});

test('a title that starts like a dressing line is still a title', () => {
  expect(read('Mood: Indigo')).toMatchObject({ level: { name: 'Mood: Indigo' }, warnings: [] });
});

test('too many places are refused', () => {
  expect(dressingOf(`prop: lamp${' 1,1'.repeat(2000)}`)).toHaveLength(2000);
  expect(() => read(`prop: lamp${' 1,1'.repeat(100_000)}`)).toThrow(/limit of 2,000 places/);
});

test('any dressing reads back as it was written', () => {
  const size = fc.integer({ min: 1, max: 40 });
  const area = fc.record({ x: fc.nat(99), y: fc.nat(99), width: size, height: size });
  const region = fc.constantFrom(...DRESSING_LAYERS).chain((layer) =>
    fc.record(
      {
        layer: fc.constant(layer),
        style: fc.constantFrom(...STYLES[layer].slice(0, 2)),
        ...(layer !== 'backdrop' && { area }),
      },
      { requiredKeys: layer === 'prop' || layer === 'front' ? undefined : ['layer', 'style'] },
    ),
  );
  const property = fc.property(fc.array(region), (dressing) => {
    const level = { ...read().level, dressing: dressing as Region[] };
    expect(readLevel(writeLevel(level, CATALOGUE), CATALOGUE).level).toEqual(level);
  });
  fc.assert(property, { seed: 1 });
});

test('a new frame moves and crops regions, and drops the props that it cuts', () => {
  const dressing = dressingOf('mood: rain', 'wall: brick 0-5,0-5 0,0', 'prop: lamp 3,3 1-3,3');
  expect(writeDressing(reframeDressing(dressing, { x: 2, y: -1, width: 9, height: 5 }))).toEqual([
    'mood: rain',
    'wall: brick 0-3,1-4',
    'prop: lamp 1,4',
  ]);
});
