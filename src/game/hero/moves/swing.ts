import type { Point } from '../../../level/level.ts';
import { approach, clamp, cos, sin } from '../../../physics/math.ts';
import { DT } from '../../../physics/time.ts';
import { emitCue } from '../../emit-cue.ts';
import { Pivot } from '../../machines/links.ts';
import { pointOnRope, Rope, RopeTuning } from '../../machines/rope.ts';
import { ClimbTuning } from './climb.ts';
import { carryTo, fling, gripOf, hangingFrom, keepsUp } from './grip.ts';
import type { HeroContext, Move } from './move.ts';

/** The velocity of the part of the rope that is held. */
function velocityOf(context: HeroContext): Point {
  const { held, along } = gripOf(context);
  const { angle, spin } = context.world.require(held, Pivot);
  return { x: spin * along * cos(angle), y: -spin * along * sin(angle) };
}

function slip(context: HeroContext, { span }: Rope): void {
  const { world, state } = context;
  const { slipTicks, slipShare, slipSpeed } = world.resource(RopeTuning);
  const grip = gripOf(context);
  const isNew = state.name !== swingMove.pose || state.ticks < slipTicks;
  if (!isNew || grip.along >= span * slipShare) return;
  const along = approach(grip.along, span * slipShare, slipSpeed * DT);
  world.require(grip.held, Pivot).spin *= grip.along / along;
  grip.along = along;
}

/** On a rope. Up and down climb it, and down with jump lets go. */
export const swingMove: Move = {
  name: 'swing',
  pose: 'swing',
  supports: true,
  canEnter: () => false,

  canStay: (context) =>
    !context.motion.grounded &&
    keepsUp(context) &&
    !(context.steerY > 0 && context.hero.jumpBuffer > 0),

  update(context) {
    const { world, entity, space, box, state, steerY } = context;
    const { climbSpeed, shortest } = world.resource(RopeTuning);
    const grip = gripOf(context);
    const [rope, { angle }] = [world.require(grip.held, Rope), world.require(grip.held, Pivot)];
    if (steerY === 0) slip(context, rope);
    const climb = steerY * climbSpeed * DT;
    const along = clamp(grip.along + climb, Math.min(shortest, rope.span), rope.span);
    if (along !== grip.along && (steerY > 0 || !space.sweepY(box, climb))) {
      grip.along = along;
      if (state.ticks % world.resource(ClimbTuning).ticksPerRung === 1)
        emitCue(world, 'climb', entity);
    }
    carryTo(context, hangingFrom(world, pointOnRope(rope, angle, grip.along)));
  },

  exit(context) {
    const { x, y } = velocityOf(context);
    fling(context, x, y);
    context.hero.jumpBuffer = context.hero.coyote = 0;
  },

  onJump(context) {
    const { world, motion, tuning, steerX } = context;
    const { jumpBoost, jumpLift } = world.resource(RopeTuning);
    const { x, y } = velocityOf(context);
    // The way that is held wins over the swing, so that a late jump still goes where it was meant to.
    const speed = steerX === 0 ? x : steerX * Math.max(steerX * x, tuning.runSpeed);
    fling(context, speed * jumpBoost, 0);
    motion.platformVy = y * jumpLift;
  },

  passesLedges: () => true,
};
