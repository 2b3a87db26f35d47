import { describe, expect, it } from 'vitest';
import { importMap, layer, objects, PLAYER, properties, tileset } from './test-maps.ts';

const thing = (type: string, x: number, inside = ''): string =>
  `<object type="${type}" x="${x}" y="5">${inside}</object>`;
const FLOOR = layer('Collisions', '0,0,0,1,1,1');

describe('guessing', () => {
  it('makes only the marked tiles solid, where some are marked', () => {
    const tiles = tileset(`<tile id="0">${properties({ collides: true })}</tile>`);
    const { grid, report } = importMap([3, 1], tiles + layer('ground', '0,1,2') + PLAYER);
    expect(grid).toEqual(['🙂🟩⬜']);
    expect(report.mapping.map(({ name }) => name)).toEqual(['ground', 'ground (other)', 'player']);
  });

  it('makes tile layers solid when nothing is, but not decoration, and says so', () => {
    const { grid, notes } = importMap(
      [3, 1],
      layer('Background', '0,0,1') + layer('Layer 1', '0,1,0') + PLAYER,
    );
    expect(grid).toEqual(['🙂🟩⬜']);
    expect(notes).toContain('"Layer 1" became ground');
  });

  it('shrinks a map whose hero is many tiles tall, unless told otherwise', () => {
    const body = objects(
      'any',
      '<object name="hero" width="40" height="50"/>',
      '<object name="floor" y="50" width="80" height="15"/>',
    );
    expect(importMap([8, 8], body)).toMatchObject({
      report: { scale: 0.25 },
      grid: ['🙂⬜', '🟩🟩'],
    });
    expect(importMap([8, 8], body, { scale: 2 }).grid).toHaveLength(16);
  });

  it('puts a missing start on the floor, and says so', () => {
    const { grid, notes } = importMap([2, 3], layer('ground', '0,0,0,0,0,1'));
    expect(grid).toEqual(['⬜⬜', '⬜🙂', '⬜🟩']);
    expect(notes).toContain('No start was found');
  });

  it('puts a missing start on a first floor that only the high jump leaves', () => {
    const rows = Array.from({ length: 8 }, (_row, y) =>
      Array.from({ length: 24 }, (_, x) => Number(y === 7 || (y >= 3 && x >= 3))),
    );
    expect(importMap([24, 8], layer('ground', rows.join())).grid[6]).toMatch(/^🙂/u);
  });
});

describe('options', () => {
  const body = FLOOR + objects('any', thing('Zorg', 15), thing('coin', 25)) + PLAYER;

  it('map their names and layers to our kinds', () => {
    const mapping = { zorg: 'spiny', coin: 'none', Collisions: '🧊', typo: 'gem' };
    const { grid, report, notes } = importMap([3, 2], body, { mapping });
    expect(grid).toEqual(['🙂🦔⬜', '🧊🧊🧊']);
    expect(report.mapping).toContainEqual({
      name: 'Collisions',
      kind: 'ice',
      count: 3,
      chosen: true,
    });
    expect(notes).toContain('Nothing here is called "typo"');
  });

  it('are refused when they make no sense', () => {
    expect(() => importMap([3, 2], body, { mapping: { a: 'unicorn' } })).toThrow(
      /no kind "unicorn"/,
    );
    expect(() => importMap([3, 2], body, { scale: 0 })).toThrow(/scale/);
    expect(() => importMap([3, 2], body, { scale: 1000 })).toThrow(/2,000 columns/);
    expect(() => importMap([5000, 1], '')).toThrow('It fits with --scale 0.25.');
  });

  it('filter colliders by layer and by object name, and a layer that they name is solid', () => {
    const block = (name: string, x: number): string =>
      `<object name="${name}" x="${x}" width="10" height="10"/>`;
    const map =
      layer('ground', '0,1,0,0,0') +
      layer('castle', '0,0,1,0,0') +
      objects('walls', block('near', 30), block('far', 40)) +
      PLAYER;
    expect(importMap([5, 1], map)).toMatchObject({
      grid: ['🙂🟩⬜🟩🟩'],
      report: { layers: ['ground', 'walls'], objects: ['near', 'far'] },
    });
    expect(importMap([5, 1], map, { layers: ['castle', 'w*'] }).grid).toEqual(['🙂⬜🟩🟩🟩']);
    const { grid, notes } = importMap([5, 1], map, { objects: ['far'] });
    expect(grid).toEqual(['🙂🟩⬜⬜🟩']);
    expect(notes).toContain('Left out the object "near"');
  });
});

describe('things', () => {
  it('are lifted out of the ground', () => {
    const { grid } = importMap(
      [3, 2],
      FLOOR + PLAYER + objects('any', '<object name="exit" x="25" y="10"/>'),
    );
    expect(grid[0]).toBe('🙂⬜🏁');
  });

  it('that join are as long as they were drawn', () => {
    const bridge = objects('any', '<object type="bridge" x="10" width="30" height="4"/>');
    expect(importMap([4, 1], PLAYER + bridge).grid).toEqual(['🙂🔗🔗🔗']);
  });

  it('that are signs keep their texts, in reading order', () => {
    const signs = [
      thing('sign', 25, properties({ text: 'Two' })),
      thing('', 15, '<text>One\n&lt;b></text>'),
    ];
    expect(importMap([3, 1], PLAYER + objects('any', ...signs)).level.signs).toEqual([
      'One <b>',
      'Two',
    ]);
  });
});

it('all that is left out is listed', () => {
  const strays = [
    thing('Zorg', 15),
    thing('coin', 99),
    thing('hero', 15),
    thing('snail', 25, properties({ speed: 99 })),
  ];
  const body =
    properties({ gravity: 9 }) +
    FLOOR +
    PLAYER +
    objects('any', ...strays) +
    '<imagelayer name="sky"/>';
  expect(importMap([3, 2], body).report.leftOut.map(({ what, why }) => `${what}: ${why}`)).toEqual([
    '"Zorg": no kind is mapped to it.',
    '"hero": a level has only one start.',
    '"coin": it is outside the map.',
    expect.stringMatching(/^the property "speed" of "snail": .* must be a number/),
    expect.stringMatching(/^the map's property "gravity"/),
    'the picture layer "sky": the level is drawn in our theme.',
  ]);
});
