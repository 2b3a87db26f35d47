import { EMPTY, widthOf, type Level } from '../../level/level.ts';

/** Columns kept on either side of the view. */
const MARGIN = 128;

/** The level with all that is far from these columns blanked. Its world is much quicker to build. */
export function excerpt(level: Level, { left, right }: { left: number; right: number }): Level {
  const [first, end] = [Math.max(0, Math.floor(left) - MARGIN), Math.ceil(right) + MARGIN];
  if (first === 0 && end >= widthOf(level)) return level;
  const rows = level.rows.map((row) => [...row].fill(EMPTY, 0, first).fill(EMPTY, end));
  return { ...level, rows };
}
