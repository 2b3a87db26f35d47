import type { Entity } from './component.ts';

/** Every event is about some entity. */
export interface Happening {
  readonly entity: Entity;
}

export interface EventType<T extends Happening> {
  readonly label: string;
  /** Never set: it carries the event's type. */
  readonly type?: T;
}

export const event = <T extends Happening = Happening>(label: string): EventType<T> => ({ label });

/** One reader's unread events. It sees each once, however many ticks pass between its visits. */
export class Inbox<T> {
  private readonly unread: T[] = [];

  constructor(readonly close: () => void) {}

  deliver(happening: T): void {
    this.unread.push(happening);
  }

  drain(): readonly T[] {
    return this.unread.splice(0);
  }
}
