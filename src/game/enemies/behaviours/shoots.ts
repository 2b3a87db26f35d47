import { trait } from '../../../ecs/component.ts';
import type { Happening } from '../../../ecs/event.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { middleOf } from '../../../physics/box.ts';
import type { Feature } from '../../phases.ts';
import { Box, enter, State } from '../../thing.ts';
import { Attacked } from './attacks.ts';
import { letFly, moveShots, SHOT_SIZE, spareShot } from './shots.ts';

const RECOIL_TICKS = 16;

/** Attacks by firing straight ahead, if its pool has a `shot` to spare. */
export const Shoots = trait<{ speed: number; range: number }>('Shoots');

const Shooters = query({ state: State }, { with: [Shoots] });

function fire(world: World, { entity }: Happening): void {
  const [shoots, state] = [world.peek(entity, Shoots), world.peek(entity, State)];
  const [from, shot] = [world.peek(entity, Box), spareShot(world, entity, 'shot')];
  if (!shoots || !state || !from || shot === undefined) return;
  const { speed, range } = shoots;
  const box = { x: from.x, y: middleOf(from) + SHOT_SIZE / 2, width: SHOT_SIZE, height: SHOT_SIZE };
  letFly(world, shot, box, { vx: state.facing * speed, seconds: range / speed });
}

function recover(world: World): void {
  for (const { state } of world.query(Shooters)) {
    if (state.name === 'attack' && state.ticks >= RECOIL_TICKS) enter(state, 'idle');
  }
}

export const shooting: Feature = (world, schedule) => {
  schedule.add('intent', recover);
  schedule.add('enemies', moveShots);
  world.observeOn(Shoots, Attacked, fire);
};
