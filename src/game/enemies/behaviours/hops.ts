import { trait } from '../../../ecs/component.ts';
import type { Happening } from '../../../ecs/event.ts';
import type { World } from '../../../ecs/world.ts';
import { announce } from '../../announce.ts';
import { Course } from '../../course.ts';
import { Landed, Motion, takeOff } from '../../motion.ts';
import type { Feature } from '../../phases.ts';
import { Box, enter, State } from '../../thing.ts';
import { gravityOf, speedToRise, Tuned } from '../../tuning.ts';
import { Attacked } from './attacks.ts';
import { OnFoot } from './on-foot.ts';

/** Tiles. It will not hop to where the ground is further down than this. */
const SAFE_DROP = 3;

/** Attacks by jumping ahead, or on the spot if ahead is a pit. Both are in tiles. */
export const Hops = trait<{ height: number; distance: number }>('Hops', () => [OnFoot()]);

function hop(world: World, { entity }: Happening): void {
  const [hops, box] = [world.peek(entity, Hops), world.peek(entity, Box)];
  const [motion, state] = [world.get(entity, Motion), world.get(entity, State)];
  if (!hops || !box || !motion || !state) return;
  if (!motion.grounded) return;

  const gravity = gravityOf(world.resource(Tuned));
  const speed = speedToRise(hops.height, gravity);
  const apex = {
    ...box,
    x: box.x + state.facing * hops.distance,
    y: box.y - hops.height,
    width: 0.1,
  };
  const safe = world.resource(Course).space.sweepY(apex, hops.height + SAFE_DROP);
  takeOff(motion, speed);
  motion.vx = safe ? (state.facing * hops.distance * gravity) / (2 * speed) : 0;
}

function land(world: World, { entity }: Happening): void {
  const [motion, state] = [world.get(entity, Motion), world.get(entity, State)];
  if (!motion || state?.name !== 'attack') return;
  motion.vx = 0;
  enter(state, 'idle');
  announce(world, 'land', entity);
}

export const hopping: Feature = (world) => {
  world.observeOn(Hops, Attacked, hop);
  world.observeOn(Hops, Landed, land);
};
