import { isSmooth } from '../../physics/terrain.ts';
import type { HeroContext } from './moves/move.ts';

/** Whether there is a wall to grip within `reach` on one side. Ice, metal and the level's sides give none. */
export function hasWall({ space, box, tuning }: HeroContext, side: number, reach: number): boolean {
  const hit = space.sweepX(box, side * reach);
  if (!hit || isSmooth(hit.cell)) return false;
  return Math.abs(hit.slope) <= tuning.maxWallLean;
}

export function isWallSliding(context: HeroContext): boolean {
  const { motion, steerX } = context;
  return !motion.grounded && motion.vy > 0 && steerX !== 0 && hasWall(context, steerX, 0.02);
}
