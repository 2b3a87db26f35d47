import { gzipSync, zipSync, zlibSync, strToU8 } from 'fflate';
import { describe, expect, it } from 'vitest';
import { MissingFileError } from '../file-set.ts';
import {
  importFiles,
  importMap,
  layer,
  objects,
  PLAYER,
  properties,
  tileset,
  tmx,
} from '../test-maps.ts';

/** Forty blanks and forty ones, from the zstd program. */
const ZSTD = 'KLUv/QRoXQAAEAABAgAclxIOBa76giDH';
const GIDS = [...Array<number>(40).fill(0), ...Array<number>(40).fill(1)];
const RAW = new Uint8Array(Uint32Array.from(GIDS).buffer);
const FLOOR = [`🙂${'⬜'.repeat(38)}🏁`, '🟩'.repeat(40)];
const base64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');
const PACKED = [
  ['', base64(RAW)],
  ['zlib', base64(zlibSync(RAW))],
  ['gzip', base64(gzipSync(RAW))],
  ['zstd', ZSTD],
];
const wedge = (points: string): string =>
  `<objectgroup><object><polygon points="${points}"/></object></objectgroup>`;

describe('tile data', () => {
  it.each([
    ['encoding="csv"', GIDS.join(',\n')],
    ['', GIDS.map((gid) => (gid ? `<tile gid="${gid}"/>` : '<tile/>')).join('')],
    ...PACKED.map(([method, data]) => [
      `encoding="base64" compression="${method}"`,
      `\n ${data}\n`,
    ]),
  ])('is read from TMX with <data %s>', (attributes, data) => {
    const body = `<layer name="ground"><data ${attributes}>${data}</data></layer>`;
    expect(importMap([40, 2], tileset() + body).grid).toEqual(FLOOR);
  });

  it.each([
    { data: GIDS },
    ...PACKED.map(([compression, data]) => ({ compression, data, encoding: 'base64' })),
  ])('is read from JSON with $compression compression', (data) => {
    const layers = [{ type: 'tilelayer', name: 'ground', ...data }];
    const map = { width: 40, height: 2, tilewidth: 10, tileheight: 10, layers };
    expect(importFiles({ 'map.json': map }).grid).toEqual(FLOOR);
  });

  it('of the wrong length is refused with its layer', () => {
    expect(() => importMap([2, 2], layer('floor', '1,1,1'))).toThrow(
      'map.tmx: Layer "floor": It should have 2 x 2 tiles, not 3.',
    );
  });

  it('that is not numbers is refused as such', () => {
    expect(() => importMap([2, 1], layer('floor', '1,x'))).toThrow(
      'data should be a list of whole numbers',
    );
  });

  it('of an infinite map may lie left of and above the origin', () => {
    const chunks =
      '<chunk x="-2" y="-1" width="2" height="1">1,0</chunk><chunk x="0" y="1" width="2" height="1">1,0</chunk>';
    const map = tmx(30, 20, layer('ground', chunks) + layer('empty', '') + PLAYER, 'infinite="1"');
    expect(importFiles({ 'map.tmx': map }).grid).toEqual(['🟩⬜⬜', '⬜⬜🙂', '⬜⬜🟩']);
  });
});

describe('properties in JSON', () => {
  const importWith = (properties: object): ReturnType<typeof importFiles> =>
    importFiles({
      'map.tmj': { width: 1, height: 1, tilewidth: 10, tileheight: 10, layers: [], properties },
    });

  it('may be a list or, as before Tiled 1.2, a dictionary', () => {
    expect(importWith([{ name: 'par', value: 9 }]).level.par).toBe(9);
    expect(importWith({ par: 9 }).level.par).toBe(9);
  });

  it('are refused when one has no name', () => {
    expect(() => importWith([{ value: 9 }])).toThrow('properties.0.name is missing');
  });
});

