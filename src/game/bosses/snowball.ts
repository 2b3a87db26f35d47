import { ChildOf, tag, type Component } from '../../ecs/component.ts';
import type { EntityEvent } from '../../ecs/event.ts';
import { query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { overlaps } from '../../physics/box.ts';
import { shift } from '../../physics/move.ts';
import { DT } from '../../physics/time.ts';
import type { Place } from '../blueprint.ts';
import { CurrentLevel } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { Hurts, Stompable, Struck } from '../enemies/behaviours/combat.ts';
import {
  fireProjectile,
  pop,
  projectilePool,
  spareProjectile,
} from '../enemies/behaviours/projectiles.ts';
import { enter, face, Hitbox, State } from '../thing.ts';
import { tuning } from '../versioned.ts';
import { findBoss, type BossAction } from './boss.ts';
import { isDangerous } from './damage.ts';
import { stun } from './routine.ts';

/** Tiles. */
const SIZE = 1.25;

export const SnowballTuning = tuning('snowball', { returnSpeed: 15, maxReturnTicks: 100 });

/** A shot that a stomp sends back, to bowl over whoever rolled it. */
const Snowball = tag('Snowball', {
  systems: [rollSnowballsBack],
  observers: [on(Struck, rebound)],
});

const Snowballs = query({ childOf: ChildOf, box: Hitbox, state: State }, { with: [Snowball] });

export const snowballPool = (place: Place): Component[][] =>
  projectilePool(place, 2, 'snowball').map((components) => [...components, Snowball()]);

export const rollSnowball =
  (speed: number): BossAction =>
  (world, { entity, arena, box, state }) => {
    const ball = spareProjectile(world, entity, 'snowball');
    if (ball === undefined) return;
    const from = { x: box.x, y: box.y, width: SIZE, height: SIZE };
    shift(world.resource(CurrentLevel).space, from, false, state.facing * SIZE);
    const seconds = (arena.right - arena.left) / speed;
    fireProjectile(world, ball, from, { vx: state.facing * speed, seconds });
    world.add(ball, Stompable());
  };

export function rollSnowballsBack(world: World): void {
  const { returnSpeed, maxReturnTicks } = world.resource(SnowballTuning);
  const { space } = world.resource(CurrentLevel);
  for (const { entity, childOf, box, state } of world.queryAwake(Snowballs)) {
    if (state.name !== 'fly') world.remove(entity, Stompable);
    const owner = state.name === 'return' ? findBoss(world, childOf.parent) : undefined;
    if (!owner) continue;

    face(state, owner.box.x - box.x);
    const wall = shift(space, box, false, state.facing * returnSpeed * DT);
    const strikes = overlaps(box, owner.box);
    if (strikes && isDangerous(owner)) stun(world, owner);
    if (strikes || wall || state.ticks >= maxReturnTicks) pop(world, entity);
  }
}

export function rebound(world: World, { entity }: EntityEvent): void {
  enter(world.write(entity, State), 'return');
  world.remove(entity, Hurts);
  emitCue(world, 'rebound', entity);
}
