import { approach } from '../../physics/math.ts';
import { DT } from '../../physics/time.ts';
import type { Turn } from './hero.ts';

export function run(turn: Turn): void {
  const { motion, tuning } = turn;
  const target = targetSpeed(turn);
  const overspeed = motion.vx * target > 0 && Math.abs(motion.vx) > tuning.runSpeed;
  const rate = overspeed ? tuning.overspeedDrag * (motion.grounded ? 3 : 1) : grip(turn, target);
  motion.vx = approach(motion.vx, target, rate * DT);
}

function targetSpeed({ hero, tuning, steerX }: Turn): number {
  if (hero.wallShy === 0) return steerX * tuning.runSpeed;
  const kicking = hero.wallShy > tuning.wallShyTicks - tuning.wallKickTicks;
  if (kicking) return -hero.kickedWall * tuning.runSpeed;
  return steerX * (steerX === hero.kickedWall ? tuning.wallReturnSpeed : tuning.runSpeed);
}

/** Tiles a second, each second. */
function grip({ motion, tuning }: Turn, target: number): number {
  const braking = target === 0;
  const firm = tuning.runSpeed / (braking ? tuning.secondsToStop : tuning.secondsToRunSpeed);
  if (motion.onIce) return firm * (braking ? tuning.iceBraking : tuning.iceGrip);
  return motion.grounded ? firm : firm * tuning.airGrip;
}
