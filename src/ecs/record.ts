import type { AnyComponentType, ComponentType, Component } from './component.ts';

/** One entity's components, and their values in the same order. */
export interface EntityData {
  /** Replaced, never edited, so that two equal references mean the same make-up. */
  readonly types: readonly AnyComponentType[];
  readonly values: readonly object[];
  readonly asleep: boolean;
}

export function valueOf<T extends object>(
  data: EntityData | undefined,
  component: ComponentType<T>,
): T | undefined {
  const index = data ? data.types.indexOf(component) : -1;
  return index < 0 ? undefined : (data?.values[index] as T);
}

/** Adds components and all that they require. A component replaces the value already there. */
export function withComponents(data: EntityData, components: readonly Component[]): EntityData {
  const values = new Map(
    componentsOf(data).map(({ type: component, value }) => [component, value]),
  );
  for (const { type: component, value } of components) values.set(component, value);
  for (const present of values.keys()) {
    for (const { type: component, value } of present.requires()) {
      if (!values.has(component)) values.set(component, value);
    }
  }
  return { types: [...values.keys()], values: [...values.values()], asleep: data.asleep };
}

export function without(data: EntityData, component: AnyComponentType): EntityData {
  const kept = (_: unknown, index: number): boolean => data.types[index] !== component;
  const { types: components, values, asleep } = data;
  return { types: components.filter(kept), values: values.filter(kept), asleep };
}

export function componentsOf({ types, values }: EntityData): Component[] {
  return types.map((type, index) => ({ type, value: values[index] as object }));
}

export const isMutable = (data: EntityData): boolean =>
  data.types.some((component) => component.mutable);

export function copyOf({ types: components, values, asleep }: EntityData): EntityData {
  const copies = values.map((value, index) => (components[index]?.mutable ? { ...value } : value));
  return { types: components, values: copies, asleep };
}

/** Overwrites values in place, so that query rows which hold them stay good. */
export function assign({ types: components, values }: EntityData, source: EntityData): void {
  for (let index = 0; index < components.length; index++) {
    if (components[index]?.mutable) Object.assign(values[index] as object, source.values[index]);
  }
}
