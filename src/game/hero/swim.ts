import { middleOf } from '../../physics/box.ts';
import { approach } from '../../physics/math.ts';
import { DT } from '../../physics/time.ts';
import { emitCue } from '../emit-cue.ts';
import { Button } from '../buttons.ts';
import { flowAt } from '../current-level.ts';
import type { HeroContext } from './hero.ts';
import { jumpAs } from './jump.ts';

/** Tiles a second, each second. */
const PADDLE = 30;
const PLUNGE_DRAG = 90;
/** Tiles from the surface down to the hero's middle: afloat, and near enough to leap out. */
const FLOAT_DEPTH = 0.1;
const LEAP_DEPTH = 0.6;

/** The hero floats up, steers in any direction, and leaps out at the surface. Says if it is swimming. */
export function swim(context: HeroContext): boolean {
  const { world, entity, hero, box, motion, tuning, held, steerX, steerY } = context;
  const middle = middleOf(box);
  const leaping = hero.jumping && -motion.vy > tuning.strokeSpeed;
  const swimming = !leaping && !!flowAt(world, 'water', box.x, middle);
  if (swimming !== (hero.medium === 'water')) {
    hero.medium = swimming ? 'water' : 'air';
    emitCue(world, 'splash', entity, Math.abs(motion.vy));
  }
  if (!swimming) return false;

  hero.jumping = false;
  motion.platformVx = motion.platformVy = 0;
  motion.vx = approach(motion.vx, steerX * tuning.swimSpeed, PADDLE * DT);
  const steer = steerY || (held & Button.Jump ? -1 : 0);
  const drag = Math.abs(motion.vy) > tuning.strokeSpeed ? PLUNGE_DRAG : PADDLE;
  motion.vy = approach(motion.vy, steer * tuning.swimSpeed || -tuning.floatSpeed, drag * DT);

  const depth = flowAt(world, 'water', box.x, middle - 1) ? Infinity : middle % 1;
  hero.stroking &&= (held & Button.Jump) !== 0;
  if ((hero.jumpBuffer > 0 || hero.stroking) && depth < LEAP_DEPTH) {
    hero.stroking = false;
    jumpAs('jump', context, tuning.jumpHeight);
    return true;
  }
  if (hero.jumpBuffer > 0) stroke(context);
  motion.vy = Math.max(motion.vy, Math.min((FLOAT_DEPTH - depth) / DT, 0));
  return true;
}

function stroke({ world, entity, hero, motion, tuning }: HeroContext): void {
  hero.jumpBuffer = 0;
  hero.stroking = true;
  motion.vy = -tuning.strokeSpeed;
  emitCue(world, 'swim', entity);
}