describe('a collider', () => {
  it('is flipped with its tile: diagonally, then across, then down', () => {
    const tiles = tileset(`<tile id="0">${wedge('0,10 10,10 10,5')}</tile>`);
    const shapeOf = (flags: number): string[] =>
      importMap([2, 1], tiles + layer('any', `0,${flags + 1}`)).shapes;
    expect(shapeOf(0)).toEqual(['1,1 2,0.5 2,1']);
    expect(shapeOf(0x8000_0000)).toEqual(['1,0.5 1,1 2,1']);
    expect(shapeOf(0x4000_0000)).toEqual(['1,0 2,0 2,0.5']);
    expect(shapeOf(0xa000_0000)).toEqual(['1,0 1,1 1.5,1']);
  });

  it('that is half a cell, cut on the diagonal, is a slope', () => {
    const tiles = tileset(
      `<tile id="0">${wedge('0,10 10,10 10,0')}</tile><tile id="1" class="slope-up"/>`,
    );
    const { grid } = importMap(
      [5, 1],
      tiles + layer('any', '0,1,2147483649,2,2147483650') + PLAYER,
    );
    expect(grid).toEqual(['🙂↗️↘️↗️↘️']);
  });

  it('is merged with its neighbours', () => {
    const half = '<objectgroup><object y="5" width="10" height="5"/></objectgroup>';
    const shapes = [half, wedge('0,10 10,10 10,5'), wedge('0,10 0,5 10,0 10,10')];
    const tiles = tileset(shapes.map((shape, id) => `<tile id="${id}">${shape}</tile>`).join(''));
    expect(importMap([7, 1], tiles + layer('any', '0,1,1,1,0,2,3')).shapes.sort()).toEqual([
      '1,0.5 1,1 4,0.5 4,1',
      '5,1 7,0 7,1',
    ]);
  });

  it.each([
    ['rectangle', 'x="20" width="20" height="10" rotation="90">', ['🙂🟩⬜', '⬜🟩⬜']],
    ['tile object', 'gid="1" x="10" y="20" width="20" height="10">', ['🙂⬜⬜', '⬜🟩🟩']],
    [
      'turned tile object',
      'gid="1" x="20" width="20" height="10" rotation="90">',
      ['🙂⬜🟩', '⬜⬜🟩'],
    ],
    ['rectangle drawn by hand', 'x="1" y="11" width="18" height="9">', ['🙂⬜⬜', '🟩🟩⬜']],
    ['closed line', 'y="10"><polyline points="0,0 10,0 10,10 0,10 0,0"/>', ['🙂⬜⬜', '🟩⬜⬜']],
  ])('from a %s on the grid is made of cells', (_, object, grid) => {
    const body = tileset() + objects('collision', `<object ${object}</object>`) + PLAYER;
    expect(importMap([3, 2], body)).toMatchObject({ grid, shapes: [] });
  });

  it('from an ellipse, a turned polygon or a line keeps its outline', () => {
    const shapeOf = (object: string): string | undefined =>
      importMap([5, 5], objects('walls', `<object x="20" y="20" ${object}</object>`)).shapes[0];
    expect(shapeOf('width="20" height="10"><ellipse/>')?.split(' ')).toEqual(
      expect.arrayContaining(['2,2.5', '3,2', '3.707,2.854', '4,2.5', '3,3']),
    );
    expect(shapeOf('rotation="90"><polygon points="0,0 20,0 0,10"/>')).toBe('1,2 2,2 2,4');
    expect(shapeOf('><polyline points="0,0 20,-10"/>')).toBe('2,2 2,2.25 4,1 4,1.25');
  });

  it('is moved by the offsets of its layer and groups, and by the alignment of its tileset', () => {
    const inner =
      '<objectgroup offsety="10"><object gid="1" width="10" height="10"/></objectgroup>';
    const body = `<group name="solid" offsetx="10"><group offsetx="10">${inner}</group></group>`;
    const { grid } = importMap([3, 2], tileset('', 'objectalignment="topleft"') + body + PLAYER);
    expect(grid).toEqual(['🙂⬜⬜', '⬜⬜🟩']);
  });
});

describe('tilesets and templates', () => {
  const instance = `<object template="../parts/snail.tx" x="10" y="10">${properties({ speed: 3 })}</object>`;
  const map = tmx(
    3,
    1,
    `<tileset firstgid="5" source="../parts/set.tsx"/>${layer('any', '0,0,6')}${objects('any', instance)}${PLAYER}`,
  );
  const set = tileset('<tile id="0" type="enemy"/><tile id="1" type="ice"/>');
  const snail = `<template><tileset firstgid="1" source="set.tsx"/><object gid="1">${properties({ speed: 1, facing: 'right' })}</object></template>`;

  it('are found when dropped with the map, and an instance overrides its template', () => {
    const { grid, level } = importFiles({
      'set.tsx': set,
      'map.tmx': map,
      'Snail.tx': snail,
      'a.png': 'x',
    });
    expect(grid).toEqual(['🙂🐞🧊']);
    expect(level.definitions[0]?.overrides).toEqual({ speed: 3, facing: 'right' });
  });

  it('are found by their folders in a zip', () => {
    const entries = {
      'old/set.tsx': tileset(),
      'maps/map.tmx': map,
      'parts/set.tsx': set,
      'parts/snail.tx': snail,
      '__MACOSX/._map.tmx': 'x',
    };
    const zip = zipSync(
      Object.fromEntries(Object.entries(entries).map(([name, text]) => [name, strToU8(text)])),
    );
    expect(importFiles({ 'all.zip': zip }).grid).toEqual(['🙂🐞🧊']);
  });

  it('are all named when missing', () => {
    expect(() => importFiles({ 'map.tmx': map })).toThrow(
      new MissingFileError(['../parts/set.tsx', '../parts/snail.tx']),
    );
  });

  it('may not form a cycle', () => {
    const loop = '<template><object template="snail.tx"/></template>';
    expect(() => importFiles({ 'map.tmx': map, 'set.tsx': set, 'snail.tx': loop })).toThrow(
      /snail.tx: A template may not/,
    );
  });

  it('are not maps', () => {
    expect(() => importFiles({ 'set.tsx': set })).toThrow(/needs its map/);
  });
});

it.each(['isometric', 'staggered', 'hexagonal'])('a map that is %s is refused by name', (name) => {
  expect(() => importFiles({ 'map.tmx': tmx(1, 1, '', `orientation="${name}"`) })).toThrow(name);
});
