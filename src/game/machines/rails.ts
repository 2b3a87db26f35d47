// Reads the track that is drawn in a level's grid as a graph. A node is the middle of a track cell,
// or of a thing that rides tracks and touches one.

import { isAlike, type Layout } from '../../level/layout.ts';
import type { Point } from '../../level/level.ts';
import { length } from '../../physics/math.ts';
import type { Blueprint } from '../blueprint.ts';

export const TRACK_KIND = 'track';

type Grid = Layout<Blueprint>;

const AROUND = [
  [1, 0],
  [0, -1],
  [0, 1],
  [-1, 0],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
] as const;

const isSame = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

/** The columns of the thing that has a cell here: a row of movers is one thing. */
function columnsAt({ entryAt }: Grid, x: number, y: number): number[] {
  const entry = entryAt(x, y);
  if (entry?.blueprint.joins !== 'row') return [x];
  const continues = (column: number): boolean => isAlike(entry, entryAt(column, y));
  let first = x;
  while (continues(first - 1)) first--;
  const columns = [first];
  while (continues(first + columns.length)) columns.push(first + columns.length);
  return columns;
}

function nodeAt(grid: Grid, x: number, y: number): Point | undefined {
  const isTrack = (column: number, row: number): boolean =>
    grid.entryAt(column, row)?.kind === TRACK_KIND;
  if (isTrack(x, y)) return { x: x + 0.5, y: y + 0.5 };
  if (!grid.entryAt(x, y)?.blueprint.ridesTracks) return undefined;
  const columns = columnsAt(grid, x, y);
  const touches = columns.some((column) => AROUND.some(([dx, dy]) => isTrack(column + dx, y + dy)));
  return touches ? { x: Math.min(...columns) + columns.length / 2, y: y + 0.5 } : undefined;
}

/** The nodes that one is joined to. Diagonal neighbours join only where there is no corner to go by. */
export function neighboursOf(grid: Grid, node: Point): Point[] {
  const [column, y] = [Math.floor(node.x), Math.floor(node.y)];
  if (!nodeAt(grid, column, y)) return [];
  const found: Point[] = [];
  for (const x of columnsAt(grid, column, y)) {
    for (const [dx, dy] of AROUND) {
      const next = nodeAt(grid, x + dx, y + dy);
      if (!next || [node, ...found].some((known) => isSame(known, next))) continue;
      const cutsCorner =
        dx !== 0 && dy !== 0 && (nodeAt(grid, x + dx, y) || nodeAt(grid, x, y + dy));
      if (!cutsCorner) found.push(next);
    }
  }
  return found;
}

/** From -1, if `a` and `b` lie in opposite directions from `node`, to 1 if in the same. */
function alignment(node: Point, a: Point, b: Point): number {
  const [ax, ay, bx, by] = [a.x - node.x, a.y - node.y, b.x - node.x, b.y - node.y];
  return (ax * bx + ay * by) / (length(ax, ay) * length(bx, by));
}

/**
 * Where a rider goes on to. The rails at a node pair off, the straightest first, and one that is left
 * over ends there. So tracks can cross, and every way can be retraced.
 */
function onwardFrom(grid: Grid, node: Point, from: Point): Point | undefined {
  const rails = neighboursOf(grid, node);
  const pairs = rails
    .flatMap((a, index) => rails.slice(index + 1).map((b) => [a, b] as const))
    .sort((one, other) => alignment(node, ...one) - alignment(node, ...other));
  const taken = new Set<Point>();
  for (const [a, b] of pairs) {
    if (taken.has(a) || taken.has(b)) continue;
    if (isSame(a, from)) return b;
    if (isSame(b, from)) return a;
    taken.add(a).add(b);
  }
  return undefined;
}

/** The nodes after `start`, by way of `first`, up to an end or back to `start`. */
function walk(grid: Grid, start: Point, first: Point): { nodes: Point[]; isLoop: boolean } {
  const nodes = [first];
  for (let [from, at] = [start, first]; ;) {
    const next = onwardFrom(grid, at, from);
    if (!next) return { nodes, isLoop: false };
    if (isSame(at, start) && isSame(next, first)) return { nodes, isLoop: true };
    nodes.push(next);
    [from, at] = [at, next];
  }
}

export interface TrackPath {
  /** From end to end. A loop's last is its first. */
  readonly nodes: readonly Point[];
  readonly isLoop: boolean;
  /** The rider's own node. */
  readonly startIndex: number;
}

/** The track through a node, ordered so that it leaves the node as nearly along `heading` as it can. */
export function pathThrough(grid: Grid, start: Point, heading: Point): TrackPath | undefined {
  const aim = { x: start.x + heading.x, y: start.y + heading.y };
  const [first] = neighboursOf(grid, start).sort(
    (a, b) => alignment(start, b, aim) - alignment(start, a, aim),
  );
  if (!first) return undefined;
  const { nodes, isLoop } = walk(grid, start, first);
  const back = isLoop ? undefined : onwardFrom(grid, start, first);
  const behind = back ? walk(grid, start, back).nodes.reverse() : [];
  return { nodes: [...behind, start, ...nodes], isLoop, startIndex: behind.length };
}
