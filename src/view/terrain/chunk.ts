import type { Rect } from '../geometry.ts';
import type { Painting, Sheets } from '../mesh/chunks.ts';
import { Fill } from './fill.ts';
import { paintFitting } from './fittings.ts';
import { traceOutline } from './outline.ts';
import { inkIceBorders, paintRim } from './rim.ts';
import { scatterScenery } from './scatter.ts';
import type { TerrainGrid } from './terrain-grid.ts';
import { paintWater } from './water.ts';

/** Back to front. They are few, because each costs a draw call for every chunk in view. */
export const SHEETS = ['pools', 'scenery', 'ambient', 'ground', 'skin', 'film'] as const;
/** How far a chunk's picture can stick out of it: the height of a tree, the drift of a snowflake. */
export const OVERHANG = 5;
/** How far away a cell can change a chunk's picture. */
export const INFLUENCE = 6;

function* rowByRow(area: Rect, paintCell: (x: number, y: number) => void): Painting {
  for (let y = area.top; y < area.bottom; y++) {
    for (let x = area.left; x < area.right; x++) paintCell(x, y);
    yield;
  }
}

/** Turns an area of whole cells into triangles. */
export function* paintChunk(
  sheets: Sheets<(typeof SHEETS)[number]>,
  site: TerrainGrid,
  area: Rect,
): Painting {
  const edges = traceOutline(site, area);
  yield;
  const fill = new Fill(sheets, site, area, edges);
  yield* rowByRow(area, (x, y) => fill.paintLayers(x, y));
  yield* rowByRow(area, (x, y) => fill.paintInlay(x, y));
  paintRim(sheets.skin, site, edges);
  yield;
  scatterScenery(sheets, site, area, edges);
  yield;
  yield* rowByRow(area, (x, y) => {
    inkIceBorders(sheets.skin, site, x, y);
    paintFitting(sheets.scenery, site, x, y);
    paintWater(sheets, site, x, y);
  });
}
