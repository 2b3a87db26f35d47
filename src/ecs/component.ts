import type { Entity } from './entity.ts';
import type { Observer } from './event.ts';
import { counter } from './ids.ts';

/** A component's type with its value: what an entity is built from. */
export interface Component {
  readonly type: AnyComponentType;
  readonly value: object;
}

/** What a component brings with it, so that adding it is all it takes to make it work. */
interface Dependencies {
  /** Added along with it, unless the entity has its own. */
  readonly requires: () => readonly Component[];
  /** Run in every world that has held this component. The schedule says when. */
  readonly systems: readonly ((world: never) => void)[];
  /** Hear the events of the entities that have it. */
  readonly observers: readonly Observer[];
}

export interface AnyComponentType extends Dependencies {
  readonly id: number;
  readonly label: string;
  /** Snapshots copy mutable values, and share the rest. */
  readonly mutable: boolean;
}

export interface ComponentType<T extends object> extends AnyComponentType {
  /** Never set: it carries the value's type. */
  readonly valueType?: T;
}

export type ValueOf<C> = C extends ComponentType<infer T> ? T : never;

const nextId = counter();

function define<Make extends (value: never) => object>(
  label: string,
  mutable: boolean,
  { requires = () => [], systems = [], observers = [] }: Partial<Dependencies>,
  makeValue: Make,
): AnyComponentType & ((...value: Parameters<Make>) => Component) {
  const make = (...[value]: Parameters<Make>): Component => ({ type, value: makeValue(value) });
  const type = Object.assign(make, { id: nextId(), label, mutable, requires, systems, observers });
  return type;
}

/**
 * State that systems change. Values are flat records, so that a snapshot is a shallow copy:
 * replace an array in one, never edit it.
 */
export const component = <T extends object>(
  label: string,
  defaults: T,
  dependencies: Partial<Dependencies> = {},
): ComponentType<T> & ((initial?: Partial<T>) => Component) =>
  define(label, true, dependencies, (initial?: Partial<T>) => ({ ...defaults, ...initial }));

export type Trait<T extends object> = ComponentType<Readonly<T>> & ((value: T) => Component);
export type Tag = ComponentType<object> & (() => Component);

/** Settings that never change in place. They cost a snapshot nothing. */
export const trait = <T extends object>(
  label: string,
  dependencies: Partial<Dependencies> = {},
): Trait<T> => define(label, false, dependencies, (value: T) => value);

/** A component with no value. */
export const tag = (label: string, dependencies: Partial<Dependencies> = {}): Tag =>
  define(label, false, dependencies, () => ({}));

export const ChildOf = trait<{ parent: Entity }>('ChildOf');
/** Despawning the parent despawns its children. */
export const ParentOf = trait<{ children: readonly Entity[] }>('ParentOf');
