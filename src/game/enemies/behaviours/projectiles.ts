// Whatever a shooter or a boss throws. Each owns a pool of projectiles, `hidden` until they fly.

import { ChildOf, component, tag, type Component } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import { query } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { placement } from '../../../level/layout.ts';
import { shift } from '../../../physics/move.ts';
import { DT } from '../../../physics/time.ts';
import type { Place } from '../../blueprint.ts';
import { CurrentLevel } from '../../current-level.ts';
import { emitCue } from '../../emit-cue.ts';
import { PennantHit } from '../../pennant/hit.ts';
import { boxAt, enter, face, Hitbox, State, Thing } from '../../thing.ts';
import { Hurts, Stompable, strike } from './combat.ts';

export const PROJECTILE_SIZE = 0.44;

const Projectile = component(
  'Projectile',
  { vx: 0, vy: 0, gravity: 0, ticksLeft: 0 },
  { systems: [moveProjectiles], observers: [on(PennantHit, batAway)] },
);

/** The pennant sends it back, though a stomp does not. */
export const Returnable = tag('Returnable');

/** In tiles and seconds. */
interface Flight {
  readonly vx?: number;
  readonly vy?: number;
  readonly gravity?: number;
  readonly seconds: number;
}

const Projectiles = query({ childOf: ChildOf, thing: Thing, state: State }, { with: [Projectile] });
const FlyingProjectiles = query(
  { projectile: Projectile, box: Hitbox, state: State },
  { with: [Hurts] },
);

/** Children for their owner. They are used over and over, so firing spawns nothing. */
export const projectilePool = (place: Place, size: number, kind: string): Component[][] =>
  Array.from({ length: size }, () => [
    Thing(placement({ ...place, kind })),
    Projectile(),
    Hitbox(boxAt(place, PROJECTILE_SIZE, PROJECTILE_SIZE)),
    State({ name: 'hidden' }),
  ]);

export const spareProjectile = (world: World, owner: Entity, kind: string): Entity | undefined =>
  world
    .queryAll(Projectiles)
    .find(
      ({ childOf, thing, state }) =>
        childOf.parent === owner && thing.kind === kind && state.name === 'hidden',
    )?.entity;

/** Sets a projectile flying from `box`, until it hits something or its time is up. */
export function fireProjectile(
  world: World,
  projectile: Entity,
  box: Hitbox,
  { seconds, ...flight }: Flight,
): void {
  const ticksLeft = Math.ceil(seconds / DT);
  world.add(
    projectile,
    Projectile({ ...flight, ticksLeft }),
    Hitbox(box),
    State({ name: 'fly' }),
    Hurts(),
  );
  world.setAsleep(projectile, false);
}

/** Puts a projectile back in its pool. */
function stow(world: World, projectile: Entity): void {
  enter(world.write(projectile, State), 'hidden');
  world.remove(projectile, Hurts);
}

/** Ends a projectile's flight where it is. */
export function pop(world: World, projectile: Entity): void {
  stow(world, projectile);
  emitCue(world, 'shot-pop', projectile);
}

/** What can be stomped or returned is struck. Anything else pops. */
function batAway(world: World, { entity }: EntityEvent): void {
  if (!world.has(entity, Hurts)) return;
  if (world.has(entity, Stompable) || world.has(entity, Returnable)) strike(world, entity, 'stomp');
  else pop(world, entity);
}

export function stowProjectilesOf(world: World, owner: Entity): void {
  for (const { entity, childOf } of world.queryAll(Projectiles)) {
    if (childOf.parent === owner) stow(world, entity);
  }
}

export function moveProjectiles(world: World): void {
  const { space } = world.resource(CurrentLevel);
  for (const { entity, projectile, box, state } of world.queryAwake(FlyingProjectiles)) {
    face(state, projectile.vx);
    projectile.vy += projectile.gravity * DT;
    const hit =
      shift(space, box, false, projectile.vx * DT) ?? shift(space, box, true, projectile.vy * DT);
    if (hit || --projectile.ticksLeft <= 0) pop(world, entity);
  }
}
