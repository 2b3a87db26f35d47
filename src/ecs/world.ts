import { ChildOf, ParentOf, type Component } from './component.ts';
import { Entities } from './entities.ts';
import type { Entity } from './entity.ts';
import { Inbox, type EntityEvent, type EventType, type Observer } from './event.ts';
import { setAt } from './ids.ts';
import type { Pages } from './pages.ts';
import type { Resource } from './resource.ts';

/** A world's whole state between two ticks. Never changes, and fits any world of the same level. */
export interface Snapshot {
  readonly entities: Pages;
  readonly resources: readonly (readonly [Resource<object>, object])[];
}

type Handler<T> = (world: World, event: T) => void;

/** For a component's `observers`. */
export const on = <T extends EntityEvent>(event: EventType<T>, handle: Handler<T>): Observer => ({
  event,
  handle,
});

/** Entities, with the resources, events and deferred commands that systems share. */
export class World extends Entities {
  private readonly resources: (object | undefined)[] = [];
  private readonly states: Resource<object>[] = [];
  private readonly listeners = new Map<EventType<EntityEvent>, readonly Handler<never>[]>();
  private readonly deferred: (() => void)[] = [];

  /** Gives the world a resource: state starts from its initial value, context needs one. */
  provide<T extends object>(resource: Resource<T>, value?: T): void {
    if (resource.initial && !this.resources[resource.id]) this.states.push(resource);
    setAt(this.resources, resource.id, value ?? { ...resource.initial });
  }

  resource<T extends object>(resource: Resource<T>): T {
    const value = this.resources[resource.id] ?? resource.fallback;
    if (!value) throw new Error(`The world has no ${resource.label}.`);
    return value as T;
  }

  spawnChild(parent: Entity, components: readonly Component[]): Entity {
    const child = this.spawn([...components, ChildOf({ parent })]);
    this.add(parent, ParentOf({ children: [...this.childrenOf(parent), child] }));
    return child;
  }

  childrenOf(parent: Entity): readonly Entity[] {
    return this.read(parent, ParentOf)?.children ?? [];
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

  /** Calls the observers of the entity's components at once, and then the world's own. */
  emit<T extends EntityEvent>(type: EventType<T>, event: T): void {
    for (const { observers } of this.find(event.entity)?.archetype.types ?? []) {
      for (const observer of observers) {
        if (observer.event === type) (observer.handle as Handler<T>)(this, event);
      }
    }
    for (const handle of this.listeners.get(type) ?? []) (handle as Handler<T>)(this, event);
  }

  /** Hears every such event, whoever it happens to. Returns the way to stop. */
  observe<T extends EntityEvent>(type: EventType<T>, handle: Handler<T>): () => void {
    const current = (): readonly Handler<never>[] => this.listeners.get(type) ?? [];
    this.listeners.set(type, [...current(), handle]);
    return () => {
      this.listeners.set(
        type,
        current().filter((other) => other !== handle),
      );
    };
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

  private destroyFamily(entity: Entity): void {
    for (const child of this.childrenOf(entity)) this.destroyFamily(child);
    this.destroy(entity);
  }
}
