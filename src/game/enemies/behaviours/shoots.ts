import { ChildOf, component, trait, type Entity, type Part } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { middleOf } from '../../../physics/box.ts';
import { shift } from '../../../physics/move.ts';
import { DT } from '../../../physics/time.ts';
import { announce } from '../../announce.ts';
import type { Place } from '../../blueprint.ts';
import { Course } from '../../course.ts';
import type { Feature } from '../../phases.ts';
import { Box, boxAt, enter, face, State, Thing } from '../../thing.ts';
import { Attacked } from './attacks.ts';
import { Hurts } from './combat.ts';

const SHOT_SIZE = 0.44;
const RECOIL_TICKS = 16;

/** Attacks by firing one of its pooled shots straight ahead. */
export const Shoots = trait<{ speed: number; range: number }>('Shoots');

export const Shot = component('Shot', { vx: 0, vy: 0, gravity: 0, ticksLeft: 0 });

/** In tiles and seconds. */
interface Flight {
  readonly vx?: number;
  readonly vy?: number;
  readonly gravity?: number;
  readonly seconds: number;
}

const Shooters = query({ state: State }, { with: [Shoots] });
const Shots = query({ childOf: ChildOf, thing: Thing, state: State }, { with: [Shot] });
const FlyingShots = query({ shot: Shot, box: Box, state: State }, { with: [Hurts] });

/** Children for a shooter. They are used over and over, so firing spawns nothing. */
export const shotPool = (place: Place, size: number, kind = 'shot'): Part[][] =>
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
export function loose(world: World, shot: Entity, box: Box, { seconds, ...flight }: Flight): void {
  const ticksLeft = Math.ceil(seconds / DT);
  world.add(shot, Shot({ ...flight, ticksLeft }), Box(box), State({ name: 'fly' }), Hurts());
  world.setAsleep(shot, false);
}

/** Fires from the middle of `owner`, if it has a shot to spare. */
function fire(world: World, owner: Entity, flight: Flight): void {
  const [from, shot] = [world.peek(owner, Box), spareShot(world, owner, 'shot')];
  if (!from || shot === undefined) return;
  const box = { x: from.x, y: middleOf(from) + SHOT_SIZE / 2, width: SHOT_SIZE, height: SHOT_SIZE };
  loose(world, shot, box, flight);
}

/** Puts a shot back in its pool. */
export function stow(world: World, shot: Entity): void {
  enter(world.get(shot, State), 'hidden');
  world.remove(shot, Hurts);
}

export function stowShotsOf(world: World, owner: Entity): void {
  for (const { entity, childOf } of world.all(Shots)) {
    if (childOf.parent === owner) stow(world, entity);
  }
}

function moveShots(world: World): void {
  const { space } = world.resource(Course);
  for (const { entity, shot, box, state } of world.query(FlyingShots)) {
    face(state, shot.vx);
    shot.vy += shot.gravity * DT;
    const hit = shift(space, box, false, shot.vx * DT) ?? shift(space, box, true, shot.vy * DT);
    if (!hit && --shot.ticksLeft > 0) continue;
    stow(world, entity);
    announce(world, 'shot-pop', entity);
  }
}

function recover(world: World): void {
  for (const { state } of world.query(Shooters)) {
    if (state.name === 'attack' && state.ticks >= RECOIL_TICKS) enter(state, 'idle');
  }
}

export const shooting: Feature = (world, schedule) => {
  schedule.add('intent', recover);
  schedule.add('enemies', moveShots);
  world.observe(Attacked, (world, { entity }) => {
    const [shoots, state] = [world.peek(entity, Shoots), world.peek(entity, State)];
    if (!shoots || !state) return;
    fire(world, entity, { vx: state.facing * shoots.speed, seconds: shoots.range / shoots.speed });
  });
};
