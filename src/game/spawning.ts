import { trait, type AnyComponentType } from '../ecs/component.ts';
import type { Entity } from '../ecs/entity.ts';
import { event, type Observer } from '../ecs/event.ts';
import { query } from '../ecs/query.ts';
import { on, type World } from '../ecs/world.ts';
import type { Place } from './blueprint.ts';
import { CurrentLevel } from './current-level.ts';
import { emitCue } from './emit-cue.ts';
import { Progress } from './progress.ts';
import { seatOnPlatform } from './carriers.ts';
import { isVacant } from './solids.ts';
import { boxAt, Thing } from './thing.ts';

/** A thing has its components. This is where they check each other, and make their children. */
export const Spawned = event<{ entity: Entity; place: Place }>('Spawned');

const PendingSpawn = trait<{ place: Place; dueTick: number }>('PendingSpawn', {
  systems: [spawnPending],
});

export const PendingSpawns = query({ pending: PendingSpawn });

export function spawnThing(world: World, place: Place): Entity {
  const { blueprint } = place;
  const components = blueprint.components?.(place, world.resource(CurrentLevel)) ?? [];
  const entity = world.spawn([Thing(place), ...components]);
  world.emit(Spawned, { entity, place });
  for (const child of blueprint.children?.(place) ?? []) world.spawnChild(entity, child);
  // The platform that it stands on may be spawned after it.
  world.defer(() => seatOnPlatform(world, entity, place));
  return entity;
}

/** Spawns a thing after a delay, or later if someone is standing in its place. */
export function spawnAfter(world: World, ticks: number, place: Place): void {
  world.spawn([PendingSpawn({ place, dueTick: world.resource(Progress).tick + ticks })]);
}

export function spawnPending(world: World): void {
  for (const { entity, pending } of world.queryAwake(PendingSpawns)) {
    const due = world.resource(Progress).tick >= pending.dueTick;
    if (!due || !isVacant(world, boxAt(pending.place, 0.8, 0.8))) continue;
    world.despawn(entity);
    emitCue(world, 'reappear', spawnThing(world, pending.place));
  }
}

const checkOnSpawn = (other: AnyComponentType, wanted: boolean, fault: string): Observer =>
  on(Spawned, (world, { entity, place }) => {
    if (world.has(entity, other) !== wanted) throw new Error(`The ${place.kind} ${fault}.`);
  });

/** Refuses a blueprint in which a component would do nothing, for lack of another. */
export const needs = (other: AnyComponentType, reason: string): Observer =>
  checkOnSpawn(other, true, `needs ${other.label}: ${reason}`);

/** Refuses a blueprint in which two components would fight each other. */
export const excludes = (other: AnyComponentType, reason: string): Observer =>
  checkOnSpawn(other, false, `cannot have ${other.label}: ${reason}`);
