import type { Rect } from '../geometry.ts';
import type { Batches, Painting } from '../mesh/chunks.ts';
import { Fill } from './fill.ts';
import { paintFitting } from './fittings.ts';
import { traceOutline } from './outline.ts';
import { inkSeams, inkSmoothBorders, paintRim } from './rim.ts';
import { scatterScenery } from './scatter.ts';
import type { TerrainGrid } from './terrain-grid.ts';
import { paintWall } from './walls.ts';
import { paintWater } from './water.ts';

/** Back to front. */
export const BATCHES = [
  'pools',
  'wallSkin',
  'scenery',
  'ambient',
  'ground',
  'skin',
  'film',
] as const;
/** How far a chunk's picture can stick out of it: the height of a tree, the drift of a snowflake. */
export const OVERHANG = 5;
/** How far away a cell can change a chunk's picture. */
export const INFLUENCE = 6;

export function* rowByRow(area: Rect, paintCell: (x: number, y: number) => void): Painting {
  for (let y = area.top; y < area.bottom; y++) {
    for (let x = area.left; x < area.right; x++) paintCell(x, y);
    yield;
  }
}

/** Turns an area of whole cells into triangles. */
export function* paintChunk(
  batches: Batches<(typeof BATCHES)[number]>,
  grid: TerrainGrid,
  area: Rect,
): Painting {
  const edges = traceOutline(grid, area);
  yield;
  yield* rowByRow(area, (x, y) => paintWall(batches, grid, x, y));
  const fill = new Fill(batches, grid, area, edges);
  yield* rowByRow(area, (x, y) => fill.paintLayers(x, y));
  yield* rowByRow(area, (x, y) => fill.paintInlay(x, y));
  paintRim(batches, grid, edges);
  yield;
  scatterScenery(batches, grid, area, edges);
  yield;
  yield* rowByRow(area, (x, y) => {
    inkSeams(batches.skin, grid, x, y);
    inkSmoothBorders(batches.skin, grid, x, y);
    paintFitting(batches.scenery, grid, x, y);
    paintWater(batches, grid, x, y);
  });
}
