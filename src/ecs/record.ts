import type { AnyComponent, Component, Part } from './component.ts';

/** One entity's components, and their values in the same order. */
export interface EntityData {
  /** Replaced, never edited, so that two equal references mean the same make-up. */
  readonly components: readonly AnyComponent[];
  readonly values: readonly object[];
  readonly asleep: boolean;
}

export function valueOf<T extends object>(
  data: EntityData | undefined,
  component: Component<T>,
): T | undefined {
  const index = data ? data.components.indexOf(component) : -1;
  return index < 0 ? undefined : (data?.values[index] as T);
}

/** Adds parts and all that they require. A part replaces the value already there. */
export function withParts(data: EntityData, parts: readonly Part[]): EntityData {
  const values = new Map(partsOf(data).map(({ component, value }) => [component, value]));
  for (const { component, value } of parts) values.set(component, value);
  for (const present of values.keys()) {
    for (const { component, value } of present.requires()) {
      if (!values.has(component)) values.set(component, value);
    }
  }
  return { components: [...values.keys()], values: [...values.values()], asleep: data.asleep };
}

export function without(data: EntityData, component: AnyComponent): EntityData {
  const kept = (_: unknown, index: number): boolean => data.components[index] !== component;
  const { components, values, asleep } = data;
  return { components: components.filter(kept), values: values.filter(kept), asleep };
}

export function partsOf({ components, values }: EntityData): Part[] {
  return components.map((component, index) => ({ component, value: values[index] as object }));
}

export const isMutable = (data: EntityData): boolean =>
  data.components.some((component) => component.mutable);

export function copyOf({ components, values, asleep }: EntityData): EntityData {
  const copies = values.map((value, index) => (components[index]?.mutable ? { ...value } : value));
  return { components, values: copies, asleep };
}

/** Overwrites values in place, so that query rows which hold them stay good. */
export function assign({ components, values }: EntityData, source: EntityData): void {
  for (let index = 0; index < components.length; index++) {
    if (components[index]?.mutable) Object.assign(values[index] as object, source.values[index]);
  }
}
