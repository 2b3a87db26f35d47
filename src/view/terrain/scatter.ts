import { forEachCell, type Rect } from '../geometry.ts';
import { hashAt } from '../mesh/noise.ts';
import type { MeshBuilder } from '../mesh/mesh-builder.ts';
import type { Scatter } from '../themes/theme.ts';
import { along, type Edge } from './outline.ts';
import { isCapped } from './rim.ts';
import type { TerrainGrid } from './terrain-grid.ts';

const DICE = 100;
/** Roots start this far inside the ground, which is drawn over them. */
const PLANTING_DEPTH = 0.04;

/** Whether there is level ground to stand on, or hang from, and nothing in the way. */
function hasRoom(
  site: TerrainGrid,
  { cell, normal }: Edge,
  [reach, height]: Scatter['room'],
): boolean {
  const outward = Math.sign(normal.y);
  for (let x = cell.x - reach; x <= cell.x + reach; x++) {
    if (reach > 0 && (site.solidShape(x, cell.y) !== 'block' || site.kind(x, cell.y) === 'ice'))
      return false;
    for (let step = 1; step <= height; step++) {
      const y = cell.y + step * outward;
      // Only the trunk's own cell need be free of things: a coin may hang in front of a tree.
      const blocked = x === cell.x && step === 1 ? !site.isVacant(x, y) : site.tile(x, y);
      if (blocked || site.polygons.contains(x + 0.5, y + 0.5)) return false;
    }
  }
  return true;
}

/** A cell gets a thing if its lot is low enough, and the lowest within the thing's reach. */
function isChosen(seed: number, { cell }: Edge, { odds, room: [reach] }: Scatter): boolean {
  const lot = hashAt(seed, cell.x, cell.y);
  for (let x = cell.x - reach * 2; x <= cell.x + reach * 2; x++) {
    if (hashAt(seed, x, cell.y) < lot) return false;
  }
  return lot < odds;
}

function suits(site: TerrainGrid, edge: Edge, { on, room: [reach] }: Scatter): boolean {
  const long = Math.abs(edge.to.x - edge.from.x) > 0.6;
  if (on === 'ceiling') return long && edge.normal.y > 0.95 && edge.cell.y < site.layout.height - 1;
  return long && isCapped(site, edge) && (reach === 0 || edge.square);
}

/** Plants the theme's scenery along the outline, and looses its weather in the air. */
export function scatterScenery(
  sheets: Record<'scenery' | 'ambient', MeshBuilder>,
  site: TerrainGrid,
  area: Rect,
  edges: readonly Edge[],
): void {
  const fertile = edges.filter(({ cell }) => site.kind(cell.x, cell.y) !== 'ice');
  site.theme.scenery.forEach((scatter, index) => {
    const purpose = DICE + index;
    for (const edge of fertile) {
      if (!suits(site, edge, scatter) || !isChosen(site.seed - purpose, edge, scatter)) continue;
      if (!hasRoom(site, edge, scatter.room)) continue;
      const rng = site.rng(edge.cell.x, edge.cell.y, purpose);
      const { x, y } = along(edge, rng.between(0.3, 0.7));
      const sunk = PLANTING_DEPTH + Math.abs(edge.normal.x) * 0.12;
      const sketch = sheets[scatter.ambient ? 'ambient' : 'scenery'];
      const planted = sketch.at(x, y - Math.sign(edge.normal.y) * sunk, rng.between(0.85, 1.15));
      scatter.motif(planted.with({ phase: rng.between(0, 1) }), rng);
    }
  });

  site.theme.weather.forEach(({ motif, odds }, index) => {
    forEachCell(area, (x, y) => {
      if (hashAt(site.seed + DICE * 2 + index, x, y) >= odds || !site.isVacant(x, y)) return;
      const rng = site.rng(x, y, DICE * 3 + index);
      const sketch = sheets.ambient.at(x + rng.between(0, 1), y + rng.between(0, 1));
      motif(sketch.with({ phase: rng.between(0, 1) }), rng);
    });
  });
}
