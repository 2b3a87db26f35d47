import { describe, expect, it } from 'vitest';
import { importFiles, layer, ldtkLevel, ldtkProject, objects, PLAYER, tmx } from './test-maps.ts';

describe('a Tiled world', () => {
  const exit = objects('any', '<object type="exit" x="15" y="5"/>');
  const maps = {
    'room-0-0.tmx': tmx(2, 2, layer('ground', '0,0,1,0') + PLAYER + exit),
    'room-1-1.tmx': tmx(2, 2, layer('ground', '0,0,1,1') + exit),
  };
  const JOINED = ['🙂⬜🟩🟩', '🟩⬜⬜🏁', '🟩⬜🟩🟩'];
  const placed = (x: number): object => ({
    maps: [{ fileName: 'room-0-0.tmx' }, { fileName: 'room-1-1.tmx', x, y: 10 }],
  });

  it('is one level, with ground between its maps, its pits open, and the last exit as its flag', () => {
    const { grid, level } = importFiles({ ...maps, 'isle.world': placed(20) });
    expect(grid).toEqual(JOINED);
    expect(level.name).toBe('isle');
  });

  it('may place its maps by their names', () => {
    const patterns = [{ regexp: 'room-(\\d+)-(\\d+)\\.tmx', multiplierX: 20, multiplierY: 10 }];
    expect(importFiles({ ...maps, 'a.world': { patterns } }).grid).toEqual(JOINED);
  });

  it.each([
    ['(a+)+$', /too involved/],
    ['(', /not a regular expression/],
    ['nothing', /no maps/],
  ])('with the pattern %s is refused', (regexp, why) => {
    expect(() => importFiles({ ...maps, 'a.world': { patterns: [{ regexp }] } })).toThrow(why);
  });

  it('names a map that lies apart', () => {
    expect(importFiles({ ...maps, 'a.world': placed(90) }).notes).toContain(
      'Left out the room "room-1-1": nothing joins it to "room-0-0"',
    );
  });
});

describe('an LDtk world', () => {
  const player = { __identifier: 'Player', px: [0, 0] };
  const world = (worldLayout: string, inSecond: object[] = []) => ({
    'a.ldtk': ldtkProject({
      worldLayout,
      levels: [
        { ...ldtkLevel('A', [player]), worldX: 0, worldY: 0 },
        { ...ldtkLevel('B', inSecond), worldX: 40, worldY: 0 },
      ],
    }),
  });
  const widthOf = (files, options = {}): number => importFiles(files, options).level.rows[0].length;

  it('on a grid is joined, unless a level is named or each has its own start', () => {
    expect(importFiles(world('GridVania')).grid[1]).toBe('🟩🟩🟩🪜🟩🟩🟩🪜');
    expect(widthOf(world('GridVania'), { level: 'A' })).toBe(4);
    expect(widthOf(world('GridVania', [player]))).toBe(4);
  });

  it('that is laid out freely is joined when asked', () => {
    expect(widthOf(world('Free'))).toBe(4);
    expect(widthOf(world('Free'), { join: true })).toBe(8);
  });
});
