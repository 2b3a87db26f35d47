/** An index into the world. The number of a despawned entity is given to the next one spawned. */
export type Entity = number;
export const NO_ENTITY: Entity = -1;

/** A component with its value: what an entity is built from. */
export interface Component {
  readonly type: AnyComponentType;
  readonly value: object;
}

export interface AnyComponentType {
  readonly label: string;
  /** Snapshots copy mutable values, and share the rest. */
  readonly mutable: boolean;
  /** Parts that come along with this one, unless the entity brings its own. */
  readonly requires: () => readonly Component[];
}

export interface ComponentType<T extends object> extends AnyComponentType {
  /** Never set: it carries the value's type. */
  readonly valueType?: T;
}

type Requires = AnyComponentType['requires'];
const nothing: Requires = () => [];

/**
 * State that systems change. Values are flat records, so that a snapshot is a shallow copy:
 * replace an array in one, never edit it.
 */
export function component<T extends object>(
  label: string,
  defaults: T,
  requires = nothing,
): ComponentType<T> & ((initial?: Partial<T>) => Component) {
  const make = (initial?: Partial<T>): Component => ({
    type: made,
    value: { ...defaults, ...initial },
  });
  const made = Object.assign(make, { label, mutable: true, requires });
  return made;
}

/** Settings that never change in place. They cost a snapshot nothing. */
export function trait<T extends object>(
  label: string,
  requires = nothing,
): ComponentType<Readonly<T>> & ((value: T) => Component) {
  const make = (value: T): Component => ({ type: made, value });
  const made = Object.assign(make, { label, mutable: false, requires });
  return made;
}

/** A component that says all it has to by being there. */
export function tag(label: string, requires = nothing): ComponentType<object> & (() => Component) {
  const make = (): Component => ({ type: made, value: {} });
  const made = Object.assign(make, { label, mutable: false, requires });
  return made;
}

export const ChildOf = trait<{ parent: Entity }>('ChildOf');
/** Despawning the parent despawns its children. */
export const ParentOf = trait<{ children: readonly Entity[] }>('ParentOf');
