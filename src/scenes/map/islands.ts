// Where a world's levels lie on the map, in tiles, with y down.
import { mainPath, type PackLevel } from '../../campaign/pack.ts';
import type { Point } from '../../level/level.ts';
import type { Rect } from '../../view/geometry.ts';

/** Between two islands side by side, and between two that are one above the other. */
export const CLEARANCE = { x: 5, y: 6 };
/** For levels whose manifest gives no height. */
const HEIGHTS = [0, 2, 1, 3, 0, 4, 2, 3];
/** A tall window's path goes from side to side as it climbs. */
const ZIGZAG = [0, 1, 2, 1];
const CLIMB = CLEARANCE.y / 2;
/** How far from its parent a branch's island is looked for. */
const SEARCH_RADIUS = 12;
/** A link that comes nearer than this to another island seems to lead there. */
const LINK_CLEARANCE = 2.5;
const CROSSING_COST = 20;

export function boundsOf(points: readonly Point[]): Rect {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return {
    left: Math.min(...xs),
    top: Math.min(...ys),
    right: Math.max(...xs),
    bottom: Math.max(...ys),
  };
}

function placeOnPath({ height }: PackLevel, index: number, isTall: boolean): Point {
  if (isTall) return { x: (ZIGZAG[index % ZIGZAG.length] ?? 0) * CLEARANCE.x, y: -index * CLIMB };
  return { x: index * CLEARANCE.x, y: -(height ?? HEIGHTS[index % HEIGHTS.length] ?? 0) };
}

function distanceToSegment(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy);
  const share = Math.min(1, Math.max(0, along));
  return Math.hypot(from.x + share * dx - point.x, from.y + share * dy - point.y);
}

/** The free place near `parent` that makes the map least larger, and whose link crosses no island. */
function placeBranch(parent: Point, taken: readonly Point[], isTall: boolean): Point {
  const { left, top, right, bottom } = boundsOf(taken);
  const isFree = ({ x, y }: Point): boolean =>
    taken.every(
      (other) => Math.abs(other.x - x) >= CLEARANCE.x || Math.abs(other.y - y) >= CLEARANCE.y,
    );
  const costOf = (place: Point): number => {
    const { x, y } = place;
    const growth = Math.max(0, left - x, x - right) + Math.max(0, top - y, y - bottom);
    const crossed = taken.filter(
      (other) => other !== parent && distanceToSegment(other, parent, place) < LINK_CLEARANCE,
    );
    // A link straight up or down would run through the hero, or the island's gems.
    const upright = Math.max(0, 2 - Math.abs(x - parent.x));
    // A wide map keeps its branches below the path, clear of its arcs.
    const above = !isTall && y < parent.y ? CLEARANCE.y : 0;
    return (
      Math.hypot(x - parent.x, y - parent.y) +
      growth +
      upright +
      above +
      crossed.length * CROSSING_COST
    );
  };

  // Beyond the map's edge there is always room.
  let best = isTall
    ? { x: right + CLEARANCE.x, y: parent.y }
    : { x: parent.x, y: bottom + CLEARANCE.y };
  let least = costOf(best);
  for (let dy = SEARCH_RADIUS; dy >= -SEARCH_RADIUS; dy--) {
    for (let dx = SEARCH_RADIUS; dx >= -SEARCH_RADIUS; dx--) {
      const place = { x: parent.x + dx, y: parent.y + dy };
      const cost = isFree(place) ? costOf(place) : Infinity;
      if (cost < least) [best, least] = [place, cost];
    }
  }
  return best;
}

/** The middle of the top of each level's island, by the level's id. */
export function placeIslands(levels: readonly PackLevel[], isTall: boolean): Map<string, Point> {
  const islands = new Map(
    mainPath(levels).map((level, index) => [level.id, placeOnPath(level, index, isTall)]),
  );
  for (const { id, isBranch, follows = '' } of levels) {
    const parent = islands.get(follows);
    if (isBranch && parent) islands.set(id, placeBranch(parent, [...islands.values()], isTall));
  }
  return islands;
}
