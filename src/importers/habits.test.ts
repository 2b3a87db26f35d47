// Habits of map makers that no format asks for.
import { expect, it } from 'vitest';
import {
  importFiles,
  importMap,
  layer,
  objects,
  PLAYER,
  properties,
  tileset,
  tmx,
} from './test-maps.ts';

const floorOf = (width) =>
  layer('ground', [...Array(width).fill(0), ...Array(width).fill(1)].join());
const fieldsOf = ({ level }) =>
  level.definitions.map(({ kind, overrides }) => ({ kind, ...overrides }));

it('keys and doors take their colours from their layers, or a spare one of ours', () => {
  const layers = Object.entries({
    keys_pink: '0,1,0,0,0',
    keys_red: '0,0,1,0,0',
    doors_red: '0,0,0,1,0',
    doors_pink: '0,0,0,0,1',
  });
  const body = layers.map(([name, csv]) => layer(name, `${csv},0,0,0,0,0`)).join('');
  expect(fieldsOf(importMap([5, 2], floorOf(5) + body + PLAYER))).toEqual([
    { kind: 'key', colour: 'red' },
    { kind: 'door', colour: 'red' },
  ]);
});

it('an exit that is painted with many tiles is one flag', () => {
  const body =
    layer('ground', '0,0,0,0,0,0,0,0,1,1,1,1') + layer('exit', '0,2,3,4,0,5,6,7,0,0,0,0');
  expect(importMap([4, 3], body + PLAYER).grid).toEqual(['🙂⬜⬜⬜', '⬜⬜🏁⬜', '🟩🟩🟩🟩']);
});

it('a block of tiles on a layer of enemies is a marker, and a doubtful one', () => {
  const { grid, notes } = importMap(
    [7, 2],
    floorOf(7) + layer('enemy zone', '0,1,1,1,1,1,1,0,0,0,0,0,0,0') + PLAYER,
  );
  expect(grid[0]).not.toContain('🐌');
  expect(notes).toContain('Doubtful guess, "enemy zone"');
});

it('a property with no value marks a tile, and shapes on a hidden layer are solid', () => {
  const tiles = tileset(`<tile id="0">${properties({ blocked: '' })}</tile>`);
  const hidden =
    '<objectgroup name="bricks" visible="0"><object x="20" y="10" width="10" height="10"/></objectgroup>';
  expect(importMap([3, 2], tiles + layer('art', '0,0,0,1,2,0') + hidden + PLAYER).grid[1]).toBe(
    '🟩⬜🟩',
  );
});

it("a trigger's value may name the goal", () => {
  const trigger = `<object x="10" y="0" width="10" height="10">${properties({ trigger: 'next_level' })}</object>`;
  expect(importMap([3, 2], floorOf(3) + PLAYER + objects('zones', trigger)).grid[0]).toBe('🙂🏁⬜');
});

it('a walker keeps to its range, from where it stands', () => {
  const walker = `<object type="enemy" x="30" y="0" width="10" height="10">${properties({ offNeg: 1, offPos: 3 })}</object>`;
  const imported = importMap([8, 2], floorOf(8) + PLAYER + objects('things', walker));
  expect(fieldsOf(imported)).toEqual([{ kind: 'walker', facing: 'right', ahead: 3, behind: 1 }]);
  expect(imported.level.rows[0][3]).toBe(imported.level.definitions[0].symbol);
});

it('a zip line is strung along a polyline, and comes with a pennant', () => {
  const line = '<object x="25" y="5"><polyline points="0,0 40,10"/></object>';
  const { level, notes } = importMap([8, 3], PLAYER + objects('ziplines', line));
  const [{ kind, symbol }] = level.definitions;
  expect([kind, level.rows[0][2], level.rows[1][6]]).toEqual(['zip-line', symbol, symbol]);
  expect(level.rows.flat()).toContain('🎏');
  expect(notes).toContain('ridden with the pennant');
});

it.each([
  [3, false],
  [4, true],
])('a wall %i high before the flag brings a high jump: %s', (height, isGiven) => {
  const ground = `<object x="0" y="70" width="90" height="10"/><object x="40" y="${70 - 10 * height}" width="10" height="${10 * height}"/>`;
  const { grid } = importMap(
    [9, 8],
    PLAYER + objects('ground', ground) + objects('exit', '<object x="85" y="65"/>'),
  );
  expect(grid.join('').includes('🍄')).toBe(isGiven);
});

