import type { Point } from '../../level/level.ts';
import { CORNERS } from '../../level/tile-shapes.ts';
import { forEachCell, grow, lerp, type Rect } from '../geometry.ts';
import type { Segment } from './polygons.ts';
import type { TerrainGrid } from './terrain-grid.ts';

/** A stretch of the line between solid and air, within one cell. */
export interface OutlineEdge extends Segment {
  /** Of length 1, pointing into the air. */
  readonly normal: Point;
  /** The cell on its solid side. */
  readonly cell: Point;
  /** It is one whole side of a block whose corners may be rounded. */
  readonly square: boolean;
  before?: OutlineEdge;
  after?: OutlineEdge;
}

const HAIR = 1e-3;
const MAX_PIECES = 1500;

export const along = ({ from, to }: Segment, share: number): Point => ({
  x: lerp(from.x, to.x, share),
  y: lerp(from.y, to.y, share),
});

/** Positive where the outline turns round a solid, negative in a nook. */
export const turnBetween = (a: OutlineEdge, b: OutlineEdge): number =>
  a.normal.x * b.normal.y - a.normal.y * b.normal.x;

const keyOf = ({ x, y }: Point): string => `${Math.round(x / HAIR)} ${Math.round(y / HAIR)}`;

function cutAt(side: Segment, shares: number[]): Segment[] {
  const length = Math.hypot(side.to.x - side.from.x, side.to.y - side.from.y);
  const stops = [0, ...shares.sort((a, b) => a - b), 1];
  return stops.flatMap((end, i) => {
    const start = stops[i - 1] ?? end;
    return (end - start) * length > HAIR
      ? [{ from: along(side, start), to: along(side, end) }]
      : [];
  });
}

/** The parts of a polygon's side that lie in the area, one for each cell that it crosses. */
function cutByGrid(side: Segment, area: Rect): Segment[] {
  const crossings = (from: number, to: number, min: number, max: number): number[] =>
    Array.from({ length: max - min + 1 }, (_, i) => (min + i - from) / (to - from));
  const shares = [
    ...crossings(side.from.x, side.to.x, area.left, area.right),
    ...crossings(side.from.y, side.to.y, area.top, area.bottom),
  ].filter((share) => share > 0 && share < 1);
  return cutAt(side, shares).filter((piece) => {
    const { x, y } = along(piece, 0.5);
    return x >= area.left && x <= area.right && y >= area.top && y <= area.bottom;
  });
}

/** How far along `side` it is crossed or touched by `other`. */
function meeting(side: Segment, other: Segment): number[] {
  const [x, y] = [side.to.x - side.from.x, side.to.y - side.from.y];
  const [otherX, otherY] = [other.to.x - other.from.x, other.to.y - other.from.y];
  const [apartX, apartY] = [other.from.x - side.from.x, other.from.y - side.from.y];
  const cross = x * otherY - y * otherX;
  const share = (apartX * otherY - apartY * otherX) / cross;
  const otherShare = (apartX * y - apartY * x) / cross;
  const meets = share > 0 && share < 1 && otherShare > -HAIR && otherShare < 1 + HAIR;
  return Math.abs(cross) > 1e-9 && meets ? [share] : [];
}

/** Cuts sides wherever they meet, so that each piece is wholly buried or wholly bare. */
function cutByEachOther(sides: readonly Segment[]): Segment[] {
  const cellsOf = ({ from, to }: Segment): string[] => {
    const keys: string[] = [];
    const [left, right] = [Math.min(from.x, to.x), Math.max(from.x, to.x)];
    const [top, bottom] = [Math.min(from.y, to.y), Math.max(from.y, to.y)];
    forEachCell(grow({ left, top, right, bottom }, HAIR), (x, y) => keys.push(`${x} ${y}`));
    return keys;
  };
  const byCell = new Map<string, Segment[]>();
  for (const side of sides) {
    for (const key of cellsOf(side)) byCell.set(key, [...(byCell.get(key) ?? []), side]);
  }
  return sides.flatMap((side) => {
    const others = cellsOf(side).flatMap((key) => byCell.get(key) ?? []);
    const shares = others.flatMap((other) => meeting(side, other));
    return cutAt(side, shares);
  });
}

function sidesOfCells(grid: TerrainGrid, area: Rect): Segment[] {
  const sides: Segment[] = [];
  forEachCell(area, (x, y) => {
    const shape = grid.solidShape(x, y);
    if (!shape) return;
    CORNERS[shape].forEach(([fromX, fromY], i, corners) => {
      const [toX, toY] = corners[(i + 1) % corners.length] ?? [fromX, fromY];
      const straight = fromX === toX || fromY === toY;
      if (straight && grid.solidShape(x + toY - fromY, y + fromX - toX) === 'block') return;
      sides.push({ from: { x: x + fromX, y: y + fromY }, to: { x: x + toX, y: y + toY } });
    });
  });
  return sides;
}

/** A tangle too fine to see would take minutes to trace, so it is filled and not outlined. */
function sidesOfPolygons(grid: TerrainGrid, area: Rect): Segment[] {
  const pieces: Segment[] = [];
  for (const side of grid.polygons.sidesNear(area)) {
    pieces.push(...cutByGrid(side, area));
    if (pieces.length > MAX_PIECES) return [];
  }
  return pieces;
}

function edgeIfBare(grid: TerrainGrid, side: Segment): OutlineEdge[] {
  const { from, to } = side;
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const normal = { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
  const { x, y } = along(side, 0.5);
  if (grid.solidAt(x + normal.x * HAIR, y + normal.y * HAIR)) return [];
  const cell = { x: Math.floor(x - normal.x * HAIR), y: Math.floor(y - normal.y * HAIR) };
  const { edge = 'soft' } = grid.material(cell.x, cell.y);
  const square = length === 1 && grid.solidShape(cell.x, cell.y) === 'block' && edge === 'soft';
  return [{ from, to, normal, cell, square }];
}

/**
 * The outline of all that is solid in an area of whole cells. Blocks, slopes and polygons make one
 * outline, so they blend however they are put together. Edges know their neighbours, also those
 * just outside the area.
 */
export function traceOutline(grid: TerrainGrid, area: Rect): OutlineEdge[] {
  const wider = grow(area, 1);
  const ofCells = sidesOfCells(grid, wider);
  const ofPolygons = sidesOfPolygons(grid, wider);
  const sides = ofPolygons.length > 0 ? cutByEachOther([...ofCells, ...ofPolygons]) : ofCells;

  const starting = new Map<string, OutlineEdge[]>();
  for (const edge of sides.flatMap((side) => edgeIfBare(grid, side))) {
    const others = starting.get(keyOf(edge.from)) ?? [];
    if (others.some((other) => keyOf(other.to) === keyOf(edge.to))) continue;
    starting.set(keyOf(edge.from), [...others, edge]);
  }

  const edges = [...starting.values()].flat();
  for (const edge of edges) {
    // Where two solids touch at a corner, each outline keeps to its own.
    const choices = [...(starting.get(keyOf(edge.to)) ?? [])];
    edge.after = choices.sort((a, b) => turnBetween(edge, b) - turnBetween(edge, a))[0];
    if (edge.after) edge.after.before = edge;
  }
  return edges.filter(
    ({ cell: { x, y } }) => x >= area.left && x < area.right && y >= area.top && y < area.bottom,
  );
}
