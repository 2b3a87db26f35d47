/** An index into the world. The number of a despawned entity is given to the next one spawned. */
export type Entity = number;
export const NOBODY: Entity = -1;

/** A component with its value: what an entity is built from. */
export interface Part {
  readonly component: AnyComponent;
  readonly value: object;
}

export interface AnyComponent {
  readonly label: string;
  /** Snapshots copy mutable values, and share the rest. */
  readonly mutable: boolean;
  /** Parts that come along with this one, unless the entity brings its own. */
  readonly requires: () => readonly Part[];
}

export interface Component<T extends object> extends AnyComponent {
  /** Never set: it carries the value's type. */
  readonly type?: T;
}

type Requires = AnyComponent['requires'];
const nothing: Requires = () => [];

/**
 * State that systems change. Values are flat records, so that a snapshot is a shallow copy:
 * replace an array in one, never edit it.
 */
export function component<T extends object>(
  label: string,
  defaults: T,
  requires = nothing,
): Component<T> & ((initial?: Partial<T>) => Part) {
  const make = (initial?: Partial<T>): Part => ({
    component: made,
    value: { ...defaults, ...initial },
  });
  const made = Object.assign(make, { label, mutable: true, requires });
  return made;
}

/** Settings that never change in place. They cost a snapshot nothing. */
export function trait<T extends object>(
  label: string,
  requires = nothing,
): Component<Readonly<T>> & ((value: T) => Part) {
  const make = (value: T): Part => ({ component: made, value });
  const made = Object.assign(make, { label, mutable: false, requires });
  return made;
}

/** A component that says all it has to by being there. */
export function tag(label: string, requires = nothing): Component<object> & (() => Part) {
  const make = (): Part => ({ component: made, value: {} });
  const made = Object.assign(make, { label, mutable: false, requires });
  return made;
}

export const ChildOf = trait<{ parent: Entity }>('ChildOf');
/** Despawning the parent despawns its children. */
export const ParentOf = trait<{ children: readonly Entity[] }>('ParentOf');