it('a Wall layer that the start is inside is the back wall', () => {
  const body = layer('Wall', '1,1,1,1,1,1,0,0') + layer('Collision', '0,0,0,0,0,0,1,1');
  const start = objects('things', '<object name="player" y="20" width="10" height="10"/>');
  const { grid, notes } = importMap([2, 4], body + start);
  expect(grid).toEqual(['⬜⬜', '⬜⬜', '🙂⬜', '🟩🟩']);
  expect(notes).toContain('Doubtful guess, "Wall"');
});

it('a Border is solid, unless it is drawn around the start', () => {
  const border = (box) => importMap([3, 2], floorOf(3) + PLAYER + objects('Border', box)).grid[0];
  expect(border('<object x="20" width="10" height="10"/>')).toBe('🙂⬜🟩');
  expect(border('<object width="30" height="20"/>')).toBe('🙂⬜⬜');
});

it('a start as tall as the map is a zone, which sets no scale', () => {
  const zone = objects('things', '<object name="player" width="10" height="80"/>');
  expect(importMap([1, 9], layer('ground', '0,0,0,0,0,0,0,0,1') + zone).grid).toHaveLength(9);
});

it.each([
  ['zones', `<object x="20" width="10" height="10">${properties({ exit: '' })}</object>`],
  ['Destination', '<object x="20" width="10" height="10"/>'],
])('the goal is found on a layer called %s', (name, goal) => {
  expect(importMap([3, 2], floorOf(3) + PLAYER + objects(name, goal)).grid[0]).toBe('🙂⬜🏁');
});

it('a patrol distance in pixels is a range', () => {
  const walker = `<object type="enemy" x="20" width="10" height="10">${properties({ patrol_distance: 40 })}</object>`;
  const imported = importMap([8, 2], floorOf(8) + PLAYER + objects('things', walker));
  expect(fieldsOf(imported)).toEqual([{ kind: 'walker', ahead: 4, facing: 'right' }]);
});

it('an unknown object with health is a doubtful enemy', () => {
  const thing = `<object type="Grumbler" x="20" width="10" height="10">${properties({ maxHealth: 3 })}</object>`;
  const { grid, notes } = importMap([3, 2], floorOf(3) + PLAYER + objects('things', thing));
  expect(grid[0]).toBe('🙂⬜🐌');
  expect(notes).toContain('only its field "maxHealth" says so');
});

it.each([
  ['0,1,0,0', true],
  ['0,0,0,0', false],
])('a flag behind %s is said to be out of reach: %s', (row, isSaid) => {
  const body = layer('ground', `${row},1,1,1,1`) + objects('exit', '<object x="35" y="5"/>');
  expect(importMap([4, 2], body + PLAYER).notes.includes('reach the flag')).toBe(isSaid);
});

it('a class of decoration outweighs the name of a thing', () => {
  const decor = objects('things', '<object type="Decor" name="mushroom" x="15" y="5"/>');
  expect(importMap([3, 2], floorOf(3) + PLAYER + decor).grid[0]).toBe('🙂⬜⬜');
});

it('a start that was left outside the map sets no scale, and two goals in one place are one', () => {
  const stray = '<object type="player" x="900" width="10" height="50"/>';
  const goal = '<object type="goal" x="25" y="5"/>';
  const body =
    layer('ground', [...Array(24).fill(0), 1, 1, 1].join()) + objects('a', stray, goal, goal);
  const { grid } = importMap([3, 9], body + PLAYER);
  expect(grid.slice(0, 2)).toEqual(['🙂⬜🏁', '⬜⬜⬜']);
});

it('an infinite map that is only a strip of floor gets room to jump', () => {
  const strip =
    '<layer name="ground"><data encoding="csv"><chunk x="0" y="-9" width="3" height="1">1,0,1</chunk></data></layer>';
  expect(importFiles({ 'a.tmx': tmx(2, 2, strip, 'infinite="1"') }).grid).toHaveLength(7);
});

it('an enemy of the type "movable-ground" is an enemy, and a collider for enemies is not', () => {
  const marked = (x, fields) =>
    `<object x="${x}" y="0" width="10" height="10">${properties(fields)}</object>`;
  const things =
    objects('enemies', marked(10, { type: 'movable-ground' })) +
    objects('collision', marked(20, { enemy: 'true' }));
  expect(importMap([4, 2], floorOf(4) + PLAYER + things).grid[0]).toBe('🙂🐌⬜⬜');
});

it('a block of one-way tiles is stood on only at its top', () => {
  const body =
    layer('ground', '0,0,0,0,0,0,0,0,0,1,1,1') + layer('oneway', '0,2,0,0,2,2,0,2,2,0,0,0');
  const { report } = importMap([3, 4], body + PLAYER);
  expect(report.mapping).toContainEqual(expect.objectContaining({ kind: 'platform', count: 2 }));
});
