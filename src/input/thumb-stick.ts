import type { Point } from '../level/level.ts';
import type { Action } from './bindings.ts';
import { directionsOf } from './stick.ts';

/** A stick that appears under the thumb, wherever that lands. In CSS pixels. */
export interface ThumbStick {
  centre: Point;
  thumb: Point;
}

/** The centre trails a thumb that goes out of reach, so turning round is always a short move. */
export function dragStick({ centre }: ThumbStick, thumb: Point, reach: number): ThumbStick {
  const x = thumb.x - centre.x;
  const y = thumb.y - centre.y;
  const share = Math.min(1, reach / Math.hypot(x, y));
  return { centre: { x: thumb.x - x * share, y: thumb.y - y * share }, thumb };
}

export function steeringOf({ centre, thumb }: ThumbStick, reach: number): Action[] {
  return directionsOf((thumb.x - centre.x) / reach, (thumb.y - centre.y) / reach);
}
