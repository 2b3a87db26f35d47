import type { Entity } from '../../ecs/entity.ts';
import type { World } from '../../ecs/world.ts';
import { needsTwo } from '../current-level.ts';
import { PassesPennant } from '../pennant/pass.ts';
import { BouncesOffHeads } from './bounce.ts';
import { Explored, CalledByCheckpoints, Trail } from './falling-behind.ts';
import { Floats } from './float.ts';
import { SafeGround } from './safe-ground.ts';

export const prepareParty = (world: World): void => world.provide(Explored);

/** Makes a hero one of two. A lone hero has none of this, so its world runs none of these systems. */
export function joinParty(world: World, hero: Entity): void {
  world.add(hero, Floats(), BouncesOffHeads());
  if (needsTwo(world)) return world.add(hero, SafeGround(), CalledByCheckpoints(), PassesPennant());
  world.add(hero, Trail());
}
