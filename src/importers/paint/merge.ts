import { LIMITS } from '../../level/limits.ts';
import { areaOf, edgesOf, keyOf, type Polygon, type Aabb } from '../geometry.ts';

type AabbSide = keyof Aabb;

/** Joins rectangles that touch along one axis and have the same two sides across it. */
function joinAlong(
  rects: readonly Aabb[],
  [from, to, near, far]: [AabbSide, AabbSide, AabbSide, AabbSide],
): Aabb[] {
  const sorted = [...rects].sort(
    (a, b) => a[near] - b[near] || a[far] - b[far] || a[from] - b[from],
  );
  const joined: Record<AabbSide, number>[] = [];
  for (const rect of sorted) {
    const last = joined.at(-1);
    if (last?.[near] === rect[near] && last[far] === rect[far] && last[to] >= rect[from]) {
      last[to] = Math.max(last[to], rect[to]);
    } else joined.push({ ...rect });
  }
  return joined;
}

export function mergeRects(rects: readonly Aabb[]): Aabb[] {
  const rows = joinAlong(rects, ['left', 'right', 'top', 'bottom']);
  return joinAlong(rows, ['top', 'bottom', 'left', 'right']);
}

/** Drops repeated corners, and those on a straight edge. */
export function simplify(polygon: Polygon): Polygon {
  const distinct = edgesOf(polygon).flatMap(([from, to]) =>
    keyOf(from) === keyOf(to) ? [] : from,
  );
  return distinct.filter((corner, index) => {
    const [before = corner, after = corner] = [
      distinct.at(index - 1),
      distinct[index + 1] ?? distinct[0],
    ];
    return Math.abs(areaOf([before, corner, after])) > 1e-7;
  });
}

/** Joins two clockwise polygons along `a`'s edge that starts at `at`, unless they meet elsewhere too. */
function splice(a: Polygon, at: number, b: Polygon): Polygon | undefined {
  if (a.length + b.length > LIMITS.cornersPerShape) return undefined;
  const corners = new Set(a.map(keyOf));
  if (b.filter((corner) => corners.has(keyOf(corner))).length !== 2) return undefined;
  const start = b.findIndex((corner) => keyOf(corner) === keyOf(a[at] ?? corner));
  const detour = [...b.slice(start), ...b.slice(0, start)].slice(1, -1);
  return [...a.slice(0, at + 1), ...detour, ...a.slice(at + 1)];
}

/** Joins polygons that share a whole edge, as the tiles of a gentle slope do. */
export function mergePolygons(polygons: readonly Polygon[]): Polygon[] {
  const merged = new Set<Polygon>();
  const owners = new Map<string, Polygon>();

  const absorbNeighbour = (polygon: Polygon): Polygon | undefined => {
    for (const [at, [from, to]] of edgesOf(polygon).entries()) {
      const neighbour = owners.get(`${keyOf(to)} ${keyOf(from)}`);
      const whole = neighbour && merged.has(neighbour) && splice(polygon, at, neighbour);
      if (!whole) continue;
      merged.delete(neighbour);
      return whole;
    }
    return undefined;
  };

  for (const polygon of polygons) {
    let grown = areaOf(polygon) < 0 ? [...polygon].reverse() : polygon;
    for (let next = absorbNeighbour(grown); next; next = absorbNeighbour(grown)) grown = next;
    merged.add(grown);
    for (const [from, to] of edgesOf(grown)) owners.set(`${keyOf(from)} ${keyOf(to)}`, grown);
  }
  return [...merged].map(simplify);
}
