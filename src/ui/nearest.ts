import type { Rect } from '../view/geometry.ts';
import type { Direction } from './menu-action.ts';

/** A step sideways counts for more than a step forward, so that rows and columns are kept to. */
const SIDEWAYS_COST = 3;
const OFF_CENTRE_COST = 0.05;

/** Turns the page so that `direction` points down. */
function turned({ left, top, right, bottom }: Rect, direction: Direction): Rect {
  switch (direction) {
    case 'down':
      return { left, right, top, bottom };
    case 'up':
      return { left, right, top: -bottom, bottom: -top };
    case 'right':
      return { left: top, right: bottom, top: left, bottom: right };
    case 'left':
      return { left: top, right: bottom, top: -right, bottom: -left };
  }
}

function costOfStepDown(from: Rect, to: Rect): number {
  const isBelow = (to.top + to.bottom) / 2 > from.bottom && to.top > (from.top + from.bottom) / 2;
  if (!isBelow) return Infinity;
  const sideways = Math.max(0, to.left - from.right, from.left - to.right);
  const offCentre = Math.abs(to.left + to.right - from.left - from.right) / 2;
  return Math.max(0, to.top - from.bottom) + sideways * SIDEWAYS_COST + offCentre * OFF_CENTRE_COST;
}

/** The index of the box that a step from `from` should land on, or -1 if none lies that way. */
export function nearest(from: Rect, boxes: readonly Rect[], direction: Direction): number {
  const costs = boxes.map((box) => costOfStepDown(turned(from, direction), turned(box, direction)));
  const least = Math.min(...costs);
  return least === Infinity ? -1 : costs.indexOf(least);
}
