import { Listeners } from '../util/listeners.ts';
import type { Schema, RecordStore } from './record-store.ts';

/** What a kind of record holds, and how two of them become one. */
export interface RecordKind<T> {
  schema: Schema<T>;
  merge(ours: T, theirs: T): T;
}

/** What a save file is made of. */
export interface Exportable {
  readonly name: string;
  readonly schema: Schema<unknown>;
  export(): unknown;
  /** Takes what `schema` has accepted. */
  import(data: unknown): void;
}

/** One saved value. */
export class SavedValue<T> implements Exportable {
  readonly schema: Schema<T>;
  private readonly listeners = new Listeners();
  private current: T;

  constructor(
    private readonly store: RecordStore,
    readonly name: string,
    private readonly kind: RecordKind<T> & { initial: T },
  ) {
    this.schema = kind.schema;
    this.current = this.load();
    store.changed.add((changed) => {
      if (changed !== name) return;
      this.current = this.load();
      this.listeners.call();
    });
  }

  get value(): T {
    return this.current;
  }

  /** Starts from what is stored at this moment, so another tab's change is built on, not undone. */
  update(change: (old: T) => T): void {
    this.store.write(this.name, this.schema, change(this.load()));
  }

  set(value: T): void {
    this.update(() => value);
  }

  /** Keeps the better of the stored value and this one. */
  import(theirs: T): void {
    this.update((ours) => this.kind.merge(ours, theirs));
  }

  export(): T {
    return this.load();
  }

  subscribe(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  private load(): T {
    return this.store.read(this.name, this.schema) ?? this.kind.initial;
  }
}
