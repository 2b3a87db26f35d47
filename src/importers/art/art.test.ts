import { describe, expect, it } from 'vitest';
import { splitTerrain } from '../../artwork/shown-terrain.ts';
import { pngOfSize } from '../../artwork/test-images.ts';
import { readTileArt } from '../../artwork/tile-art.ts';
import { importFiles, layer, objects, PLAYER, tileset, tmx } from '../test-maps.ts';

const SHEET = '<image source="../art/tiles.png"/>';

function artOf(files) {
  const imported = importFiles({ 'tiles.png': pngOfSize(20, 20), ...files }, { art: true });
  return { ...imported, drawn: readTileArt(imported.art.get(imported.level.art.file)) };
}
const mapOf = (body, tiles = '', attributes = '') =>
  artOf({ 'map.tmx': tmx(2, 2, tileset(SHEET + tiles) + body + PLAYER, attributes) });
const themedRows = ({ level, drawn }) =>
  splitTerrain(level, drawn, level.art).themed.rows.map((row) => row.join(''));

describe("a Tiled map's art", () => {
  it('has its tiles, cut by margin and spacing, in their places', () => {
    const body = tileset(SHEET, 'margin="1" spacing="2"') + layer('ground', '0,0,1,4') + PLAYER;
    const { drawn } = artOf({ 'map.tmx': tmx(2, 2, body), 'tiles.png': pngOfSize(24, 24) });
    expect(drawn.tiles.map(({ frames }) => frames)).toEqual([
      [{ image: 0, x: 1, y: 1, width: 10, height: 10 }],
      [{ image: 0, x: 13, y: 13, width: 10, height: 10 }],
    ]);
    expect(drawn.layers[0].stamps).toEqual([0, 0, 20, 1, 10, 20]);
  });

  it.each([
    [0x8000_0001, '10,-10 0,-10 0,0 10,0'],
    [0x4000_0001, '0,0 10,0 10,-10 0,-10'],
    [0x2000_0001, '0,-10 0,0 10,0 10,-10'],
  ])('flips tile %i', (gid, corners) => {
    expect(mapOf(layer('ground', `0,0,${gid},0`)).drawn.tiles[0].quad.join(' ')).toBe(corners);
  });

  it('keeps animation, and what groups hand down', () => {
    const frames = '<frame tileid="2" duration="100"/><frame tileid="3" duration="50"/>';
    const group = `<group opacity="0.5" tintcolor="#ff8000" parallaxx="0.5">
      <imagelayer opacity="0.5" repeatx="1" offsety="3">${SHEET}</imagelayer></group>`;
    const { drawn } = mapOf(
      group + layer('ground', '0,0,1,1'),
      `<tile id="0"><animation>${frames}</animation></tile>`,
      'backgroundcolor="#102030" parallaxoriginx="7"',
    );
    expect(drawn.background).toBe('#102030');
    expect(drawn.layers[0]).toEqual({
      stamps: [0, 0, 3],
      opacity: 0.25,
      tint: '#ff8000',
      repeat: [20, 0],
      parallax: { factor: [0.5, 1], origin: [7, 0] },
    });
    expect(drawn.tiles[1].frames.map(({ x, milliseconds }) => [x, milliseconds])).toEqual([
      [0, 100],
      [10, 50],
    ]);
  });

  it('leaves out hidden layers, and tiles that became things', () => {
    const hidden = layer('draft', '3,3,3,3').replace('name=', 'visible="0" name=');
    const { drawn, grid } = mapOf(hidden + layer('ground', '0,0,1,1') + layer('coins', '0,2,0,0'));
    expect(grid[0]).toBe('🙂🟡');
    expect(drawn.tiles).toHaveLength(1);
  });

  it('leaves to the theme the ground that no picture shows', () => {
    const floor = objects('collision', '<object x="0" y="10" width="20" height="10"/>');
    const bare = mapOf(layer('sky', '1,1,1,1') + floor);
    expect(themedRows(bare)[1]).toBe('🟩🟩');
    expect(bare.notes).toContain('No picture shows the ground');
    expect(themedRows(mapOf(layer('art', '1,1,2,2') + floor))[1]).toBe('⬜⬜');
  });

  it('gives way to edits: the theme draws what is new, and what is gone is marked', () => {
    const { level, drawn } = mapOf(layer('ground', '0,0,1,1'));
    const edited = {
      ...level,
      rows: [
        ['🙂', '🟩'],
        ['🟩', '⬜'],
      ],
    };
    const { themed, isOutdated } = splitTerrain(edited, drawn, level.art);
    expect(themed.rows).toEqual([
      ['🙂', '🟩'],
      ['⬜', '⬜'],
    ]);
    expect([isOutdated(0, 1), isOutdated(1, 1)]).toEqual([false, true]);
  });

  it.each([
    [undefined, 'did not come with the map: "tiles.png"'],
    [pngOfSize(5000, 1), 'the limit is 4,096 pixels'],
    [new Uint8Array([1, 2, 3]), 'not a PNG'],
  ])('is left out, with the cause, when its picture cannot be used (%#)', (png, cause) => {
    const map = tmx(2, 2, tileset(SHEET) + layer('ground', '0,0,1,1') + PLAYER);
    const { level, notes } = importFiles(
      { 'map.tmx': map, ...(png && { 'tiles.png': png }) },
      { art: true },
    );
    expect(level.art).toBeUndefined();
    expect(notes).toContain(cause);
  });
});

it("an LDtk level's art has its automatic tiles, and each room of a world in its place", () => {
  const room = (identifier, worldX) => ({
    identifier,
    worldX,
    worldY: 0,
    pxWid: 10,
    pxHei: 20,
    __bgColor: '#405060',
    layerInstances: [
      {
        __identifier: 'Walls',
        __type: 'IntGrid',
        __cWid: 1,
        __cHei: 2,
        __gridSize: 10,
        __tilesetRelPath: 'tiles.png',
        intGridCsv: [0, 1],
        autoLayerTiles: [{ px: [0, 10], src: [10, 0], f: 1, a: 0.5 }],
      },
    ],
  });
  const project = { defs: {}, worldLayout: 'GridVania', levels: [room('A', 50), room('B', 60)] };
  const { drawn } = artOf({ 'world.ldtk': project });
  expect(drawn).toMatchObject({
    background: '#405060',
    layers: [{ stamps: [0, 0, 10, 0, 10, 10] }],
  });
  expect(drawn.tiles).toMatchObject([{ opacity: 0.5, frames: [{ x: 10, y: 0 }] }]);
  expect(drawn.tiles[0].quad.join(' ')).toBe('10,0 0,0 0,10 10,10');
});
