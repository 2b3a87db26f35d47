import { approach } from '../../physics/math.ts';
import { DT } from '../../physics/time.ts';
import { emitCue } from '../emit-cue.ts';
import { Button } from '../buttons.ts';
import { takeOff } from '../motion.ts';
import { WIND_PULL, windAt } from '../terrain/updraft.ts';
import { gravityOf } from '../tuning.ts';
import type { HeroContext } from './hero.ts';
import { isWallSliding } from './walls.ts';

/** Gravity, and all that bends it: wind, letting go of jump, the apex, and walls. */
export function fall(context: HeroContext): void {
  if (rideWind(context)) return;
  const { hero, motion, tuning, held } = context;

  const holding = (held & Button.Jump) !== 0;
  if (hero.jumping && !holding && hero.minJumpTicks === 0) {
    motion.vy = Math.max(motion.vy, -tuning.releaseSpeed);
    hero.jumping = false;
  }
  if (motion.grounded || motion.vy >= tuning.hangSpeed) hero.jumping = false;

  const hanging = hero.jumping && Math.abs(motion.vy) < tuning.hangSpeed;
  const scale = hanging ? 0.5 : motion.vy > 0 ? tuning.fallGravityScale : 1;
  const pull = gravityOf(tuning) * scale * DT;

  if (isWallSliding(context)) motion.vy = approach(motion.vy, tuning.wallSlideSpeed, pull * 2);
  else motion.vy = approach(motion.vy, tuning.maxFallSpeed, pull);
}

/** Holding down dives through it. */
function rideWind({ world, entity, hero, box, motion, steerY }: HeroContext): boolean {
  const wind = steerY > 0 ? 0 : windAt(world, box);
  // Bobbing at the top goes in and out of the wind, and is not worth a sound each time.
  const caught = wind > 0 && hero.medium !== 'wind';
  if (caught && windAt(world, { ...box, y: box.y - 1 }) > 0) emitCue(world, 'updraft', entity);
  hero.medium = wind > 0 ? 'wind' : 'air';
  if (wind === 0) return false;

  hero.jumping = false;
  takeOff(motion, approach(-motion.vy, wind, WIND_PULL * DT));
  return true;
}
