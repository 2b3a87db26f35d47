import type { Point } from '../../level/level.ts';
import { INK, lighten, mix, type Colour } from '../mesh/colour.ts';
import type { MeshBuilder, Rib, Vec2 } from '../mesh/mesh-builder.ts';
import { along, turnBetween, type OutlineEdge } from './outline.ts';
import type { TerrainGrid } from './terrain-grid.ts';

export const INK_WIDTH = 0.06;
export const CORNER_RADIUS = 0.26;
const CAP_DEPTH = 0.26;
const PUFF_RADIUS = 0.3;
const LONGEST_MITRE = 2.7;
const RNG_SALT = 1;

/** A point of the outline, the way out from it, and how deep the solid behind it is. */
type RimPoint = readonly [x: number, y: number, outX: number, outY: number, room: number];

/** Gentle and dry enough for grass to grow or snow to lie. */
export function isCapped(grid: TerrainGrid, { normal, cell: { x, y } }: OutlineEdge): boolean {
  const isUnderLava =
    grid.isLava(x, y) ||
    grid.isLava(x, y - 1) ||
    grid.layout.entryAt(x, y - 1)?.kind === 'rising-lava';
  if (isUnderLava || grid.material(x, y).edge === 'bare') return false;
  const beside = Math.abs(normal.x) > 0.1 && grid.water(x + Math.sign(normal.x), y);
  return normal.y < -0.45 && !beside && !grid.water(x, y - 1);
}

/** The outer corner of a block is rounded. */
export const isRounded = (a: OutlineEdge | undefined, b: OutlineEdge | undefined): boolean =>
  !!a?.square && !!b?.square && turnBetween(a, b) > 0.5;

const cornerCentre = ({ x, y }: Point, a: OutlineEdge, b: OutlineEdge): Point => ({
  x: x - (a.normal.x + b.normal.x) * CORNER_RADIUS,
  y: y - (a.normal.y + b.normal.y) * CORNER_RADIUS,
});

/** From a corner's middle to where the edge runs straight: a mitre, or half of a rounding. */
function endOf(grid: TerrainGrid, edge: OutlineEdge, end: 'from' | 'to'): RimPoint[] {
  const corner = edge[end];
  const other = (end === 'from' ? edge.before : edge.after) ?? edge;
  if (end === 'from' ? isRounded(other, edge) : isRounded(edge, other)) {
    const { x, y } = cornerCentre(corner, edge, other);
    return [3, 2, 1, 0].map((step) => {
      const [cos, sin] = [Math.cos((step * Math.PI) / 12), Math.sin((step * Math.PI) / 12)];
      const outX = edge.normal.x * cos + other.normal.x * sin;
      const outY = edge.normal.y * cos + other.normal.y * sin;
      return [x + outX * CORNER_RADIUS, y + outY * CORNER_RADIUS, outX, outY, CORNER_RADIUS];
    });
  }
  const [sumX, sumY] = [edge.normal.x + other.normal.x, edge.normal.y + other.normal.y];
  const length = Math.hypot(sumX, sumY) || 1;
  const stretch = Math.min(2 / length, LONGEST_MITRE) / length;
  const [outX, outY] = [sumX * stretch, sumY * stretch];
  const room = [0.4, 0.2, 0.1].find((deep) =>
    grid.solidAt(corner.x - outX * deep, corner.y - outY * deep),
  );
  return [[corner.x, corner.y, outX, outY, room ?? 0.03]];
}

/** A stripe along the outline, between two depths below it. */
function stripe(
  mesh: MeshBuilder,
  rim: RimPoint[],
  from: number,
  to: number,
  colour: Colour,
): void {
  const ribs = rim.map(([x, y, outX, outY, room]): Rib => {
    const [outer, inner] = [Math.min(from, room), Math.min(to, room)];
    const middle = (outer + inner) / 2;
    return [x - outX * middle, y - outY * middle, outX, outY, (inner - outer) / 2];
  });
  mesh.ribbon(ribs, colour);
}

/** The discs that make the cap's hem: scallops along the edge, and a drip round each corner. */
function hemOf(grid: TerrainGrid, edge: OutlineEdge): [x: number, y: number, radius: number][] {
  const { from, to, normal, cell, before, after } = edge;
  const rng = grid.rng(cell.x, cell.y, RNG_SALT);
  const perTile = grid.material(cell.x, cell.y).scallops;
  const count = Math.round(Math.hypot(to.x - from.x, to.y - from.y) * perTile);
  const scallops = Array.from({ length: count }, (_, i): [number, number, number] => {
    const { x, y } = along(edge, (i + 0.5 + rng.around(0.12)) / count);
    const radius = rng.between(0.42, 0.62) / perTile;
    const depth = Math.max(radius, CAP_DEPTH - 0.06 + rng.around(0.04));
    return [x - normal.x * depth, y - normal.y * depth, radius];
  });
  const fitting = scallops.filter(([x, y, radius]) =>
    [-1.2, 1.2].every((side) => grid.solidAt(x + side * radius, y + radius * 1.4)),
  );
  const centres = [
    ...(before && isRounded(before, edge) ? [cornerCentre(from, before, edge)] : []),
    ...(after && isRounded(edge, after) ? [cornerCentre(to, edge, after)] : []),
  ];
  const drips = count > 0 ? centres : [];
  return [...fitting, ...drips.map(({ x, y }): [number, number, number] => [x, y, CORNER_RADIUS])];
}

