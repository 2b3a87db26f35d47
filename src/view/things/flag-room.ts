import type { Layout } from '../../level/layout.ts';
import type { Point } from '../../level/level.ts';

/** By the open cells above the flag's own: none, one, or more. */
const SIZES = [0.45, 0.72, 1];

/** A flag shrinks under a low ceiling, and flies left if a wall or the level's edge would hide it. */
export function fitFlag(layout: Layout, { x, y }: Point): { size: number; side: number } {
  const isOpen = (column: number, row: number): boolean =>
    column >= 0 &&
    column < layout.width &&
    layout.tileAt(column, row)?.blueprint.tile?.shape !== 'block';
  let headroom = 0;
  while (headroom < SIZES.length - 1 && isOpen(x, y - headroom - 1)) headroom++;
  const clothRow = y - Math.min(headroom, 1);
  const flipped = !isOpen(x + 1, clothRow) && isOpen(x - 1, clothRow);
  return { size: SIZES[headroom] ?? 1, side: flipped ? -1 : 1 };
}
