import { trait } from '../../../ecs/component.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { middleOf } from '../../../physics/box.ts';
import type { Feature } from '../../phases.ts';
import { Hitbox, enter, State } from '../../thing.ts';
import { Attacked } from './attacks.ts';
import {
  fireProjectile,
  moveProjectiles,
  PROJECTILE_SIZE,
  spareProjectile,
} from './projectiles.ts';

const RECOIL_TICKS = 16;

/** Attacks by firing straight ahead, if its pool has a `shot` to spare. */
export const Shoots = trait<{ speed: number; range: number }>('Shoots');

const Shooters = query({ state: State }, { with: [Shoots] });

function fire(world: World, { entity }: EntityEvent): void {
  const [shoots, state] = [world.read(entity, Shoots), world.read(entity, State)];
  const [from, shot] = [world.read(entity, Hitbox), spareProjectile(world, entity, 'shot')];
  if (!shoots || !state || !from || shot === undefined) return;
  const { speed, range } = shoots;
  const box = {
    x: from.x,
    y: middleOf(from) + PROJECTILE_SIZE / 2,
    width: PROJECTILE_SIZE,
    height: PROJECTILE_SIZE,
  };
  fireProjectile(world, shot, box, { vx: state.facing * speed, seconds: range / speed });
}

function recover(world: World): void {
  for (const { state } of world.queryAwake(Shooters)) {
    if (state.name === 'attack' && state.ticks >= RECOIL_TICKS) enter(state, 'idle');
  }
}

export const shooting: Feature = (world, schedule) => {
  schedule.add('intent', recover);
  schedule.add('enemies', moveProjectiles);
  world.observeOn(Shoots, Attacked, fire);
};
