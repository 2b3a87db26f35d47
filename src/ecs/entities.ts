import type { Archetype } from './archetype.ts';
import type { AnyComponentType, Component, ComponentType } from './component.ts';
import { nextGeneration, slotOf, type Entity } from './entity.ts';
import { setAt } from './ids.ts';
import { Matches } from './matches.ts';
import { forEachDifference, savedAt, withSlots, type Pages } from './pages.ts';
import type { Query, ReadonlyRow } from './query.ts';
import {
  assign,
  componentsOf,
  copyOf,
  emptyRecord,
  isAssignable,
  isVolatile,
  valueOf,
  withComponents,
  without,
  withStatus,
  type EntityData,
} from './record.ts';

const NO_MATCHES: readonly Matches[] = [];

/**
 * Entities, their components, and the queries over them.
 *
 * An entity can be put to sleep. Systems then pass it by, so it cannot change, so snapshots share
 * one copy of it: a tick and a snapshot both cost what is awake, however long the level.
 */
export class Entities {
  private readonly slots: (EntityData | undefined)[] = [];
  /** No slot below this is free. */
  private firstFree = 0;
  /** The entities as they were last saved or restored, and the slots that may have changed since. */
  private saved: Pages = [];
  private readonly dirty = new Set<number>();
  private readonly awakeMatches: (Matches | undefined)[] = [];
  private readonly allMatches: (Matches | undefined)[] = [];
  private readonly everyMatches: Matches[] = [];
  /** For each archetype, the queries that it matches, out of the first `checked`. */
  private readonly matchesByArchetype = new Map<
    Archetype,
    { checked: number; readonly found: Matches[] }
  >();
  private readonly typesSeen = new Set<AnyComponentType>();

  /** `onNewType` is called when the first component of each type is added. */
  constructor(private readonly onNewType?: (type: AnyComponentType) => void) {}

  /** The most entities that there have been at once. */
  get capacity(): number {
    return this.slots.length;
  }

  /** Takes the lowest free slot. Queries go in order of slot, so that choice is part of the rules. */
  spawn(components: readonly Component[]): Entity {
    let previous = this.slots[this.firstFree];
    while (previous && previous.status !== 'despawned') previous = this.slots[++this.firstFree];
    const entity = previous ? nextGeneration(previous.entity) : this.firstFree;
    this.replace(this.firstFree, withComponents(emptyRecord(entity, 'awake'), components));
    return entity;
  }

  add(entity: Entity, ...components: Component[]): void {
    const data = this.find(entity);
    if (data) this.replace(slotOf(entity), withComponents(data, components));
  }

  remove(entity: Entity, type: AnyComponentType): void {
    const data = this.find(entity);
    if (data?.archetype.has(type)) this.replace(slotOf(entity), without(data, type));
  }

  setAsleep(entity: Entity, asleep: boolean): void {
    const data = this.find(entity);
    const status = asleep ? 'asleep' : 'awake';
    if (data && data.status !== status) this.replace(slotOf(entity), withStatus(data, status));
  }

  has(entity: Entity, type: AnyComponentType): boolean {
    return this.find(entity)?.archetype.has(type) ?? false;
  }

  read<T extends object>(entity: Entity, type: ComponentType<T>): Readonly<T> | undefined {
    return valueOf(this.find(entity), type);
  }

  /** A component to change in place. */
  write<T extends object>(entity: Entity, type: ComponentType<T>): T | undefined {
    const data = this.find(entity);
    if (data?.status === 'asleep') this.dirty.add(slotOf(entity));
    return valueOf(data, type);
  }

  /** The same, for a component that the entity is known to have. */
  require<T extends object>(entity: Entity, type: ComponentType<T>): T {
    const value = this.write(entity, type);
    if (!value) throw new Error(`Entity ${entity} has no ${type.label}.`);
    return value;
  }

  /** Every component of an entity, for tools. */
  inspect(entity: Entity): readonly Component[] {
    const data = this.find(entity);
    return data ? componentsOf(data) : [];
  }

  queryAwake<R extends { entity: Entity }>(wanted: Query<R>): readonly R[] {
    const matches = this.awakeMatches[wanted.id] ?? this.track(wanted, this.awakeMatches);
    return (matches as Matches<R>).read();
  }

  /** The matching entities, awake or not, to read. */
  queryAll<R extends { entity: Entity }>(wanted: Query<R>): readonly ReadonlyRow<R>[] {
    const matches = this.allMatches[wanted.id] ?? this.track(wanted, this.allMatches);
    return (matches as Matches<R>).read();
  }

  protected find(entity: Entity): EntityData | undefined {
    const data = entity < 0 ? undefined : this.slots[slotOf(entity)];
    return data?.entity === entity && data.status !== 'despawned' ? data : undefined;
  }

  protected destroy(entity: Entity): void {
    if (this.find(entity)) this.replace(slotOf(entity), emptyRecord(entity, 'despawned'));
  }

  protected saveEntities(): Pages {
    this.saved = withSlots(this.saved, this.dirty, (slot) => {
      const data = this.slots[slot];
      return data && copyOf(data);
    });
    this.markClean();
    return this.saved;
  }

  protected restoreEntities(pages: Pages): void {
    forEachDifference(this.saved, pages, (slot) => this.dirty.add(slot));
    for (const slot of this.dirty) {
      const [data, wanted] = [this.slots[slot], savedAt(pages, slot)];
      if (data && wanted && isAssignable(data, wanted)) {
        assign(data, wanted);
        this.setAsleep(data.entity, wanted.status === 'asleep');
      } else this.replace(slot, wanted && copyOf(wanted));
    }
    this.saved = pages;
    this.markClean();
  }

  private markClean(): void {
    for (const slot of this.dirty) {
      const data = this.slots[slot];
      if (!data || !isVolatile(data)) this.dirty.delete(slot);
    }
  }

  private replace(slot: number, data: EntityData | undefined): void {
    const before = this.slots[slot];
    const left = this.matchesOf(before);
    const joined = this.matchesOf(data);
    for (const matches of left)
      matches.update(slot, before, joined === left || joined.includes(matches) ? data : undefined);
    if (joined !== left) {
      for (const matches of joined)
        if (!left.includes(matches)) matches.update(slot, undefined, data);
    }
    this.slots[slot] = data;
    this.dirty.add(slot);
    if (!data || data.status === 'despawned') this.firstFree = Math.min(this.firstFree, slot);
  }

  private matchesOf(data: EntityData | undefined): readonly Matches[] {
    if (!data || data.status === 'despawned') return NO_MATCHES;
    const { archetype } = data;
    let known = this.matchesByArchetype.get(archetype);
    if (!known) {
      this.matchesByArchetype.set(archetype, (known = { checked: 0, found: [] }));
      this.noteTypes(archetype.types);
    }
    for (; known.checked < this.everyMatches.length; known.checked++) {
      const matches = this.everyMatches[known.checked] as Matches;
      if (matches.query.matches(archetype)) known.found.push(matches);
    }
    return known.found;
  }

  private noteTypes(types: readonly AnyComponentType[]): void {
    for (const type of types) {
      if (this.typesSeen.has(type)) continue;
      this.typesSeen.add(type);
      this.onNewType?.(type);
    }
  }

  private track(wanted: Query, tracked: (Matches | undefined)[]): Matches {
    const matches = new Matches(wanted, tracked === this.allMatches, this.slots);
    setAt(tracked, wanted.id, matches);
    this.everyMatches.push(matches);
    return matches;
  }
}
