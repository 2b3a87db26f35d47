import { ChildOf, tag, type Component } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { overlaps } from '../../physics/box.ts';
import { shift } from '../../physics/move.ts';
import { DT } from '../../physics/time.ts';
import { emitCue } from '../emit-cue.ts';
import type { Place } from '../blueprint.ts';
import { CurrentLevel } from '../current-level.ts';
import { Hurts, Stompable, Struck } from '../enemies/behaviours/combat.ts';
import {
  fireProjectile,
  pop,
  projectilePool,
  spareProjectile,
} from '../enemies/behaviours/projectiles.ts';
import type { Feature } from '../phases.ts';
import { Hitbox, enter, face, State } from '../thing.ts';
import { findBoss, type BossAction } from './boss.ts';
import { stun } from './routine.ts';
import { isDangerous } from './damage.ts';

/** Tiles. */
const SIZE = 1.25;
/** Tiles a second. */
const RETURN_SPEED = 15;
const LONGEST_RETURN_TICKS = 100;

/** A shot that a stomp sends back, to bowl over whoever rolled it. */
const Snowball = tag('Snowball');

const Snowballs = query({ childOf: ChildOf, box: Hitbox, state: State }, { with: [Snowball] });

export const snowballPool = (place: Place): Component[][] =>
  projectilePool(place, 2, 'snowball').map((parts) => [...parts, Snowball()]);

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

function rollBack(world: World): void {
  const { space } = world.resource(CurrentLevel);
  for (const { entity, childOf, box, state } of world.queryAwake(Snowballs)) {
    if (state.name !== 'fly') world.remove(entity, Stompable);
    const owner = state.name === 'return' ? findBoss(world, childOf.parent) : undefined;
    if (!owner) continue;

    face(state, owner.box.x - box.x);
    const wall = shift(space, box, false, state.facing * RETURN_SPEED * DT);
    const strikes = overlaps(box, owner.box);
    if (strikes && isDangerous(owner)) stun(world, owner);
    if (strikes || wall || state.ticks >= LONGEST_RETURN_TICKS) pop(world, entity);
  }
}

export const snowballs: Feature = (world, schedule) => {
  schedule.add('enemies', rollBack);
  world.observeOn(Snowball, Struck, (world, { entity }) => {
    enter(world.write(entity, State), 'return');
    world.remove(entity, Hurts);
    emitCue(world, 'rebound', entity);
  });
};
