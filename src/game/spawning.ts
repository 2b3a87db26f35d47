import { ChildOf, tag, trait, type Entity } from '../ecs/component.ts';
import { event } from '../ecs/event.ts';
import { query } from '../ecs/query.ts';
import type { World } from '../ecs/world.ts';
import { emitCue } from './emit-cue.ts';
import type { Place } from './blueprint.ts';
import { CurrentLevel } from './current-level.ts';
import type { Feature } from './phases.ts';
import { Progress } from './progress.ts';
import { boxAt, Thing } from './thing.ts';
import { isVacant } from './solids.ts';

/** Spares a thing from the next reset. */
export const Spared = tag('Spared');

const PendingSpawn = trait<{ place: Place; dueTick: number }>('PendingSpawn');

const PendingSpawns = query({ pending: PendingSpawn });
const Placed = query({ thing: Thing }, { without: [ChildOf] });

/** A thing has been put in a cell, and all that it may stand on exists. */
export const Arrived = event<{ entity: Entity; x: number; y: number }>('Arrived');

export function spawnThing(world: World, place: Place): Entity {
  const { blueprint } = place;
  const parts = blueprint.components?.(place, world.resource(CurrentLevel)) ?? [];
  const entity = world.spawn([Thing(place), ...parts]);
  for (const child of blueprint.children?.(place) ?? []) world.spawnChild(entity, child);
  world.defer(() => world.emit(Arrived, { entity, x: place.x, y: place.y }));
  return entity;
}

/** Spawns a thing after a delay, or later if someone is standing in its place. */
export function spawnAfter(world: World, ticks: number, place: Place): void {
  world.spawn([PendingSpawn({ place, dueTick: world.resource(Progress).tick + ticks })]);
}

function spawnPending(world: World): void {
  for (const { entity, pending } of world.queryAwake(PendingSpawns)) {
    const due = world.resource(Progress).tick >= pending.dueTick;
    if (!due || !isVacant(world, boxAt(pending.place, 0.8, 0.8))) continue;
    world.despawn(entity);
    emitCue(world, 'reappear', spawnThing(world, pending.place));
  }
}

/** Puts back all that `resets`: an enemy may be the only step up, and a crate may be in a corner. */
export function resetThings(world: World): void {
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
}

export const delayedSpawns: Feature = (_, schedule) => schedule.add('machines', spawnPending);
