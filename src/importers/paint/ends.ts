/** Gives a map what it lacks to be won: a start, a higher jump and a flag. */
import { CATALOGUE } from '../../game/catalogue.ts';
import type { Point } from '../../level/level.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { ORIGIN } from '../geometry.ts';
import { blueprintNamed } from '../guess/meaning.ts';
import type { Notes } from '../report.ts';
import type { CellGrid } from './cell-grid.ts';
import { ReachMap } from './reach.ts';

/** In cells. A flag that is nearer to the start would make no level. */
const SHORTEST_WAY = 5;
/** Footings. A place with this many is no pocket, even if a high wall ends it. */
const ROOMY = 16;
const MAX_STARTS_TRIED = 12;

const OTHER_WAYS_UP = [
  'high-jump',
  'double-jump',
  'dash',
  'mover',
  'lift',
  'updraft',
  'rope',
  'barrel',
  'doorway',
];

const countedFromOne = ({ x, y }: Point): { column: number; row: number } => ({
  column: x + 1,
  row: y + 1,
});

const hasOtherWaysUp = (grid: CellGrid): boolean =>
  [...grid.contents()].some(({ blueprint }) => OTHER_WAYS_UP.includes(blueprint.kind));

const wins = (footings: readonly Point[], goals: readonly Point[]): boolean =>
  footings.some(({ x, y }) =>
    goals.some((goal) => Math.abs(goal.x - x) <= 2 && y >= goal.y && y - goal.y <= 3),
  );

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

/** The first floor from the left that is not a pocket, cut off from most of the map even with the high jump. */
function findStart(grid: CellGrid): Point {
  const reach = new ReachMap(grid);
  const covered = new Set<number>();
  const tried: { cell: Point; room: number }[] = [];
  for (const cell of freeCells(grid)) {
    if (!reach.isOnFloor(cell) || covered.has(cell.y * grid.width + cell.x)) continue;
    const footings = reach.from(cell, true);
    for (const { x, y } of footings) covered.add(y * grid.width + x);
    if (tried.push({ cell, room: footings.length }) === MAX_STARTS_TRIED) break;
  }
  const most = Math.max(...tried.map(({ room }) => room));
  const [anywhere = ORIGIN] = freeCells(grid);
  return tried.find(({ room }) => room >= Math.min(most / 2, ROOMY))?.cell ?? anywhere;
}

export function addStart(grid: CellGrid, notes: Notes): Point {
  const cell = findStart(grid);
  put('start', cell, grid);
  notes.warn(NOTES.warnings.startAdded(countedFromOne(cell)));
  return cell;
}

/**
 * Many heroes jump four tiles, and ours three. Where that alone bars the flag, or most of a map
 * with none, the high jump is put by the start. Returns whether it was.
 */
export function addHighJump(
  start: Point,
  goals: readonly Point[],
  grid: CellGrid,
  notes: Notes,
): boolean {
  const blueprint = blueprintNamed('high-jump');
  if (!blueprint || hasOtherWaysUp(grid)) return false;
  const reach = new ReachMap(grid);
  const [plain = [], high = []] = [false, true].map((jumpsHigh) => reach.from(start, jumpsHigh));
  const isNeeded =
    goals.length > 0 ? wins(high, goals) && !wins(plain, goals) : high.length > 2 * plain.length;
  const cell = plain.find((it) => it.distance > 0 && grid.isFree(it));
  if (!isNeeded || !cell) return false;
  grid.put(cell, { symbol: blueprint.symbol, blueprint });
  notes.warn(NOTES.warnings.highJumpAdded);
  return true;
}

/** A flag that is walled off is the surest sign of a wrong guess. */
export function warnIfOutOfReach(
  start: Point,
  goals: readonly Point[],
  grid: CellGrid,
  notes: Notes,
): void {
  if (hasOtherWaysUp(grid) || wins(new ReachMap(grid).from(start), goals)) return;
  notes.warn(NOTES.warnings.outOfReach);
}

export function addFlag(start: Point, jumpsHigh: boolean, grid: CellGrid, notes: Notes): void {
  const reach = new ReachMap(grid);
  const [furthest] = reach
    .from(start, jumpsHigh)
    .filter((cell) => cell.distance >= SHORTEST_WAY && grid.isFree(cell) && reach.isOnFloor(cell))
    .sort((a, b) => b.distance - a.distance);
  if (!furthest) return;
  put('goal', furthest, grid);
  notes.warn(NOTES.warnings.flagAdded(countedFromOne(furthest)));
}
