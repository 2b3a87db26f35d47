import { component, type AnyComponentType, type ValueOf } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import { on, type World } from '../../../ecs/world.ts';
import { length } from '../../../physics/math.ts';
import { slideRoundCorner } from '../../../physics/move.ts';
import { DT } from '../../../physics/time.ts';
import { emitCue } from '../../emit-cue.ts';
import { tuning } from '../../versioned.ts';
import { Hero, PoweredUp, Refreshed, Respawned } from '../hero.ts';
import type { HeroContext, Move } from './move.ts';

export const DashTuning = tuning('dash', {
  speed: 21,
  ticks: 10,
  restTicks: 10,
  /** Tiles. A corner that is clipped by no more than this is slid round. */
  cornerReach: 0.46,
  /** The speed that a jump out of a dash keeps. */
  jumpSpeed: 13,
});

export const Dash = component(
  'Dash',
  {
    ready: true,
    /** Left of the dash under way, and then of the rest that follows it. */
    ticks: 0,
    rest: 0,
    /** Its direction, one tile long. */
    dx: 0,
    dy: 0,
  },
  { observers: [on(Refreshed, refill), on(Respawned, resetDash), on(PoweredUp, cancelDash)] },
);

/** A straight burst in any of eight directions, with no gravity. */
export const dashMove: Move = {
  name: 'dash',
  pose: 'dash',
  isForced: true,

  countDown({ world, entity, move }) {
    const dash = world.write(entity, Dash);
    if (dash && move === dashMove) dash.ticks--;
    else if (dash && dash.rest > 0) dash.rest--;
  },

  canEnter({ world, entity, hero }) {
    const dash = hero.dashBuffer > 0 ? world.read(entity, Dash) : undefined;
    return dash?.ready === true && dash.rest === 0;
  },

  canStay: (context) => dashOf(context).ticks > 0,

  enter(context) {
    const { world, entity, hero, motion, state, steerX, steerY } = context;
    const { ticks, restTicks } = world.resource(DashTuning);
    // There is no dashing into the floor: down counts for nothing there.
    const dy = motion.grounded ? Math.min(steerY, 0) : steerY;
    const dx = steerX === 0 && dy === 0 ? state.facing : steerX;
    const aim = { dx: dx / length(dx, dy), dy: dy / length(dx, dy) };
    // The rest counts down before it is looked at, so it starts one higher.
    Object.assign(dashOf(context), { ready: false, ticks, rest: restTicks + 1 }, aim);

    hero.dashBuffer = hero.wallJumpLockout = motion.platformVx = 0;
    hero.jumping = false;
    if (dy < 0) hero.coyote = 0;
    emitCue(world, 'dash', entity);
  },

  update(context) {
    const { world, space, box, motion } = context;
    const { dx, dy } = dashOf(context);
    const { speed, cornerReach } = world.resource(DashTuning);
    motion.vx = dx * speed;
    motion.vy = dy * speed;
    // Only a straight dash looks for a way round: a diagonal one slides along what it meets.
    if (dx !== 0 && dy !== 0) return;
    const vertical = dx === 0;
    const stride = (dx + dy) * speed * DT;
    if (vertical || space.sweepX(box, stride)?.slope === 0) {
      slideRoundCorner(space, box, vertical, stride, cornerReach, [-1, 1]);
    }
  },

  exit(context) {
    const { motion, tuning } = context;
    const { dx, dy } = dashOf(context);
    motion.vx = Math.sign(dx) * tuning.runSpeed;
    if (dy < 0) motion.vy = dy * tuning.runSpeed;
  },

  onJump(context) {
    context.motion.vx = dashOf(context).dx * context.world.resource(DashTuning).jumpSpeed;
  },
};

const dashOf = ({ world, entity }: HeroContext): ValueOf<typeof Dash> =>
  world.require(entity, Dash);

function refill(world: World, { entity }: EntityEvent): void {
  const dash = world.require(entity, Dash);
  if (dash.ready || world.read(entity, Hero)?.move === dashMove.name) return;
  dash.ready = true;
  emitCue(world, 'refill', entity);
}

function resetDash(world: World, { entity }: EntityEvent): void {
  world.add(entity, Dash());
}

/** A fresh dash replaces the one under way, which leaves the hero its speed. */
function cancelDash(
  world: World,
  { entity, power }: { entity: Entity; power: AnyComponentType },
): void {
  const hero = world.require(entity, Hero);
  if (power === Dash && hero.move === dashMove.name) hero.move = 'run';
}
