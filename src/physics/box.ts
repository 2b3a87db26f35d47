import type { Point } from '../level/level.ts';

/** An upright rectangle, placed by its middle (`x`) and its feet (`y`). */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const leftOf = (box: Readonly<Box>): number => box.x - box.width / 2;
export const rightOf = (box: Readonly<Box>): number => box.x + box.width / 2;
export const topOf = (box: Readonly<Box>): number => box.y - box.height;
export const middleOf = (box: Readonly<Box>): number => box.y - box.height / 2;

/** A positive `margin` also counts near misses. A negative one needs that much overlap. */
export function overlaps(a: Readonly<Box>, b: Readonly<Box>, margin = 0): boolean {
  return (
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 + margin &&
    a.y - a.height < b.y + margin &&
    b.y - b.height < a.y + margin
  );
}

/** Clockwise from the top left. */
export const cornersOf = (box: Readonly<Box>): Point[] => [
  { x: leftOf(box), y: topOf(box) },
  { x: rightOf(box), y: topOf(box) },
  { x: rightOf(box), y: box.y },
  { x: leftOf(box), y: box.y },
];

export function boundsOf(points: readonly Point[]): Box {
  let left = Infinity;
  let right = -Infinity;
  let top = Infinity;
  let bottom = -Infinity;
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { x: (left + right) / 2, y: bottom, width: right - left, height: bottom - top };
}
