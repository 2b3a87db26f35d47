import {
  ChildOf,
  ParentOf,
  type AnyComponentType,
  type Entity,
  type Component,
} from './component.ts';
import { Entities, type SavedEntities } from './entities.ts';
import { Inbox, type EventType, type EntityEvent } from './event.ts';
import type { Resource } from './resource.ts';

/** A world's whole state between two ticks. Never changes, and fits any world of the same level. */
export interface Snapshot {
  readonly entities: SavedEntities;
  readonly resources: readonly (readonly [Resource<object>, object])[];
}

type Observer<T> = (world: World, event: T) => void;

/** Entities, with the resources, events and deferred commands that systems share. */
export class World extends Entities {
  private readonly resources = new Map<Resource<object>, object>();
  private readonly states: Resource<object>[] = [];
  private readonly observers = new Map<EventType<EntityEvent>, readonly Observer<never>[]>();
  private readonly deferred: (() => void)[] = [];

  /** Gives the world a resource: state starts from its initial value, context needs one. */
  provide<T extends object>(resource: Resource<T>, value?: T): void {
    if (resource.initial && !this.resources.has(resource)) this.states.push(resource);
    this.resources.set(resource, value ?? { ...resource.initial });
  }

  resource<T extends object>(resource: Resource<T>): T {
    const value = this.resources.get(resource);
    if (!value) throw new Error(`The world has no ${resource.label}.`);
    return value as T;
  }

  spawnChild(parent: Entity, components: readonly Component[]): Entity {
    const child = this.spawn([...components, ChildOf({ parent })]);
    this.add(parent, ParentOf({ children: [...this.childrenOf(parent), child] }));
    return child;
  }

  /** Removes the entity and its children, once the running system has finished. */
  despawn(entity: Entity): void {
    this.defer(() => this.destroyFamily(entity));
  }

  defer(command: () => void): void {
    this.deferred.push(command);
  }

  /** Carries out deferred commands, in order, and any that those defer. */
  flush(): void {
    if (this.deferred.length === 0) return;
    for (const command of this.deferred) command();
    this.deferred.length = 0;
  }

  /** Calls the event's observers at once, in the order they were added. */
  emit<T extends EntityEvent>(type: EventType<T>, event: T): void {
    for (const observer of this.observers.get(type) ?? []) (observer as Observer<T>)(this, event);
  }

  /** Reacts to every such event. Returns the way to stop. */
  observe<T extends EntityEvent>(type: EventType<T>, observer: Observer<T>): () => void {
    const current = (): readonly Observer<never>[] => this.observers.get(type) ?? [];
    this.observers.set(type, [...current(), observer]);
    return () => {
      this.observers.set(
        type,
        current().filter((other) => other !== observer),
      );
    };
  }

  /** Reacts to the event when it happens to an entity that has the component. */
  observeOn<T extends EntityEvent>(
    component: AnyComponentType,
    type: EventType<T>,
    observer: Observer<T>,
  ): void {
    this.observe(type, (world, event) => {
      if (world.has(event.entity, component)) observer(world, event);
    });
  }

  /** For readers outside the simulation, who come by once a frame. */
  subscribe<T extends EntityEvent>(type: EventType<T>): Inbox<T> {
    const inbox: Inbox<T> = new Inbox(this.observe(type, (_, event) => inbox.deliver(event)));
    return inbox;
  }

  snapshot(): Snapshot {
    return {
      entities: this.saveEntities(),
      resources: this.states.map((state) => [state, { ...this.resource(state) }]),
    };
  }

  restore({ entities, resources }: Snapshot): void {
    this.restoreEntities(entities);
    for (const [state, value] of resources) Object.assign(this.resource(state), value);
  }

  /** A child may have despawned, and its number have passed to a stranger. */
  private childrenOf(parent: Entity): readonly Entity[] {
    const born = this.read(parent, ParentOf)?.children ?? [];
    return born.filter((child) => this.read(child, ChildOf)?.parent === parent);
  }

  private destroyFamily(entity: Entity): void {
    for (const child of this.childrenOf(entity)) this.destroyFamily(child);
    this.destroy(entity);
  }
}
