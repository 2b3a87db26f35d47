// What a return to the checkpoint does to the level. A death keeps what the player has achieved
// since. Giving up also undoes what may have left no way on, such as a key spent on the wrong door.

import { ChildOf, tag } from '../ecs/component.ts';
import type { Entity } from '../ecs/entity.ts';
import { event } from '../ecs/event.ts';
import { query } from '../ecs/query.ts';
import type { World } from '../ecs/world.ts';
import type { Place } from './blueprint.ts';
import { CurrentLevel } from './current-level.ts';
import { recheckSleep } from './sleep.ts';
import { PendingSpawns, spawnThing } from './spawning.ts';
import { Thing } from './thing.ts';
import { rule } from './versioned.ts';

/** Sent to every thing when a checkpoint is first reached: how it is now is how giving up finds it. */
export const Checkpointed = event('Checkpointed');

export interface Reset {
  readonly entity: Entity;
  readonly gaveUp: boolean;
}

/** Sent to every thing just before the level is reset. */
export const Resetting = event<Reset>('Resetting');

/** Spares a thing from the next reset. */
export const Spared = tag('Spared');

const Placed = query({ thing: Thing }, { without: [ChildOf] });

export const announceCheckpoint = rule(function announceCheckpoint(world: World): void {
  for (const { entity } of world.queryAll(Placed)) world.emit(Checkpointed, { entity });
});

/** Puts back all that `resets`: an enemy may be the only step up, and a crate may be in a corner. */
export function resetThings(world: World, gaveUp: boolean): void {
  for (const { entity } of world.queryAll(Placed)) world.emit(Resetting, { entity, gaveUp });

  const cellOf = ({ x, y }: Place): string => `${x},${y}`;
  const spared = new Set<string>();
  for (const { entity } of world.queryAll(PendingSpawns)) world.despawn(entity);
  for (const { entity, thing } of world.queryAll(Placed)) {
    if (world.has(entity, Spared)) spared.add(cellOf(thing));
    else if (thing.blueprint.resets) world.despawn(entity);
    world.remove(entity, Spared);
  }
  world.defer(() => {
    for (const place of world.resource(CurrentLevel).layout.placements) {
      if (place.blueprint.resets && !spared.has(cellOf(place))) spawnThing(world, place);
    }
  });
  recheckSleep(world);
}
