import { describe, expect, it } from 'vitest';
import { openImport } from '../open.ts';
import { filesOf, importFiles, ldtkLevel, ldtkProject } from '../test-maps.ts';

const entity = (name: string, x: number, fields: Record<string, unknown> = {}): object => ({
  __identifier: name,
  __pivot: [0.5, 1],
  px: [x, 10],
  fieldInstances: Object.entries(fields).map(([key, value]) => ({
    __identifier: key,
    __value: value,
  })),
});
const importEntities = (...entities: object[]): ReturnType<typeof importFiles> =>
  importFiles({ 'a.ldtk': ldtkProject({ levels: [ldtkLevel('First_one', entities)] }) });

describe('an LDtk level', () => {
  it('has terrain by the names and groups of its IntGrid values, and entities by their pivots', () => {
    const { grid, level } = importEntities(entity('Player', 15), entity('Exit', 25));
    expect(grid).toEqual(['⬜🙂🏁🪜', '🟩🟩🟩🪜']);
    expect(level).toMatchObject({ name: 'First one', theme: 'frost' });
  });

  it("overrides a kind's fields with an entity's, and lists those that it cannot", () => {
    const fields = { Speed: 3, facing: 'Right', loot: ['Meat'], unset: null };
    const { level, notes } = importEntities(entity('Mob', 25, fields));
    expect(level.definitions).toEqual([
      { symbol: '🐞', kind: 'walker', overrides: { speed: 3, facing: 'right' } },
    ]);
    expect(notes).toContain('the property "loot" of "Mob"');
    expect(notes).not.toContain('unset');
  });

  it('does not bar the way with a door that is not locked', () => {
    const doors = [entity('Door', 15, { locked: false }), entity('Door', 25, { locked: true })];
    const { grid, notes } = importEntities(...doors);
    expect(grid[0]).toBe('🙂⬜🚪🪜');
    expect(notes).toContain('not locked');
  });

  it('opens without its project, and its values can be mapped by number', () => {
    const { grid, notes } = importFiles({ 'a.ldtkl': ldtkLevel('A') }, { mapping: { 2: 'water' } });
    expect(grid).toEqual(['🙂⬜⬜💧', '🟩🟩🟩💧']);
    expect(notes).toContain('names of IntGrid values');
  });
});

describe('an IntGrid value with no name', () => {
  const kindOfTwo = (definition: object, instance: object = {}): string | undefined => {
    const intGridCsv = [0, 0, 0, 0, 0, 2, 0, 0, 1, 1, 1, 1];
    const grid = { __identifier: 'Data', __type: 'IntGrid', __cWid: 4, __cHei: 3, __gridSize: 10 };
    const layerInstances = [
      { ...grid, layerDefUid: 1, __tilesetDefUid: 2, intGridCsv, ...instance },
    ];
    const project = {
      defs: {
        layers: [{ uid: 1, ...definition }],
        tilesets: [{ uid: 2, cachedPixelData: { averageColors: 'f8542493' } }],
      },
      levels: [{ identifier: 'A', pxWid: 40, pxHei: 30, layerInstances }],
    };
    return importFiles({ 'a.ldtk': project }).report.mapping.find(({ count }) => count === 1)?.kind;
  };

  it('goes by the group of rules that draws it', () => {
    expect(kindOfTwo({ autoRuleGroups: [{ name: 'Spikes', rules: [{ pattern: [2] }] }] })).toBe(
      'spikes',
    );
  });

  it('goes by how much of its tile is drawn, which the project knows without the image', () => {
    const drawnWith = (t: number): object => ({ autoLayerTiles: [{ px: [10, 10], t }] });
    expect([0, 1].map((t) => kindOfTwo({}, drawnWith(t)))).toEqual(['ground', 'none']);
  });
});

describe('an LDtk project', () => {
  const apart = { identifier: 'B', layerInstances: null, externalRelPath: 'a/B.ldtkl' };
  const project = ldtkProject({ levels: [ldtkLevel('A'), apart] });
  const both = { 'B.ldtkl': ldtkLevel('B'), 'a.ldtk': project };

  it('lists its levels, and those of all its worlds', () => {
    expect(openImport(filesOf(both)).levels).toEqual(['A', 'B']);
    const worlds = ['Sea', 'Sky'].map((identifier) => ({ identifier, levels: [ldtkLevel('A')] }));
    expect(openImport(filesOf({ 'a.ldtk': ldtkProject({ worlds }) })).levels).toEqual([
      'Sea/A',
      'Sky/A',
    ]);
  });

  it.each(['B', 'b', '2'])('reads level %s from its own file', (level) => {
    expect(importFiles(both, { level }).level.name).toBe('B');
  });

  it('names a missing level file, and the levels that there are', () => {
    expect(() => importFiles({ 'a.ldtk': project }, { level: 'B' })).toThrow(
      '"a/B.ldtkl" is missing',
    );
    expect(() => importFiles(both, { level: 'C' })).toThrow('There are: A, B.');
  });
});
