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

const Shot = component('Shot', { vx: 0, vy: 0, ticksLeft: 0 });

const Shooters = query({ state: State }, { with: [Shoots] });
const IdleShots = query({ childOf: ChildOf }, { with: [Shot], without: [Hurts] });
const FlyingShots = query({ shot: Shot, box: Box, state: State }, { with: [Hurts] });

/** Children for a shooter. They are used over and over, so firing spawns nothing. */
export const shotPool = (place: Place, size: number): Part[][] =>
  Array.from({ length: size }, () => [
    Thing({ ...place, kind: 'shot' }),
    Shot(),
    Box(boxAt(place, SHOT_SIZE, SHOT_SIZE)),
    State({ name: 'hidden' }),
  ]);

/** Fires from the middle of `owner`, if it has a shot to spare. */
export function fire(world: World, owner: Entity, vx: number, vy: number, seconds: number): void {
  const from = world.peek(owner, Box);
  const spare = world.all(IdleShots).find(({ childOf }) => childOf.parent === owner);
  if (!from || !spare) return;
  const box = { x: from.x, y: middleOf(from) + SHOT_SIZE / 2, width: SHOT_SIZE, height: SHOT_SIZE };
  const flight = Shot({ vx, vy, ticksLeft: Math.ceil(seconds / DT) });
  world.add(spare.entity, flight, Box(box), State({ name: 'fly' }), Hurts());
  world.setAsleep(spare.entity, false);
}

function moveShots(world: World): void {
  const { space } = world.resource(Course);
  for (const { entity, shot, box, state } of world.query(FlyingShots)) {
    face(state, shot.vx);
    const hit = shift(space, box, false, shot.vx * DT) ?? shift(space, box, true, shot.vy * DT);
    if (!hit && --shot.ticksLeft > 0) continue;
    enter(state, 'hidden');
    world.remove(entity, Hurts);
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
    if (shoots && state)
      fire(world, entity, state.facing * shoots.speed, 0, shoots.range / shoots.speed);
  });
};
