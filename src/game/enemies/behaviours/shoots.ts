import { trait } from '../../../ecs/component.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import { query } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { middleOf } from '../../../physics/box.ts';
import { Spawned } from '../../spawning.ts';
import { Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { Attacked, AttackStyle, needsAttacks } from './attacks.ts';
import { fireProjectile, PROJECTILE_SIZE, projectilePool, spareProjectile } from './projectiles.ts';
import { rest } from './rest.ts';

export const ShootTuning = tuning('shoot', { recoilTicks: 16 });

const POOL_SIZE = 3;

/** Attacks by firing straight ahead, if its pool has a `shot` to spare. */
export const Shoots = trait<{ speed: number; range: number }>('Shoots', {
  requires: () => [AttackStyle()],
  systems: [recoverFromShots],
  observers: [
    needsAttacks,
    on(Spawned, (world, { entity, place }) => {
      for (const shot of projectilePool(place, POOL_SIZE, 'shot')) world.spawnChild(entity, shot);
    }),
    on(Attacked, fire),
  ],
});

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

export function recoverFromShots(world: World): void {
  for (const { entity, state } of world.queryAwake(Shooters)) {
    if (state.name === 'attack' && state.ticks >= world.resource(ShootTuning).recoilTicks)
      rest(world, entity);
  }
}
