import { forEachCell, type Rect } from '../geometry.ts';
import { hashAt } from '../mesh/noise.ts';
import type { MeshBuilder } from '../mesh/mesh-builder.ts';
import { MOOD_LOOKS } from '../themes/moods.ts';
import type { Scatter } from '../themes/theme.ts';
import { along, type OutlineEdge } from './outline.ts';
import { isCapped } from './rim.ts';
import type { TerrainGrid } from './terrain-grid.ts';

const RNG_SALT = 100;
/** Roots start this far inside the ground, which is drawn over them. */
const PLANTING_DEPTH = 0.04;
const PROP_CLEARANCE = 4;

/** Whether there is level ground to stand on, or hang from, and nothing in the way. */
function hasRoom(
  grid: TerrainGrid,
  { cell, normal }: OutlineEdge,
  [reach, height]: Scatter['room'],
): boolean {
  const outward = Math.sign(normal.y);
  for (let x = cell.x - reach; x <= cell.x + reach; x++) {
    if (reach > 0 && (grid.solidShape(x, cell.y) !== 'block' || grid.kind(x, cell.y) === 'ice'))
      return false;
    for (let step = 1; step <= height; step++) {
      const y = cell.y + step * outward;
      // Only the trunk's own cell need be free of things: a coin may hang in front of a tree.
      const blocked = x === cell.x && step === 1 ? !grid.isVacant(x, y) : grid.tile(x, y);
      if (blocked || grid.polygons.contains(x + 0.5, y + 0.5)) return false;
    }
  }
  return true;
}

/** Nothing large grows indoors, or where it would hide a prop. */
function isDressed(grid: TerrainGrid, { cell: { x, y } }: OutlineEdge): boolean {
  const wall = grid.wall(x, y - 1);
  if (wall && (wall.edge || !grid.theme.indoors)) return true;
  return grid.props.some(({ area }) => {
    if (!area || Math.abs(area.y + area.height - y) > 1) return false;
    return x > area.x - PROP_CLEARANCE && x < area.x + area.width - 1 + PROP_CLEARANCE;
  });
}

/** A cell gets a thing if its lot is low enough, and the lowest within the thing's reach. */
function isChosen(seed: number, { cell }: OutlineEdge, { odds, room: [reach] }: Scatter): boolean {
  const lot = hashAt(seed, cell.x, cell.y);
  for (let x = cell.x - reach * 2; x <= cell.x + reach * 2; x++) {
    if (hashAt(seed, x, cell.y) < lot) return false;
  }
  return lot < odds;
}

function suits(grid: TerrainGrid, edge: OutlineEdge, { on, room: [reach] }: Scatter): boolean {
  const long = Math.abs(edge.to.x - edge.from.x) > 0.6;
  if (on === 'ceiling') return long && edge.normal.y > 0.95 && edge.cell.y < grid.layout.height - 1;
  return long && isCapped(grid, edge) && (reach === 0 || edge.square);
}

/** Plants the theme's scenery along the outline, and looses its weather in the air. */
export function scatterScenery(
  batches: Record<'scenery' | 'ambient', MeshBuilder>,
  grid: TerrainGrid,
  area: Rect,
  edges: readonly OutlineEdge[],
): void {
  const fertile = edges.filter(
    ({ cell }) => grid.kind(cell.x, cell.y) !== 'ice' && !grid.material(cell.x, cell.y).edge,
  );
  grid.theme.scenery.forEach((scatter, index) => {
    const salt = RNG_SALT + index;
    for (const edge of fertile) {
      if (!suits(grid, edge, scatter) || !isChosen(grid.seed - salt, edge, scatter)) continue;
      if (!hasRoom(grid, edge, scatter.room)) continue;
      if (scatter.room[0] > 0 && isDressed(grid, edge)) continue;
      const rng = grid.rng(edge.cell.x, edge.cell.y, salt);
      const { x, y } = along(edge, rng.between(0.3, 0.7));
      const sunk = PLANTING_DEPTH + Math.abs(edge.normal.x) * 0.12;
      const mesh = batches[scatter.ambient ? 'ambient' : 'scenery'];
      const planted = mesh.at(x, y - Math.sign(edge.normal.y) * sunk, rng.between(0.85, 1.15));
      scatter.motif(planted.with({ phase: rng.between(0, 1) }), rng);
    }
  });

  forEachCell(area, (x, y) => scatterWeather(batches.ambient, grid, x, y));
}

function scatterWeather(mesh: MeshBuilder, grid: TerrainGrid, x: number, y: number): void {
  const weather = MOOD_LOOKS[grid.moods.at(x, y) ?? 'plain'].weather ?? grid.theme.weather;
  weather.forEach(({ motif, odds }, index) => {
    if (hashAt(grid.seed + RNG_SALT * 2 + index, x, y) >= odds || !grid.isVacant(x, y)) return;
    // It falls a few cells, and must not fall into a room.
    if (!grid.theme.indoors && (grid.wall(x, y) || grid.wall(x - 1, y + 3))) return;
    const rng = grid.rng(x, y, RNG_SALT * 3 + index);
    const speck = mesh.at(x + rng.between(0, 1), y + rng.between(0, 1));
    motif(speck.with({ phase: rng.between(0, 1) }), rng);
  });
}
