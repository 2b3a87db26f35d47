import { lava } from '../../game/terrain/lava.ts';
import type { Level, Point } from '../../level/level.ts';
import { nearestIn, wholeOf } from './area.ts';
import { cellReader, isStart, type GridCell } from './cells.ts';

const hasRoom = (cell: GridCell): boolean =>
  !cell.piece ||
  isStart(cell) ||
  (cell.piece.blueprint.tile?.flows !== undefined && cell.piece.blueprint !== lava);

/** Where the hero goes when put at `point`: that cell, or the first free one above or else below. */
export function footingAt(level: Level, point: Point): Point | undefined {
  const read = cellReader(level);
  const { x, y } = nearestIn(wholeOf(level), point);
  const column = level.rows.map((_, row) => read({ x, y: row }));
  const spot = [...column.slice(0, y + 1).reverse(), ...column.slice(y + 1)].find(hasRoom);
  return spot && { x, y: spot.y };
}
