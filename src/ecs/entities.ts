import type { AnyComponentType, ComponentType, Entity, Component } from './component.ts';
import { Matches } from './matches.ts';
import type { Query, ReadonlyRow } from './query.ts';
import {
  assign,
  copyOf,
  isMutable,
  componentsOf,
  valueOf,
  without,
  withComponents,
} from './record.ts';
import type { EntityData } from './record.ts';

export type SavedEntities = readonly (EntityData | undefined)[];

const BLANK: EntityData = { types: [], values: [], asleep: false };

/**
 * Entities, their components, and the queries over them.
 *
 * An entity can be put to sleep. Systems then pass it by, so it cannot change, so snapshots share
 * one copy of it: a tick and a snapshot both cost what is awake, however long the level.
 */
export class Entities {
  private readonly live: (EntityData | undefined)[] = [];
  /** For each entity that is known not to have changed since, the copy last saved or restored. */
  private readonly unchanged: (EntityData | undefined)[] = [];
  private readonly awakeMatches = new Map<Query, Matches>();
  private readonly allMatches = new Map<Query, Matches>();
  private readonly everyMatches: Matches[] = [];
  /** No entity below this is free. */
  private searchFrom = 0;

  spawn(components: readonly Component[]): Entity {
    while (this.live[this.searchFrom]) this.searchFrom++;
    const entity = this.searchFrom;
    this.replace(entity, withComponents(BLANK, components));
    return entity;
  }

  add(entity: Entity, ...components: Component[]): void {
    const data = this.live[entity];
    if (data) this.replace(entity, withComponents(data, components));
  }

  remove(entity: Entity, component: AnyComponentType): void {
    const data = this.live[entity];
    if (data?.types.includes(component)) this.replace(entity, without(data, component));
  }

  setAsleep(entity: Entity, asleep: boolean): void {
    const data = this.live[entity];
    if (!data || data.asleep === asleep) return;
    this.replace(entity, { types: data.types, values: data.values, asleep });
  }

  has(entity: Entity, component: AnyComponentType): boolean {
    return this.live[entity]?.types.includes(component) ?? false;
  }

  /** A component to read. */
  read<T extends object>(entity: Entity, component: ComponentType<T>): Readonly<T> | undefined {
    return valueOf(this.live[entity], component);
  }

  /** A component to change. */
  write<T extends object>(entity: Entity, component: ComponentType<T>): T | undefined {
    const value = valueOf(this.live[entity], component);
    if (value) this.unchanged[entity] = undefined;
    return value;
  }

  /** Every component of an entity, for tools and hashes. */
  inspect(entity: Entity): readonly Component[] {
    return componentsOf(this.live[entity] ?? BLANK);
  }

  /** The matching entities that are awake. */
  queryAwake<R extends { entity: Entity }>(wanted: Query<R>): readonly R[] {
    const matches = this.awakeMatches.get(wanted) ?? this.track(wanted, this.awakeMatches);
    return (matches as Matches<R>).read();
  }

  /** The matching entities, awake or not, to read. */
  queryAll<R extends { entity: Entity }>(wanted: Query<R>): readonly ReadonlyRow<R>[] {
    const matches = this.allMatches.get(wanted) ?? this.track(wanted, this.allMatches);
    return (matches as Matches<R>).read();
  }

  protected destroy(entity: Entity): void {
    if (this.live[entity]) this.replace(entity, undefined);
  }

  protected saveEntities(): SavedEntities {
    return this.live.map((data, entity) => {
      return data && (this.unchanged[entity] ?? this.remember(entity, copyOf(data)));
    });
  }

  protected restoreEntities(saved: SavedEntities): void {
    const count = Math.max(saved.length, this.live.length);
    for (let entity = 0; entity < count; entity++) {
      const wanted = saved[entity];
      if (wanted && wanted === this.unchanged[entity]) continue;
      const data = this.live[entity];
      if (!wanted) {
        this.destroy(entity);
        continue;
      }
      if (data?.types === wanted.types) {
        assign(data, wanted);
        this.setAsleep(entity, wanted.asleep);
      } else this.replace(entity, copyOf(wanted));
      this.remember(entity, wanted);
    }
  }

  private remember(entity: Entity, copy: EntityData): EntityData {
    this.unchanged[entity] = copy.asleep || !isMutable(copy) ? copy : undefined;
    return copy;
  }

  private replace(entity: Entity, data: EntityData | undefined): void {
    for (const matches of this.everyMatches) matches.update(entity, this.live[entity], data);
    this.live[entity] = data;
    this.unchanged[entity] = undefined;
    if (!data) this.searchFrom = Math.min(this.searchFrom, entity);
  }

  private track(wanted: Query, tracked: Map<Query, Matches>): Matches {
    const matches = new Matches(wanted, tracked === this.allMatches, this.live);
    tracked.set(wanted, matches);
    this.everyMatches.push(matches);
    return matches;
  }
}
