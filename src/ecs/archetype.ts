import type { AnyComponentType } from './component.ts';
import { setAt } from './ids.ts';

/** A list of component types. Equal lists are one object, so what follows from a list is worked out once. */
export class Archetype {
  static readonly EMPTY: Archetype = new Archetype([]);

  readonly hasMutable: boolean;
  /** By the type's id. */
  private readonly indices: (number | undefined)[] = [];
  private readonly longer = new Map<AnyComponentType, Archetype>();

  private constructor(readonly types: readonly AnyComponentType[]) {
    this.hasMutable = types.some(({ mutable }) => mutable);
    types.forEach(({ id }, index) => setAt(this.indices, id, index));
  }

  /** -1 if it lacks the type. */
  indexOf({ id }: AnyComponentType): number {
    return id < this.indices.length ? (this.indices[id] ?? -1) : -1;
  }

  has(type: AnyComponentType): boolean {
    return this.indexOf(type) >= 0;
  }

  /** A new type goes last. */
  with(type: AnyComponentType): Archetype {
    if (this.has(type)) return this;
    let next = this.longer.get(type);
    if (!next) this.longer.set(type, (next = new Archetype([...this.types, type])));
    return next;
  }

  without(type: AnyComponentType): Archetype {
    let rest = Archetype.EMPTY;
    for (const other of this.types) if (other !== type) rest = rest.with(other);
    return rest;
  }
}
