import type { Direction } from '../ui/menu-action.ts';

/** Worn sticks rest as far as a quarter of the way out. */
const DEAD_ZONE = 0.35;
/** The share of the tilt that an axis needs. Up and down ask more: down with jump drops the hero. */
const SIDEWAYS_SHARE = 0.38;
const UPRIGHT_SHARE = 0.55;

/** Which ways a stick points, real or drawn. Full tilt is 1, and y is down. */
export function directionsOf(x: number, y: number): Direction[] {
  const tilt = Math.hypot(x, y);
  const directions: Direction[] = [];
  if (tilt < DEAD_ZONE) return directions;
  if (Math.abs(x) > tilt * SIDEWAYS_SHARE) directions.push(x < 0 ? 'left' : 'right');
  if (Math.abs(y) > tilt * UPRIGHT_SHARE) directions.push(y < 0 ? 'up' : 'down');
  return directions;
}
