/** Gives a start and a flag to a map that lacks them. */
import { CATALOGUE } from '../../game/catalogue.ts';
import type { Point } from '../../level/level.ts';
import { ORIGIN } from '../geometry.ts';
import type { Notes } from '../report.ts';
import type { CellGrid } from './cell-grid.ts';
import { ReachMap } from './reach.ts';

/** In cells. A flag that is nearer to the start would make no level. */
const SHORTEST_WAY = 5;
const MAX_STARTS_TRIED = 12;

const describe = ({ x, y }: Point): string => `column ${x + 1}, row ${y + 1}`;

function put(role: 'start' | 'goal', cell: Point, grid: CellGrid): void {
  const blueprint = CATALOGUE.find((kind) => kind.role === role);
  if (blueprint) grid.put(cell, { symbol: blueprint.symbol, blueprint });
}

/** From left to right, and in each column from the bottom up. */
function* freeCells(grid: CellGrid): Generator<Point> {
  for (let x = 0; x < grid.width; x++) {
    for (let y = grid.height - 1; y >= 0; y--) if (grid.isFree({ x, y })) yield { x, y };
  }
}

/** The first floor from the left that is not a pocket, cut off from most of the map. */
function findStart(grid: CellGrid): Point {
  const reach = new ReachMap(grid);
  const covered = new Set<number>();
  const tried: { cell: Point; room: number }[] = [];
  for (const cell of freeCells(grid)) {
    if (!reach.isOnFloor(cell) || covered.has(cell.y * grid.width + cell.x)) continue;
    const footings = reach.from(cell);
    for (const { x, y } of footings) covered.add(y * grid.width + x);
    if (tried.push({ cell, room: footings.length }) === MAX_STARTS_TRIED) break;
  }
  const most = Math.max(...tried.map(({ room }) => room));
  const [anywhere = ORIGIN] = freeCells(grid);
  return tried.find(({ room }) => room >= most / 2)?.cell ?? anywhere;
}

export function addStart(grid: CellGrid, notes: Notes): Point {
  const cell = findStart(grid);
  put('start', cell, grid);
  notes.warn(`No start was found, so one was put in ${describe(cell)}.`);
  return cell;
}

export function addFlag(start: Point, grid: CellGrid, notes: Notes): void {
  const reach = new ReachMap(grid);
  const [furthest] = reach
    .from(start)
    .filter((cell) => cell.distance >= SHORTEST_WAY && grid.isFree(cell) && reach.isOnFloor(cell))
    .sort((a, b) => b.distance - a.distance);
  if (!furthest) return;
  put('goal', furthest, grid);
  notes.warn(
    `The map has no flag, so one was put at the furthest footing in reach: ${describe(furthest)}.`,
  );
}
