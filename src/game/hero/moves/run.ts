import { approach } from '../../../physics/math.ts';
import { DT } from '../../../physics/time.ts';
import { Button } from '../../buttons.ts';
import { setMedium } from '../medium.ts';
import { steer } from '../steer.ts';
import { gravityOf } from '../tuning.ts';
import { isWallSliding } from '../walls.ts';
import type { HeroContext, Move } from './move.ts';

/** On foot or in the air, with nothing but gravity and steering. */
export const runMove: Move = {
  name: 'run',
  canEnter: () => true,
  update(context) {
    setMedium(context, 'air');
    steer(context);
    fall(context);
  },
};

/** Gravity, and all that bends it: letting go of jump, the apex, and walls. */
function fall(context: HeroContext): void {
  const { hero, motion, tuning, input } = context;

  const holding = (input.held & Button.Jump) !== 0;
  if (hero.jumping && !holding && hero.minJumpTicks === 0) {
    motion.vy = Math.max(motion.vy, -tuning.releaseSpeed);
    hero.jumping = false;
  }
  if (motion.grounded || motion.vy >= tuning.hangSpeed) hero.jumping = false;

  const hanging = hero.jumping && Math.abs(motion.vy) < tuning.hangSpeed;
  const scale = hanging ? tuning.hangGravityScale : motion.vy > 0 ? tuning.fallGravityScale : 1;
  const pull = gravityOf(tuning) * scale * DT;

  if (isWallSliding(context)) motion.vy = approach(motion.vy, tuning.wallSlideSpeed, pull * 2);
  else motion.vy = approach(motion.vy, tuning.maxFallSpeed, pull);
}
