import * as v from 'valibot';
import type { Exportable, RecordKind } from './slot.ts';
import type { Schema, Vault } from './vault.ts';

/** Records of one kind, each under a key of its own, so that damage to one spares the rest. */
export class Shelf<T> implements Exportable {
  readonly schema: Schema<Record<string, T>>;
  private readonly prefix: string;

  constructor(
    private readonly vault: Vault,
    readonly name: string,
    private readonly kind: RecordKind<T>,
  ) {
    this.schema = v.record(v.string(), kind.schema);
    this.prefix = `${name}/`;
  }

  get(id: string): T | undefined {
    return this.vault.read(this.prefix + id, this.kind.schema);
  }

  /** Stores it, merged with what is there. Returns what was stored. */
  put(id: string, theirs: T): T {
    const ours = this.get(id);
    const merged = ours === undefined ? theirs : this.kind.merge(ours, theirs);
    if (merged !== ours) this.vault.write(this.prefix + id, this.kind.schema, merged);
    return merged;
  }

  remove(id: string): void {
    if (this.get(id) !== undefined) this.vault.remove(this.prefix + id);
  }

  export(): Record<string, T> {
    const entries = this.vault.names().flatMap((name) => {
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
    return this.vault.changed.add((name) => name.startsWith(this.prefix) && listener());
  }
}
