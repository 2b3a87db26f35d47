import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { importFiles } from './test-maps.ts';

const FOLDER = 'src/importers/cases';
const importCase = (...paths: string[]) =>
  importFiles(Object.fromEntries(paths.map((path) => [path, readFileSync(`${FOLDER}/${path}`)])));

const AIR = '⬜⬜⬜⬜⬜⬜⬜⬜';
const PLAIN = '🙂⬜⬜⬜⬜⬜⬜🏁';
const FLOOR = '🟩🟩🟩🟩🟩🟩🟩🟩';

/** Each map, and its three lowest rows. */
const CASES = {
  'automap-builtin-tileset.tmx': [AIR, PLAIN, FLOOR],
  'class-platform-end.tmx': ['⬜⬜🟩🟩🟩⬜⬜⬜', PLAIN, FLOOR],
  'collision-shape-property.tmx': ['⬜⬜⬜🟫🟫⬜⬜⬜', PLAIN, FLOOR],
  'exit-door.tmx': [AIR, PLAIN, FLOOR],
  'fillmode-preserve-aspect.tmx': [AIR, PLAIN, FLOOR],
  'lava-layer-collides.tmx': [AIR, PLAIN, '🟩🟩🟩🔥🔥🟩🟩🟩'],
  'ldtk-coarse-bg-intgrid.ldtk': ['⬜⬜⬜🟩⬜⬜⬜⬜', '🙂⬜⬜🟩⬜⬜⬜🏁', '🟩🟩🟩🟩🟩🟩⬜🟩'],
  'ldtk-flipped-slope.ldtk': [AIR, '🙂⬜⬜↗️↘️⬜⬜🏁', FLOOR],
  'ldtk-item-type-key.ldtk': [AIR, '🙂⬜🔑⬜🚪⬜⬜🏁', FLOOR],
  'ldtk-parallax-layer.ldtk': [AIR, PLAIN, FLOOR],
  'ldtk-sign-texts.ldtk': [AIR, '🙂⬜💬⬜💬⬜⬜🏁', FLOOR],
  'ldtk-tile-customdata.ldtk': [AIR, '🙂⬜⬜🔺⬜⬜⬜🏁', FLOOR],
  'ldtk-tile-larger-than-grid.ldtk': ['⬜⬜⬜🟩🟩⬜⬜⬜', '🙂⬜⬜🟩🟩⬜⬜🏁', FLOOR],
  'mixed-collision-classes.tmx': [AIR, PLAIN, '🟩🟩🟩🔺🔺🟩🟩🟩'],
  'negated-layer-name.tmx': [AIR, PLAIN, FLOOR],
  'old-json-tileproperties.json': [AIR, '🙂⬜⬜⬜⬜🔺⬜🏁', FLOOR],
  'oneway-layer-collides.tmx': ['⬜⬜⬜🟫🟫⬜⬜⬜', PLAIN, FLOOR],
  'only-layer-called-background.tmx': [AIR, PLAIN, FLOOR],
  'patrol-path-on-platforms-layer.tmx': ['⬜⬜↔️↔️⬜⬜⬜⬜', PLAIN, FLOOR],
  'point-on-platforms-layer.tmx': [AIR, PLAIN, FLOOR],
  'shapeless-tile-beside-shaped.tmx': [AIR, PLAIN, FLOOR],
  'slope-class-flipped-vertically.tmx': [AIR, PLAIN, FLOOR],
  'sloped-oneway-polyline.tmx': ['⬜⬜⬜⬜🟫🟫⬜⬜', '⬜🟫🟫🟫⬜⬜⬜⬜', FLOOR],
  'spawn-layer-steals-start.tmx': [AIR, '🙂⬜⬜⬜⬜⬜🟡🏁', FLOOR],
  'tileset-class-and-properties.tmx': [AIR, '🙂⬜⬜🔺⬜⬜⬜🏁', FLOOR],
};

const SHAPES = {
  'fillmode-preserve-aspect.tmx': ['3.5,1 3.5,2 4.5,1 4.5,2'],
};

describe('with no options', () => {
  it.each(Object.entries(CASES))('%s comes out right', (file, rows) => {
    const { grid, shapes } = importCase(file);
    expect(grid.slice(-3)).toEqual(rows);
    expect(shapes).toEqual(SHAPES[file] ?? []);
  });

  it('no map here is untried', () => {
    const maps = readdirSync(FOLDER).filter((name) => /\.(tmx|ldtk|json)$/.test(name));
    expect(maps.sort()).toEqual(Object.keys(CASES));
  });

  it('a slope that is flipped upside down is a ceiling', () => {
    expect(importCase('slope-class-flipped-vertically.tmx').grid[0]).toBe('⬜↖️⬜⬜⬜⬜⬜⬜');
  });

  it('signs have their texts, from a list too', () => {
    expect(importCase('ldtk-sign-texts.ldtk').level.signs).toEqual(['Hello', 'Hi']);
  });

  it("an object has the defaults of its class, from the map's project", () => {
    const folder = 'project-class-defaults';
    const { level } = importCase(`${folder}/map.tmx`, `${folder}/p.tiled-project`);
    expect(level.definitions).toMatchObject([{ kind: 'walker', overrides: { speed: 6 } }]);
  });

  it('a world names its missing maps', () => {
    expect(() => importCase('two-maps.world', 'exit-door.tmx')).toThrow(
      '"saw-in-floor.tmx" is missing',
    );
  });
});
