import { trait } from '../../../ecs/component.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import { on, type World } from '../../../ecs/world.ts';
import { CurrentLevel } from '../../current-level.ts';
import { emitCue } from '../../emit-cue.ts';
import { gravityOf, HeroTuning, speedToRise } from '../../hero/tuning.ts';
import { Motion, takeOff } from '../../motion.ts';
import { Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { Attacked, AttackStyle, needsAttacks } from './attacks.ts';
import { EnemyLanded, OnFoot } from './on-foot.ts';
import { rest } from './rest.ts';

export const HopTuning = tuning('hop', {
  /** Tiles. It will not hop to where the ground is further down than this. */
  safeDrop: 3,
});

/** Attacks by jumping ahead, or on the spot if ahead is a pit. Both are in tiles. */
export const Hops = trait<{ height: number; distance: number }>('Hops', {
  requires: () => [OnFoot(), AttackStyle()],
  observers: [needsAttacks, on(Attacked, hop), on(EnemyLanded, land)],
});

function hop(world: World, { entity }: EntityEvent): void {
  const [hops, box] = [world.require(entity, Hops), world.require(entity, Hitbox)];
  const [motion, state] = [world.require(entity, Motion), world.require(entity, State)];
  if (!motion.grounded) return;

  const gravity = gravityOf(world.resource(HeroTuning));
  const speed = speedToRise(hops.height, gravity);
  const apex = {
    ...box,
    x: box.x + state.facing * hops.distance,
    y: box.y - hops.height,
    width: 0.1,
  };
  const { safeDrop } = world.resource(HopTuning);
  const safe = world.resource(CurrentLevel).space.sweepY(apex, hops.height + safeDrop);
  takeOff(motion, speed);
  motion.vx = safe ? (state.facing * hops.distance * gravity) / (2 * speed) : 0;
}

function land(world: World, { entity }: EntityEvent): void {
  const [motion, state] = [world.write(entity, Motion), world.write(entity, State)];
  if (!motion || state?.name !== 'attack') return;
  motion.vx = 0;
  rest(world, entity);
  emitCue(world, 'land', entity);
}
