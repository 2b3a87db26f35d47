import type { Entity } from '../../../ecs/entity.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { overlaps, type Box } from '../../../physics/box.ts';
import { SKIN, TOUCH } from '../../../physics/sweep.ts';
import { DT } from '../../../physics/time.ts';
import type { Character } from '../../motion.ts';
import { breakBlocksIn } from '../../terrain/breakable.ts';
import { Hitbox } from '../../thing.ts';
import { Enemy, strike } from './combat.ts';

const Victims = query({ box: Hitbox }, { with: [Enemy] });

/** What a shell, a bull, a falling stone or a blast does to all else in an area. */
export function ram(world: World, rammer: Entity, area: Readonly<Box>): void {
  breakBlocksIn(world, area, SKIN);
  for (const { entity, box } of world.queryAwake(Victims)) {
    if (entity !== rammer && overlaps(box, area, -SKIN)) strike(world, entity, 'defeat');
  }
}

/** The same, to what a runner will meet in this tick. */
export function ramAhead(world: World, { entity, box, motion }: Character): void {
  // A stride that only touches a block is stopped by it, so that counts as meeting it.
  const reach = motion.vx * DT + Math.sign(motion.vx) * 2 * TOUCH;
  ram(world, entity, { ...box, x: box.x + reach });
}
