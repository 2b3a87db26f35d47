import { Cell } from '../../physics/terrain.ts';
import type { Turn } from './hero.ts';

/** Run over rise. A surface that leans more than this is a slope. */
const MOST_LEAN = 0.4;

/** Whether there is a wall to grip within `reach` on one side. Ice and the level's sides give none. */
export function hasWall({ space, box }: Turn, side: number, reach: number): boolean {
  const hit = space.sweepX(box, side * reach);
  if (!hit || hit.cell === Cell.Boundary || hit.cell === Cell.Ice) return false;
  return Math.abs(hit.slope) <= MOST_LEAN;
}

export function isWallSliding(turn: Turn): boolean {
  const { motion, steerX } = turn;
  return !motion.grounded && motion.vy > 0 && steerX !== 0 && hasWall(turn, steerX, 0.02);
}
