import { approach } from '../../physics/math.ts';
import { DT } from '../../physics/time.ts';
import { sideWindAt, SideWindTuning } from '../terrain/side-wind.ts';
import type { HeroContext } from './moves/move.ts';

/** Speeds up, slows down or turns, by the direction held and the wind. */
export function steer(context: HeroContext): void {
  const { motion, tuning } = context;
  const target = targetSpeed(context) + drift(context);
  const overspeed = motion.vx * target > 0 && Math.abs(motion.vx) > tuning.runSpeed;
  const rate = overspeed
    ? tuning.overspeedDrag * (motion.grounded ? tuning.groundOverspeedScale : 1)
    : grip(context, target);
  motion.vx = approach(motion.vx, target, rate * DT);
}

function targetSpeed({ hero, tuning, steerX }: HeroContext): number {
  if (hero.wallJumpLockout === 0) return steerX * tuning.runSpeed;
  const kicking = hero.wallJumpLockout > tuning.wallJumpLockoutTicks - tuning.wallKickTicks;
  if (kicking) return -hero.kickedWall * tuning.runSpeed;
  return steerX * (steerX === hero.kickedWall ? tuning.wallReturnSpeed : tuning.runSpeed);
}

/** What a side wind adds. It does not move a hero who stands still. */
function drift({ world, box, motion, move, steerX }: HeroContext): number {
  const wind = sideWindAt(world, box);
  if (wind === 0 || move.catchesWind) return wind;
  const { groundShare, airShare } = world.resource(SideWindTuning);
  return wind * (motion.grounded ? groundShare * Math.abs(steerX) : airShare);
}

/** Tiles a second, each second. */
function grip({ motion, tuning }: HeroContext, target: number): number {
  const braking = target === 0;
  const firm = tuning.runSpeed / (braking ? tuning.secondsToStop : tuning.secondsToRunSpeed);
  if (motion.onIce) return firm * (braking ? tuning.iceBraking : tuning.iceGrip);
  return motion.grounded ? firm : firm * tuning.airGrip;
}