/** A cap stops square against a wall, where a mitre would send a point of it into the rock. */
function capRimOf(grid: TerrainGrid, edge: OutlineEdge, rim: RimPoint[]): RimPoint[] {
  const { from, to, normal, before, after } = edge;
  const square = ({ x, y }: Point): RimPoint => [x, y, normal.x, normal.y, CAP_DEPTH];
  const starts = before && !isCapped(grid, before) && turnBetween(before, edge) < 0;
  const ends = after && !isCapped(grid, after) && turnBetween(edge, after) < 0;
  return rim.map((point, i) => {
    if (starts && i === 0) return square(from);
    return ends && i === rim.length - 1 ? square(to) : point;
  });
}

/** The sides of leaves and cloud. Their ink goes behind the ground, so only its outer half shows. */
function paintPuffs(behind: MeshBuilder, mesh: MeshBuilder, edge: OutlineEdge, fill: Colour): void {
  for (const share of [0.25, 0.75]) {
    const { x, y } = along(edge, share);
    const [middleX, middleY] = [x - edge.normal.x * 0.2, y - edge.normal.y * 0.2];
    behind.disc(middleX, middleY, PUFF_RADIUS + INK_WIDTH, INK);
    mesh.disc(middleX, middleY, PUFF_RADIUS, fill);
  }
}

/** Paints the ground's skin: light and shade on its sides, grass or snow on top, and ink round all. */
export function paintRim(
  { scenery, skin: mesh }: Record<'scenery' | 'skin', MeshBuilder>,
  grid: TerrainGrid,
  edges: readonly OutlineEdge[],
): void {
  const rims = edges.map((edge) => ({
    ...grid.material(edge.cell.x, edge.cell.y),
    edge,
    isSoft: grid.material(edge.cell.x, edge.cell.y).edge === 'soft' && !isCapped(grid, edge),
    rim: [...endOf(grid, edge, 'from'), ...endOf(grid, edge, 'to').reverse()],
  }));
  const tops = rims
    .filter(({ edge }) => isCapped(grid, edge))
    .map((top) => ({
      ...top,
      rim: capRimOf(grid, top.edge, top.rim),
      discs: hemOf(grid, top.edge),
    }));

  for (const { edge, fill, core, rim, isSoft } of rims.filter(
    ({ edge }) => !isCapped(grid, edge),
  )) {
    if (isSoft) paintPuffs(scenery, mesh, edge, fill);
    else if (grid.material(edge.cell.x, edge.cell.y).edge === 'bare') continue;
    else if (edge.normal.x + edge.normal.y < -0.5) stripe(mesh, rim, 0, 0.13, lighten(fill, 0.2));
    else stripe(mesh, rim, 0, 0.18, mix(fill, core, 0.7));
  }
  for (const { fill, core, discs } of tops) {
    for (const [x, y, radius] of discs) mesh.disc(x, y + 0.09, radius, mix(fill, core, 0.7));
  }
  for (const { hem, rim, discs } of tops) {
    for (const [x, y, radius] of discs) mesh.disc(x, y, radius, hem);
    stripe(mesh, rim, 0, CAP_DEPTH, hem);
  }
  for (const { cap, rim, discs } of tops) {
    for (const [x, y, radius] of discs)
      mesh.oval(x, y - radius * 0.3, radius * 0.85, radius * 0.65, cap);
    stripe(mesh, rim, 0, 0.17, cap);
  }
  // The edge that is stood on stays bright in the dark.
  const bright = mesh.with({ emissive: 0.55 });
  for (const { cap, rim } of tops) stripe(bright, rim, 0, 0.09, lighten(cap, 0.35));
  for (const { rim, isSoft } of rims)
    if (!isSoft) stripe(mesh, rim, -INK_WIDTH / 2, INK_WIDTH / 2, INK);
}

/** A faint line where two materials meet. */
export function inkSeams(mesh: MeshBuilder, grid: TerrainGrid, x: number, y: number): void {
  if (grid.solidShape(x, y) !== 'block') return;
  const differs = (column: number, row: number): boolean =>
    grid.solidShape(column, row) === 'block' && grid.material(column, row) !== grid.material(x, y);
  if (differs(x - 1, y)) mesh.faded(0.5).segment(x, y, x, y + 1, INK_WIDTH, INK);
  if (differs(x, y - 1)) mesh.faded(0.5).segment(x, y, x + 1, y, INK_WIDTH, INK);
}

/** Ice and metal are outlined against the ground too, since they play differently. */
export function inkSmoothBorders(mesh: MeshBuilder, grid: TerrainGrid, x: number, y: number): void {
  const kind = grid.kind(x, y);
  if (kind !== 'ice' && kind !== 'metal') return;
  const reach = 0.5 + INK_WIDTH / 2;
  for (const [outX, outY] of [
    [0, -1],
    [1, 0],
    [0, 1],
    [-1, 0],
  ] as const) {
    const [middleX, middleY] = [x + 0.5 + outX * 0.501, y + 0.5 + outY * 0.501];
    if (!grid.solidAt(middleX, middleY) || grid.kind(x + outX, y + outY) === kind) continue;
    const ends = [-reach, reach].map((end): Vec2 => [middleX + outY * end, middleY + outX * end]);
    mesh.line(ends, INK_WIDTH, INK);
  }
}
