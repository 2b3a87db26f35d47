// Reads and writes a level cell by cell. Every edit of the grid goes through `putCells`, so a level
// always has one start, each sign keeps its words, and rows that are left alone are shared.

import type { Kind } from '../../level/catalogue.ts';
import { EMPTY, type Level, type Point } from '../../level/level.ts';
import { LIMITS } from '../../level/limits.ts';
import { contains, samePoint, wholeOf } from './area.ts';
import { piecesOf, type LevelPiece } from './piece.ts';
import { forgetUnused, Variants } from './variants.ts';

export interface GridCell extends Point {
  /** Nothing, if the cell is empty. */
  readonly piece: LevelPiece | undefined;
}

export const isStart = ({ piece }: GridCell): boolean => piece?.blueprint.role === 'start';

const keyOf = ({ x, y }: Point): number => y * LIMITS.columns + x;

/** In reading order. */
export function findCells(level: Level, symbols: readonly string[]): Point[] {
  const found: Point[] = [];
  for (const symbol of symbols) {
    for (const [y, row] of level.rows.entries()) {
      for (let x = row.indexOf(symbol); x >= 0; x = row.indexOf(symbol, x + 1))
        found.push({ x, y });
    }
  }
  return found.sort((a, b) => keyOf(a) - keyOf(b));
}

export function findRole(level: Level, role: Kind['role']): Point[] {
  const pieces = [...piecesOf(level).values()].filter(({ blueprint }) => blueprint.role === role);
  return findCells(
    level,
    pieces.map(({ symbol }) => symbol),
  );
}

export const startOf = (level: Level): Point => findRole(level, 'start')[0] ?? { x: 0, y: 0 };

const signTexts = (level: Level): Map<number, string> =>
  new Map(findRole(level, 'sign').map((at, index) => [keyOf(at), level.signs[index] ?? '']));

export function cellReader(level: Level): (at: Point) => GridCell {
  const pieces = piecesOf(level);
  let texts: Map<number, string> | undefined;
  return ({ x, y }) => {
    const piece = pieces.get(level.rows[y]?.[x] ?? EMPTY);
    if (piece?.blueprint.role !== 'sign') return { x, y, piece };
    texts ??= signTexts(level);
    return { x, y, piece: { ...piece, text: texts.get(keyOf({ x, y })) ?? '' } };
  };
}

/** The start moves to the last place it is put. Unless it moves, it cannot be covered or erased. */
function withOneStart(level: Level, cells: readonly GridCell[]): GridCell[] {
  const home = startOf(level);
  const moved = cells.filter(isStart).at(-1);
  if (!moved) return cells.filter((cell) => !samePoint(cell, home));
  return [{ ...home, piece: undefined }, ...cells.filter((cell) => !isStart(cell)), moved];
}

function signsAfter(before: Level, after: Level, cells: readonly GridCell[]): readonly string[] {
  const texts = signTexts(before);
  const spare = before.signs.slice(texts.size);
  for (const cell of cells) {
    if (cell.piece?.blueprint.role === 'sign') texts.set(keyOf(cell), cell.piece.text);
  }
  const signs = [...findRole(after, 'sign').map((at) => texts.get(keyOf(at)) ?? ''), ...spare];
  const longest = signs.length > before.signs.length ? signs : before.signs;
  const same = longest.every((_, index) => signs[index] === before.signs[index]);
  return same ? before.signs : signs;
}

/** Cells outside the level are ignored. If nothing changes, the very same level comes back. */
export function putCells(level: Level, wanted: readonly GridCell[]): Level {
  const bounds = wholeOf(level);
  const cells = withOneStart(
    level,
    wanted.filter((cell) => contains(bounds, cell)),
  );
  const variants = new Variants(level.definitions);
  const copies = new Map<number, string[]>();
  const replaced = new Set<string>();
  for (const { x, y, piece } of cells) {
    const row = copies.get(y) ?? [...(level.rows[y] ?? [])];
    copies.set(y, row);
    replaced.add(row[x] ?? EMPTY);
    row[x] = piece ? variants.symbolFor(piece) : EMPTY;
  }

  const rows = level.rows.map((row, y) => {
    const copy = copies.get(y);
    return copy?.some((symbol, x) => symbol !== row[x]) ? copy : row;
  });
  const painted = { ...level, rows, definitions: variants.definitions };
  const signs = signsAfter(level, painted, cells);
  if (signs === level.signs && rows.every((row, y) => row === level.rows[y])) return level;
  return forgetUnused({ ...painted, signs }, replaced);
}

export const paint = (
  level: Level,
  points: Iterable<Point>,
  piece: LevelPiece | undefined,
): Level =>
  putCells(
    level,
    Array.from(points, ({ x, y }) => ({ x, y, piece })),
  );
