import type { World } from '../../../ecs/world.ts';
import { middleOf } from '../../../physics/box.ts';
import { clamp } from '../../../physics/math.ts';
import { slideRoundCorner } from '../../../physics/move.ts';
import { DT } from '../../../physics/time.ts';
import { CurrentLevel } from '../../current-level.ts';
import { emitCue } from '../../emit-cue.ts';
import { takeOff } from '../../motion.ts';
import { tuning } from '../../versioned.ts';
import type { HeroContext, Move } from './move.ts';

export const ClimbTuning = tuning('climb', {
  speed: 6,
  /** Share of that at which the hero edges sideways. */
  sidewaysScale: 0.7,
  ticksPerRung: 12,
  /** Tiles. A ladder this far to one side of the hero's middle is still in reach. */
  grasp: 0.2,
  /** Tiles. An opening this far above or below is stepped into. */
  stepOffReach: 0.46,
  /** Tiles below the feet: where a ladder to climb down is looked for, */
  underfoot: 0.1,
  /** and just past where a tick of climbing down would put them. */
  nextRung: 0.11,
});

/** Up or down takes hold of a ladder. */
export const climbMove: Move = {
  name: 'climb',
  pose: 'climb',
  supports: true,

  canEnter: (context) => wantsToGrab(context) && ladderColumn(context) !== undefined,

  canStay: (context) =>
    !(context.motion.grounded && context.steerY >= 0) && ladderColumn(context) !== undefined,

  update(context) {
    const { world, entity, space, hero, box, motion, state, steerX, steerY } = context;
    const { speed, sidewaysScale, stepOffReach, ticksPerRung } = world.resource(ClimbTuning);
    hero.medium = 'air';
    hero.jumping = false;
    const toMiddle = clamp(((ladderColumn(context) ?? 0) + 0.5 - box.x) / DT, -speed, speed);
    // Running at a ladder with up held should climb it, not carry on past.
    motion.vx = steerY === 0 ? steerX * speed * sidewaysScale : toMiddle;
    motion.platformVx = motion.platformVy = 0;
    if (steerY === 0) slideRoundCorner(space, box, false, motion.vx * DT, stepOffReach, [-1, 1]);
    takeOff(motion, -steerY * speed);
    if (steerY !== 0 && state.ticks % ticksPerRung === 1) emitCue(world, 'climb', entity);
  },

  exit({ motion }) {
    motion.vy = Math.max(motion.vy, 0);
  },

  passesLedges({ world, box }) {
    const { grasp, nextRung } = world.resource(ClimbTuning);
    return [0, -grasp, grasp].some((dx) => isRung(world, box.x + dx, box.y + nextRung));
  },
};

/** A ladder, or the one-way platform that one leads up through. */
function isRung(world: World, x: number, y: number): boolean {
  const kindAt = (down: number): string | undefined =>
    world.resource(CurrentLevel).layout.tileAt(Math.floor(x), Math.floor(y) + down)?.kind;
  return kindAt(0) === 'ladder' || (kindAt(0) === 'platform' && kindAt(1) === 'ladder');
}

function wantsToGrab({ world, hero, box, motion, steerY }: HeroContext): boolean {
  if (steerY === 0) return false;
  const { speed, underfoot } = world.resource(ClimbTuning);
  // Someone who has just jumped off does not want to be caught again.
  if (hero.jumping && -motion.vy > speed) return false;
  return steerY < 0 || (hero.jumpBuffer === 0 && isRung(world, box.x, box.y + underfoot));
}

function ladderColumn({ world, box, steerY }: HeroContext): number | undefined {
  const { grasp, underfoot } = world.resource(ClimbTuning);
  const feet = box.y + (steerY > 0 ? underfoot : -0.01);
  const x = [box.x, box.x - grasp, box.x + grasp].find(
    (at) => isRung(world, at, feet) || isRung(world, at, middleOf(box)),
  );
  return x === undefined ? undefined : Math.floor(x);
}
