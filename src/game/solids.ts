import { tag } from '../ecs/component.ts';
import type { Entity } from '../ecs/entity.ts';
import { optional, query } from '../ecs/query.ts';
import type { World } from '../ecs/world.ts';
import { overlaps } from '../physics/box.ts';
import { Rigid, wakeBodiesNear } from './bodies/rigid.ts';
import { Weights } from './motion.ts';
import { Hitbox } from './thing.ts';

export const Solid = tag('Solid', { requires: () => [Hitbox()] });

/** A solid that only holds up characters who come from above. */
export const OneWay = tag('OneWay');

export const Obstacles = query(
  { box: Hitbox, rigid: optional(Rigid), oneWay: optional(OneWay) },
  { with: [Solid] },
);

export const isVacant = (world: World, space: Readonly<Hitbox>): boolean =>
  !world.queryAll(Weights).some(({ box }) => overlaps(box, space, -0.02));

/** Makes a thing solid unless someone is in it, and says whether it is solid now. */
export function solidify(world: World, entity: Entity, box: Readonly<Hitbox>): boolean {
  if (world.has(entity, Solid)) return true;
  if (!isVacant(world, box)) return false;
  world.add(entity, Solid());
  return true;
}

export function dissolve(world: World, entity: Entity, box: Readonly<Hitbox>): void {
  if (!world.has(entity, Solid)) return;
  world.remove(entity, Solid);
  wakeBodiesNear(world, box);
}
