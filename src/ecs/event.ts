import type { Entity } from './entity.ts';

/** Every event is about some entity. */
export interface EntityEvent {
  readonly entity: Entity;
}

export interface EventType<T extends EntityEvent> {
  readonly label: string;
  /** Never set: it carries the event's type. */
  readonly type?: T;
}

export const event = <T extends EntityEvent = EntityEvent>(label: string): EventType<T> => ({
  label,
});

/** A component's reaction to an event. Made by `on`, which checks the handler's types. */
export interface Observer {
  readonly event: EventType<EntityEvent>;
  readonly handle: (world: never, event: never) => void;
}

/** One reader's unread events. It sees each once, however many ticks pass between its visits. */
export class Inbox<T> {
  private readonly unread: T[] = [];

  constructor(readonly close: () => void) {}

  deliver(event: T): void {
    this.unread.push(event);
  }

  drain(): readonly T[] {
    return this.unread.splice(0);
  }
}
