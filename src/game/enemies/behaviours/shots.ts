// Whatever a shooter or a boss throws. Each owns a pool of shots, `hidden` until they fly.

import { ChildOf, component, type Entity, type Part } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { shift } from '../../../physics/move.ts';
import { DT } from '../../../physics/time.ts';
import { announce } from '../../announce.ts';
import type { Place } from '../../blueprint.ts';
import { Course } from '../../course.ts';
import { Box, boxAt, enter, face, State, Thing } from '../../thing.ts';
import { Hurts } from './combat.ts';

export const SHOT_SIZE = 0.44;

const Shot = component('Shot', { vx: 0, vy: 0, gravity: 0, ticksLeft: 0 });

/** In tiles and seconds. */
interface Flight {
  readonly vx?: number;
  readonly vy?: number;
  readonly gravity?: number;
  readonly seconds: number;
}

const Shots = query({ childOf: ChildOf, thing: Thing, state: State }, { with: [Shot] });
const FlyingShots = query({ shot: Shot, box: Box, state: State }, { with: [Hurts] });

/** Children for their owner. They are used over and over, so firing spawns nothing. */
export const shotPool = (place: Place, size: number, kind: string): Part[][] =>
  Array.from({ length: size }, () => [
    Thing({ ...place, kind }),
    Shot(),
    Box(boxAt(place, SHOT_SIZE, SHOT_SIZE)),
    State({ name: 'hidden' }),
  ]);

export const spareShot = (world: World, owner: Entity, kind: string): Entity | undefined =>
  world
    .all(Shots)
    .find(
      ({ childOf, thing, state }) =>
        childOf.parent === owner && thing.kind === kind && state.name === 'hidden',
    )?.entity;

/** Sets a shot flying from `box`, until it hits something or its time is up. */
export function letFly(world: World, shot: Entity, box: Box, { seconds, ...flight }: Flight): void {
  const ticksLeft = Math.ceil(seconds / DT);
  world.add(shot, Shot({ ...flight, ticksLeft }), Box(box), State({ name: 'fly' }), Hurts());
  world.setAsleep(shot, false);
}

/** Puts a shot back in its pool. */
function stow(world: World, shot: Entity): void {
  enter(world.get(shot, State), 'hidden');
  world.remove(shot, Hurts);
}

/** Ends a shot's flight where it is. */
export function pop(world: World, shot: Entity): void {
  stow(world, shot);
  announce(world, 'shot-pop', shot);
}

export function stowShotsOf(world: World, owner: Entity): void {
  for (const { entity, childOf } of world.all(Shots)) {
    if (childOf.parent === owner) stow(world, entity);
  }
}

export function moveShots(world: World): void {
  const { space } = world.resource(Course);
  for (const { entity, shot, box, state } of world.query(FlyingShots)) {
    face(state, shot.vx);
    shot.vy += shot.gravity * DT;
    const hit = shift(space, box, false, shot.vx * DT) ?? shift(space, box, true, shot.vy * DT);
    if (hit || --shot.ticksLeft <= 0) pop(world, entity);
  }
}
