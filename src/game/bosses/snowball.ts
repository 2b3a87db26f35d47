import { ChildOf, tag, type Part } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { overlaps } from '../../physics/box.ts';
import { shift } from '../../physics/move.ts';
import { DT } from '../../physics/time.ts';
import { announce } from '../announce.ts';
import type { Place } from '../blueprint.ts';
import { Course } from '../course.ts';
import { Hurts, Stompable, Struck } from '../enemies/behaviours/combat.ts';
import { letFly, pop, shotPool, spareShot } from '../enemies/behaviours/shots.ts';
import type { Feature } from '../phases.ts';
import { Box, enter, face, State } from '../thing.ts';
import { findBoss, type Deed } from './boss.ts';
import { stun } from './routine.ts';
import { isDangerous } from './wounds.ts';

/** Tiles. */
const SIZE = 1.25;
/** Tiles a second. */
const RETURN_SPEED = 15;
const LONGEST_RETURN_TICKS = 100;

/** A shot that a stomp sends back, to bowl over whoever rolled it. */
const Snowball = tag('Snowball');

const Snowballs = query({ childOf: ChildOf, box: Box, state: State }, { with: [Snowball] });

export const snowballPool = (place: Place): Part[][] =>
  shotPool(place, 2, 'snowball').map((parts) => [...parts, Snowball()]);

export const rollSnowball =
  (speed: number): Deed =>
  (world, { entity, arena, box, state }) => {
    const ball = spareShot(world, entity, 'snowball');
    if (ball === undefined) return;
    const from = { x: box.x, y: box.y, width: SIZE, height: SIZE };
    shift(world.resource(Course).space, from, false, state.facing * SIZE);
    const seconds = (arena.right - arena.left) / speed;
    letFly(world, ball, from, { vx: state.facing * speed, seconds });
    world.add(ball, Stompable());
  };

function rollBack(world: World): void {
  const { space } = world.resource(Course);
  for (const { entity, childOf, box, state } of world.query(Snowballs)) {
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
    enter(world.get(entity, State), 'return');
    world.remove(entity, Hurts);
    announce(world, 'rebound', entity);
  });
};
