// How far the hero and moving things get, for the surveys.

import { gravityOf, type Feel } from '../../game/hero/tuning.ts';
import type { Hitbox } from '../../game/thing.ts';
import type { Route } from '../../game/route.ts';

/** Tiles. In the wind a sail hardly sinks, which the grid can only put as a slight lift. */
export const SAIL_BOOST = 0.1;

/** Tiles that the hero still rises when going up at this speed. */
export const riseAt = (speed: number, tuning: Feel): number =>
  (speed * speed) / (2 * gravityOf(tuning));

/** All the room that a box takes up along its route. */
export const sweptBy = (box: Readonly<Hitbox>, { x, y, dx, dy }: Route): Hitbox => ({
  x: x + dx / 2,
  y: y + Math.max(dy, 0),
  width: box.width + Math.abs(dx),
  height: box.height + Math.abs(dy),
});
