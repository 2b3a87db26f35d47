import { forEachCell, type Rect } from '../geometry.ts';
import type { Sheets } from '../mesh/chunks.ts';
import { paintFill } from './fill.ts';
import { paintFitting } from './fittings.ts';
import { traceOutline } from './outline.ts';
import { inkIceBorders, paintRim } from './rim.ts';
import { scatterScenery } from './scatter.ts';
import type { Site } from './site.ts';
import { paintWater } from './water.ts';

/** Back to front. They are few, because each costs a draw call for every chunk in view. */
export const SHEETS = ['pools', 'scenery', 'ambient', 'ground', 'skin', 'film'] as const;
/** How far a chunk's picture can stick out of it: the height of a tree, the drift of a snowflake. */
export const OVERHANG = 5;
/** How far away a cell can change a chunk's picture. */
export const INFLUENCE = 6;

/** Turns an area of whole cells into triangles. */
export function paintChunk(sheets: Sheets<(typeof SHEETS)[number]>, site: Site, area: Rect): void {
  const edges = traceOutline(site, area);
  paintFill(sheets, site, area, edges);
  paintRim(sheets.skin, site, edges);
  scatterScenery(sheets, site, area, edges);
  forEachCell(area, (x, y) => {
    inkIceBorders(sheets.skin, site, x, y);
    paintFitting(sheets.scenery, site, x, y);
    paintWater(sheets, site, x, y);
  });
}
