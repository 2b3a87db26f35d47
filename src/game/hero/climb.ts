import type { World } from '../../ecs/world.ts';
import { middleOf } from '../../physics/box.ts';
import { clamp } from '../../physics/math.ts';
import { slideRoundCorner } from '../../physics/move.ts';
import { DT } from '../../physics/time.ts';
import { emitCue } from '../emit-cue.ts';
import { CurrentLevel } from '../current-level.ts';
import { takeOff } from '../motion.ts';
import type { HeroContext } from './hero.ts';

const TICKS_PER_RUNG = 12;
/** Tiles. A ladder this far to one side of the hero's middle is still in reach. */
const GRASP = 0.2;
/** Tiles. An opening this far above or below is stepped into. */
const STEP_OFF_REACH = 0.46;
/** Tiles below the feet: where a ladder to climb down is looked for, */
const UNDERFOOT = 0.1;
/** and just past where a tick of climbing down would put them. */
const NEXT_RUNG = 0.11;

/** A ladder, or the one-way platform that one leads up through. */
function isRung(world: World, x: number, y: number): boolean {
  const kindAt = (down: number): string | undefined =>
    world.resource(CurrentLevel).layout.tileAt(Math.floor(x), Math.floor(y) + down)?.kind;
  return kindAt(0) === 'ladder' || (kindAt(0) === 'platform' && kindAt(1) === 'ladder');
}

/** Whether the hero is on a ladder that goes on below its feet. */
export const canClimbDown = ({ world, hero, box }: HeroContext): boolean =>
  hero.medium === 'ladder' &&
  [0, -GRASP, GRASP].some((dx) => isRung(world, box.x + dx, box.y + NEXT_RUNG));

/** Up or down takes hold of a ladder. Says whether the hero is on one. */
export function climb(context: HeroContext): boolean {
  const { world, entity, space, hero, box, motion, state, tuning, steerX, steerY } = context;
  const column =
    hero.medium === 'ladder' || wantsToGrab(context) ? ladderColumn(context) : undefined;
  if (column === undefined || (motion.grounded && steerY >= 0 && hero.medium === 'ladder')) {
    if (hero.medium === 'ladder') letGo(context);
    return false;
  }

  hero.medium = 'ladder';
  hero.jumping = false;
  const toMiddle = clamp((column + 0.5 - box.x) / DT, -tuning.climbSpeed, tuning.climbSpeed);
  // Running at a ladder with up held should climb it, not carry on past.
  motion.vx = steerY === 0 ? steerX * tuning.climbSpeed * 0.7 : toMiddle;
  motion.platformVx = motion.platformVy = 0;
  if (steerY === 0) slideRoundCorner(space, box, false, motion.vx * DT, STEP_OFF_REACH, [-1, 1]);
  takeOff(motion, -steerY * tuning.climbSpeed);
  if (steerY !== 0 && state.ticks % TICKS_PER_RUNG === 1) emitCue(world, 'climb', entity);
  return true;
}

function wantsToGrab({ world, hero, box, motion, tuning, steerY }: HeroContext): boolean {
  // Someone who has just jumped off does not want to be caught again.
  if (steerY === 0 || (hero.jumping && -motion.vy > tuning.climbSpeed)) return false;
  if (steerY < 0) return true;
  return hero.jumpBuffer === 0 && isRung(world, box.x, box.y + UNDERFOOT);
}

function ladderColumn({ world, box, steerY }: HeroContext): number | undefined {
  const feet = box.y + (steerY > 0 ? UNDERFOOT : -0.01);
  const x = [box.x, box.x - GRASP, box.x + GRASP].find(
    (at) => isRung(world, at, feet) || isRung(world, at, middleOf(box)),
  );
  return x === undefined ? undefined : Math.floor(x);
}

function letGo({ hero, motion }: HeroContext): void {
  hero.medium = 'air';
  motion.vy = Math.max(motion.vy, 0);
}
