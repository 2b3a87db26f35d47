import * as v from 'valibot';
import type { Exportable, RecordKind } from './saved-value.ts';
import type { Schema, RecordStore } from './record-store.ts';

/** Records of one kind, each under a key of its own, so that damage to one spares the rest. */
export class Collection<T> implements Exportable {
  readonly schema: Schema<Record<string, T>>;
  private readonly prefix: string;

  constructor(
    private readonly store: RecordStore,
    readonly name: string,
    private readonly kind: RecordKind<T>,
  ) {
    this.schema = v.record(v.string(), kind.schema);
    this.prefix = `${name}/`;
  }

  get(id: string): T | undefined {
    return this.store.read(this.prefix + id, this.kind.schema);
  }

  /** Stores it, merged with what is there. Returns what was stored. */
  put(id: string, theirs: T): T {
    const ours = this.get(id);
    const merged = ours === undefined ? theirs : this.kind.merge(ours, theirs);
    if (merged !== ours) this.store.write(this.prefix + id, this.kind.schema, merged);
    return merged;
  }

  remove(id: string): void {
    if (this.get(id) !== undefined) this.store.remove(this.prefix + id);
  }

  export(): Record<string, T> {
    const entries = this.store.names().flatMap((name) => {
      const id = name.slice(this.prefix.length);
      const value = name.startsWith(this.prefix) ? this.get(id) : undefined;
      return value === undefined ? [] : [[id, value] as const];
    });
    return Object.fromEntries(entries);
  }

  import(records: Record<string, T>): void {
    for (const [id, value] of Object.entries(records)) this.put(id, value);
  }

  subscribe(listener: () => void): () => void {
    return this.store.changed.add((name) => name.startsWith(this.prefix) && listener());
  }
}
