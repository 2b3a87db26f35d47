import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CATALOGUE } from '../../game/catalogue.ts';
import { STYLES } from '../../level/dressing/styles.ts';
import { layOut } from '../../level/layout.ts';
import { BLANK_LEVEL, THEMES, type Level } from '../../level/level.ts';
import { readLevel } from '../../level/read.ts';
import { grow, type Rect } from '../geometry.ts';
import { emptyBatches } from '../mesh/chunks.ts';
import { Mesh } from '../mesh/mesh.ts';
import { MeshBuilder } from '../mesh/mesh-builder.ts';
import { CellRng } from '../mesh/noise.ts';
import { SceneryLibrary } from '../themes/library.ts';
import { MATERIAL_LOOKS } from '../themes/materials.ts';
import { ICE } from '../themes/motifs/inlays.ts';
import { INFLUENCE, paintChunk, BATCHES } from './chunk.ts';
import { traceOutline, type OutlineEdge } from './outline.ts';
import { isRounded } from './rim.ts';
import { TerrainGrid } from './terrain-grid.ts';

const AREA: Rect = { left: 0, top: 0, right: 12, bottom: 12 };

const library = new SceneryLibrary();
await library.fetchAll();

const gridOf = (level: Level, { seed = 1, exact = true } = {}): TerrainGrid =>
  new TerrainGrid(level, layOut(level, CATALOGUE), {
    seed,
    exact,
    theme: library.sceneryOf(level).theme,
  });
const read = (...lines: string[]): Level => readLevel(lines.join('\n'), CATALOGUE).level;
const outlineOf = (...lines: string[]): OutlineEdge[] => traceOutline(gridOf(read(...lines)), AREA);
const lengthOf = (edges: OutlineEdge[]): number =>
  edges.reduce((sum, { from, to }) => sum + Math.hypot(to.x - from.x, to.y - from.y), 0);
const roundedCorners = (edges: OutlineEdge[]): number =>
  edges.filter((edge) => isRounded(edge, edge.after)).length;

function paint(grid: TerrainGrid, area = AREA): Record<string, number[]> {
  const batches = emptyBatches(BATCHES);
  Array.from(paintChunk(batches, grid, area));
  return Object.fromEntries(
    Object.entries(batches).map(([name, { triangles }]) => [name, [...triangles.vertices]]),
  );
}

describe('the outline', () => {
  test('rounds outer corners and leaves the inner one sharp', () => {
    const edges = outlineOf('🟩🙂', '🟩🟩');
    expect(lengthOf(edges)).toBe(8);
    expect(roundedCorners(edges)).toBe(5);
  });

  test('keeps apart blocks that touch only at a corner', () => {
    expect(roundedCorners(outlineOf('🟩🙂', '⬜🟩'))).toBe(8);
  });

  test('runs unbroken from ground up a slope', () => {
    expect(lengthOf(outlineOf('🙂↗️🟩', '🟩🟩🟩'))).toBeCloseTo(8 + Math.SQRT2);
  });

  test('joins a concave shape to the ground that it is sunk in, whichever way it winds', () => {
    for (const corners of [
      '0.5,1.5 0.5,0 1.5,0.75 2.5,0 2.5,1.5',
      '2.5,1.5 2.5,0 1.5,0.75 0.5,0 0.5,1.5',
    ]) {
      const edges = outlineOf(`shape: ${corners}`, '⬜⬜⬜🙂', '🟩🟩🟩🟩');
      expect(lengthOf(edges)).toBeCloseTo(10 - 2 + 2 + 2.5);
      expect(edges.every(({ before, after }) => before && after)).toBe(true);
    }
  });

  test('is drawn once where a shape lies exactly on a block', () => {
    expect(lengthOf(outlineOf('shape: 0,0 1,0 1,1 0,1', '🟩🙂'))).toBe(4);
  });

  test('leaves out a tangle of shapes too fine to trace', () => {
    const star = Array.from({ length: 500 }, (_, i) => {
      const [reach, angle] = [i % 2 ? 5 : 1, (i * Math.PI) / 250];
      return { x: 6 + reach * Math.cos(angle), y: 6 + reach * Math.sin(angle) };
    });
    expect(lengthOf(traceOutline(gridOf({ ...read('🟩🙂'), shapes: [star] }), AREA))).toBe(4);
  });

  test('has no sides or bottom where play continues the ground past the edges', () => {
    const edges = traceOutline(gridOf(read('🙂⬜', '🟩🟩'), { exact: false }), AREA);
    expect(new Set(edges.map(({ normal }) => normal.y))).toEqual(new Set([-1]));
  });
});

