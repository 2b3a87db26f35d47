import { component } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import { query } from '../../../ecs/query.ts';
import { overlaps } from '../../../physics/box.ts';
import { length } from '../../../physics/math.ts';
import { slideRoundCorner } from '../../../physics/move.ts';
import { DT } from '../../../physics/time.ts';
import { emitCue } from '../../emit-cue.ts';
import { Health, strike } from '../../enemies/behaviours/combat.ts';
import {
  Barrel,
  BarrelTuning,
  isLoaded,
  notchAfter,
  seatIn,
  stepOf,
} from '../../machines/barrel.ts';
import { takeOff } from '../../motion.ts';
import { enter, Hitbox, State } from '../../thing.ts';
import { Leapt } from '../hero.ts';
import { carryTo, fling, gripOf, keepsUp } from './grip.ts';
import type { HeroContext, Move } from './move.ts';

/** A hero's flight from a barrel: its direction, one tile long, and the tiles that are left of it. */
export const Blast = component('Blast', { dx: 0, dy: 0, left: 0 });

const Victims = query({ box: Hitbox }, { with: [Health] });

/** Inside a barrel, where no enemy can reach. */
export const barrelMove: Move = {
  name: 'barrel',
  pose: 'barrel',
  supports: true,
  keepsJump: true,
  canEnter: () => false,
  canStay: keepsUp,

  update(context) {
    const { world, hero } = context;
    const { loadTicks, autoTicks } = world.resource(BarrelTuning);
    const { held } = gripOf(context);
    const { ticks } = world.require(held, State);
    carryTo(context, seatIn(world.require(held, Hitbox)), 1);
    const isDue = world.require(held, Barrel).auto
      ? ticks >= autoTicks
      : hero.jumpBuffer > 0 && ticks >= loadTicks;
    if (isDue) fire(context, held);
  },

  exit: (context) => fling(context, 0, 0),
  passesLedges: () => true,
};

function fire(context: HeroContext, held: Entity): void {
  const { world, entity, hero } = context;
  const [barrel, state] = [world.require(held, Barrel), world.require(held, State)];
  const { x, y } = stepOf(notchAfter(barrel, state.ticks));
  const cell = length(x, y);
  world.add(entity, Blast({ dx: x / cell, dy: y / cell, left: barrel.range * cell }));
  Object.assign(hero, { move: blastMove.name, jumpBuffer: 0, coyote: 0 });
  blastMove.update(context);
  // With another hero still inside, it goes on turning.
  if (!isLoaded(world, held)) enter(state, 'fired');
  emitCue(world, 'blast', held);
}

/** Fired from a barrel: straight, with no gravity, until its range is up or a wall is met. */
export const blastMove: Move = {
  name: 'blast',
  pose: 'blast',
  isForced: true,
  keepsJump: true,
  canEnter: () => false,

  canStay({ world, entity, motion }) {
    const { dx, dy, left } = world.require(entity, Blast);
    const isStopped = (dx !== 0 && motion.vx === 0) || (dy !== 0 && motion.vy === 0);
    return left > 0 && !isStopped;
  },

  update({ world, entity, space, box, motion }) {
    const { blastSpeed, cornerReach } = world.resource(BarrelTuning);
    const blast = world.require(entity, Blast);
    const stride = blastSpeed * DT;
    blast.left -= stride;
    motion.vx = blast.dx * blastSpeed;
    takeOff(motion, -blast.dy * blastSpeed);
    if (blast.dx === 0 || blast.dy === 0)
      slideRoundCorner(
        space,
        box,
        blast.dx === 0,
        (blast.dx + blast.dy) * stride,
        cornerReach,
        [-1, 1],
      );
    for (const victim of world.queryAwake(Victims))
      if (overlaps(box, victim.box, stride)) strike(world, victim.entity, 'defeat');
  },

  exit(context) {
    const { world, entity, motion } = context;
    const { exitSpeed, blastSpeed } = world.resource(BarrelTuning);
    fling(context, (motion.vx * exitSpeed) / blastSpeed, (motion.vy * exitSpeed) / blastSpeed);
    world.emit(Leapt, { entity });
  },
};
