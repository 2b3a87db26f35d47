/** A test play from the cursor begins as if the hero had come there from the start. */
import { heightOf, widthOf, type Level, type Point } from '../../level/level.ts';
import { samePoint } from './area.ts';
import { cellReader, findCells, paint, startOf, type GridCell } from './cells.ts';
import { footingAt } from './footing.ts';
import { fieldOf, pieceOfKind, piecesOf, type LevelPiece } from './piece.ts';
import { areaOfThing } from './selection.ts';

interface Filled extends GridCell {
  readonly piece: LevelPiece;
}

const PRIZES = ['coin', 'gem'];
const UNREACHED = -1;

/** Steps from the start to each cell, for a hero who could fly and pass doors and gates. */
function distancesFrom(level: Level): (at: Point) => number {
  const [width, height] = [widthOf(level), heightOf(level)];
  const pieces = piecesOf(level);
  const distances = new Int32Array(width * height).fill(UNREACHED);
  const reached: Point[] = [];
  const visit = (x: number, y: number, distance: number): void => {
    const symbol = level.rows[y]?.[x];
    if (symbol === undefined || distances[y * width + x] !== UNREACHED) return;
    if (pieces.get(symbol)?.blueprint.tile?.shape === 'block') return;
    distances[y * width + x] = distance;
    reached.push({ x, y });
  };
  const distanceTo = ({ x, y }: Point): number => distances[y * width + x] ?? UNREACHED;

  visit(startOf(level).x, startOf(level).y, 0);
  for (const { x, y } of reached) {
    const next = distanceTo({ x, y }) + 1;
    visit(x - 1, y, next);
    visit(x + 1, y, next);
    visit(x, y - 1, next);
    visit(x, y + 1, next);
  }
  return distanceTo;
}

/** What a timed switch did is over by the time that the hero is anywhere else. */
const lasts = (piece: LevelPiece): boolean =>
  piece.blueprint.group === 'pickup' ||
  (piece.blueprint.kind === 'switch' && !fieldOf(piece, 'seconds'));

function works(worker: LevelPiece, machine: LevelPiece): boolean {
  const { kinds = [], sharing = '' } = machine.blueprint.workedBy ?? {};
  return (
    kinds.includes(worker.blueprint.kind) && fieldOf(worker, sharing) === fieldOf(machine, sharing)
  );
}

/**
 * Whatever is nearer to the start than the cursor counts as passed. Its doors have used their
 * keys, and its other pickups and its switches are brought along, to be touched at once.
 */
export function withHeadStart(level: Level, cursor: Point): Level {
  const footing = footingAt(level, cursor);
  if (!footing) return level;
  const distanceTo = distancesFrom(level);
  const isPassed = (at: Point): boolean =>
    distanceTo(at) >= 0 && distanceTo(at) < distanceTo(footing);

  const symbols = [...piecesOf(level).values()]
    .filter(
      ({ blueprint: { group, kind } }) =>
        ['pickup', 'machine'].includes(group) && !PRIZES.includes(kind),
    )
    .map(({ symbol }) => symbol);
  const things = findCells(level, symbols)
    .map(cellReader(level))
    .filter((cell): cell is Filled => cell.piece !== undefined);
  const carried = things.filter((it) => isPassed(it) && lasts(it.piece));
  const gone: GridCell[] = [];
  for (const door of things.filter(({ piece }) => piece.blueprint.kind === 'door')) {
    const area = areaOfThing(level, door);
    if (!isPassed({ x: area.x, y: area.y + area.height - 1 })) continue;
    const key = samePoint(door, area)
      ? carried.findIndex(({ piece }) => works(piece, door.piece))
      : -1;
    gone.push(door, ...(key < 0 ? [] : carried.splice(key, 1)));
  }

  const started = paint(paint(level, gone, undefined), [footing], pieceOfKind('start'));
  return carried.length > 0
    ? { ...started, carried: carried.map(({ x, y }) => ({ x, y })) }
    : started;
}