describe('a chunk', () => {
  const plain = read('⬜'.repeat(12), '⬜'.repeat(12), `🙂${'⬜'.repeat(11)}`, '🟩'.repeat(12));

  test.each(THEMES)('of bare %s grows scenery that follows the seed', (theme) => {
    const scenery = (seed: number): number[] =>
      paint(gridOf({ ...plain, theme }, { seed })).scenery ?? [];
    expect(scenery(1).length).toBeGreaterThan(0);
    expect(scenery(1)).toEqual(scenery(1));
    expect(scenery(1)).not.toEqual(scenery(2));
  });

  test.each(['🟩', '🧊', '↗️', '🟫', '🪜', '🔺', '💧', '💨'])('shows the tint of %s', (symbol) => {
    const withTint = (tint: string) =>
      paint(gridOf(read(`define: 🐞 = ${symbol} tint=${tint}`, '🙂🐞')));
    expect(withTint('red')).not.toEqual(withTint('none'));
  });

  const symbols = ['⬜', '⬜', '🟩', '🟩', '🟩', '🧊', '💧', '🟫', '🪜', '🔺', '💨', '🟡'].concat(
    CATALOGUE.filter(({ kind }) => kind.startsWith('slope')).map(({ symbol }) => symbol),
  );
  const cell = fc.constantFrom(...symbols);
  const exactly = (length: number) => ({ minLength: length, maxLength: length });
  const place = fc.integer({ min: -8, max: 64 }).map((quarters) => quarters / 4);
  const levels = fc
    .record({
      theme: fc.constantFrom(...THEMES),
      rows: fc.array(fc.array(cell, exactly(24)), exactly(10)),
      shapes: fc.array(fc.array(fc.record({ x: place, y: place }), exactly(3)), { maxLength: 3 }),
    })
    .map((parts): Level => ({ ...BLANK_LEVEL, ...parts }));

  test('of any jumble of terrain holds only finite numbers', () => {
    const property = fc.property(levels, (level) =>
      Object.values(paint(gridOf(level))).every((floats) => floats.every(Number.isFinite)),
    );
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test('is stale after an edit within its reach, and otherwise looks the same', () => {
    const property = fc.property(levels, fc.nat(23), fc.nat(9), (level, x, y) => {
      const flipped = level.rows[y]?.[x] === '🟩' ? '⬜' : '🟩';
      const rows = level.rows.map((row, at) =>
        row.map((old, column) => (at === y && column === x ? flipped : old)),
      );
      const [before, after] = [gridOf(level), gridOf({ ...level, rows })];
      const stale = after.changesSince(before)(grow(AREA, INFLUENCE));
      if (x < AREA.right) expect(stale).toBe(true);
      return stale || JSON.stringify(paint(after)) === JSON.stringify(paint(before));
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test('far from an edit is kept', () => {
    const edited = {
      ...plain,
      rows: plain.rows.map((row, y) => (y === 1 ? ['🟩', ...row.slice(1)] : row)),
    };
    expect(gridOf(edited).changesSince(gridOf(plain))({ ...AREA, left: 6 })).toBe(false);
  });
});

describe('the dressing', () => {
  const TUNNEL = ['🟩'.repeat(12), '⬜'.repeat(12), `🙂${'⬜'.repeat(11)}`, '🟩'.repeat(12)];

  test('gives a tunnel a back wall of what is round it, unless the level says none', () => {
    const grid = gridOf(read('material: brick', 'wall: none 6,1', ...TUNNEL));
    expect(grid.wall(5, 1)).toBe(grid.material(5, 0));
    expect(grid.wall(6, 1)).toBeUndefined();
  });

  test('leaves the gap under an island open', () => {
    const island = `${'⬜'.repeat(4)}🟩🟩🟩🟩`;
    expect(gridOf(read(island, ...TUNNEL.slice(1))).wall(5, 1)).toBeUndefined();
  });

  test('never disguises ice', () => {
    const grid = gridOf(read('material: timber', '🙂🧊🟩'));
    expect(grid.material(1, 0)).toEqual(ICE);
    expect(grid.material(2, 0)).toEqual(MATERIAL_LOOKS.timber);
  });

  test('shows the backdrop only round the cells that have a gap', () => {
    const view = { left: 2, top: 0, right: 8, bottom: 3.5 };
    expect(gridOf(read(...TUNNEL)).openingIn(view)).toBeUndefined();
    expect(gridOf(read('wall: none 4,1', ...TUNNEL)).openingIn(view)).toEqual({
      left: 4,
      top: 1,
      right: 5,
      bottom: 2,
    });
  });

  test.each(STYLES.prop)('draws a %s, small or large, within reach of its place', (style) => {
    const prop = library.sceneryOf(read(`prop: ${style} 0,0`, '🙂')).props[style];
    for (const size of [1, 40]) {
      const mesh = new MeshBuilder();
      prop?.paint(mesh, new CellRng(1, size, 0), [size, size]);
      expect(mesh.triangles.vertexCount).toBeGreaterThan(0);
      const { left, top, right, bottom } = new Mesh(mesh.triangles).bounds;
      const reach = [left, top, right, bottom].map(Math.abs);
      expect(Math.max(...reach)).toBeLessThan(prop?.height ? 20 : 50);
    }
  });
});
