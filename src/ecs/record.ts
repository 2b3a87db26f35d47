import type { AnyComponentType, Component, ComponentType } from './component.ts';
import type { Entity } from './entity.ts';

/** What is in one slot: an entity's component types, and their values in the same order. */
export interface EntityData {
  readonly entity: Entity;
  /** Replaced, never edited, so that two equal references mean the same make-up. */
  readonly types: readonly AnyComponentType[];
  readonly values: readonly object[];
  /** A despawned entity stays in its slot, empty, to say which generation comes next. */
  readonly status: 'awake' | 'asleep' | 'despawned';
}

/** Every record is made here. Spreading would give them many hidden classes, and slow every lookup. */
const record = (
  entity: Entity,
  types: EntityData['types'],
  values: EntityData['values'],
  status: EntityData['status'],
): EntityData => ({ entity, types, values, status });

export const emptyRecord = (entity: Entity, status: EntityData['status']): EntityData =>
  record(entity, [], [], status);

export const withStatus = (data: EntityData, status: EntityData['status']): EntityData =>
  record(data.entity, data.types, data.values, status);

export function valueOf<T extends object>(
  data: EntityData | undefined,
  type: ComponentType<T>,
): T | undefined {
  const index = data ? data.types.indexOf(type) : -1;
  return index < 0 ? undefined : (data?.values[index] as T);
}

/** Adds components and all that they require. Each replaces the value already there. */
export function withComponents(data: EntityData, added: readonly Component[]): EntityData {
  const [types, values] = [[...data.types], [...data.values]];
  for (const { type, value } of added) {
    const index = types.indexOf(type);
    values[index < 0 ? types.push(type) - 1 : index] = value;
  }
  for (const present of types) {
    for (const { type, value } of present.requires()) {
      if (!types.includes(type)) values[types.push(type) - 1] = value;
    }
  }
  return record(data.entity, types, values, data.status);
}

export function without(data: EntityData, type: AnyComponentType): EntityData {
  const kept = (_: unknown, index: number): boolean => data.types[index] !== type;
  return record(data.entity, data.types.filter(kept), data.values.filter(kept), data.status);
}

export function componentsOf({ types, values }: EntityData): Component[] {
  return types.map((type, index) => ({ type, value: values[index] as object }));
}

/** Whether systems can change it in place, with no call that would say so. */
export const isVolatile = ({ types, status }: EntityData): boolean =>
  status === 'awake' && types.some((type) => type.mutable);

export function copyOf({ entity, types, values, status }: EntityData): EntityData {
  const copies = values.map((value, index) => (types[index]?.mutable ? { ...value } : value));
  return record(entity, types, copies, status);
}

/** Overwrites values in place, so that query rows which hold them stay good. */
export function assign({ types, values }: EntityData, source: EntityData): void {
  for (let index = 0; index < types.length; index++) {
    if (types[index]?.mutable) Object.assign(values[index] as object, source.values[index]);
  }
}
