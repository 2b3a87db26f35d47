import { checkSize } from '../../level/check.ts';
import { reframeDressing } from '../../level/dressing/region.ts';
import { EMPTY, type Level } from '../../level/level.ts';
import { LIMITS } from '../../level/limits.ts';
import { clamp } from '../../physics/math.ts';
import { contains, nearestIn, wholeOf, type Area } from './area.ts';
import { cellReader, findRole, putCells, startOf } from './cells.ts';
import { shiftShape, touches } from './shapes.ts';
import { forgetUnused } from './variants.ts';

export const EDGES = ['left', 'right', 'top', 'bottom'] as const;
export type Edge = (typeof EDGES)[number];

/** The level's frame with one edge moved outwards, or inwards for a negative count, within limits. */
export function frameWithEdgeMoved(level: Level, edge: Edge, cells: number): Area {
  const frame = wholeOf(level);
  if (edge === 'left' || edge === 'right') {
    const width = clamp(frame.width + cells, 1, LIMITS.columns);
    return { ...frame, width, x: edge === 'left' ? frame.width - width : 0 };
  }
  const height = clamp(frame.height + cells, 1, LIMITS.rows);
  return { ...frame, height, y: edge === 'top' ? frame.height - height : 0 };
}

function symbolsOutside(level: Level, frame: Area): Set<string> {
  const symbols = new Set<string>();
  level.rows.forEach((row, y) =>
    row.forEach((symbol, x) => {
      if (!contains(frame, { x, y })) symbols.add(symbol);
    }),
  );
  return symbols;
}

/** Crops or extends a level to `frame`. A start that would be cut off is brought inside. */
export function reframe(original: Level, frame: Area): Level {
  checkSize(frame.width, frame.height);
  const whole = wholeOf(original);
  if (frame.width === whole.width && frame.height === whole.height) return original;

  const start = cellReader(original)(startOf(original));
  const level = putCells(original, [{ ...start, ...nearestIn(frame, start) }]);
  const rows = Array.from({ length: frame.height }, (_, y) => {
    const row = level.rows[frame.y + y] ?? [];
    if (frame.x === 0 && frame.width === row.length) return row;
    return Array.from({ length: frame.width }, (_, x) => row[frame.x + x] ?? EMPTY);
  });
  const posts = findRole(level, 'sign');
  const signs = level.signs.filter((_, index) => contains(frame, posts[index] ?? frame));
  const shapes = level.shapes
    .filter((shape) => touches(shape, frame))
    .map((shape) => shiftShape(shape, { x: -frame.x, y: -frame.y }));
  const dressing = reframeDressing(level.dressing, frame);
  const art = level.art && { ...level.art, x: level.art.x - frame.x, y: level.art.y - frame.y };
  return forgetUnused(
    { ...level, art, rows, signs, shapes, dressing },
    symbolsOutside(level, frame),
  );
}
