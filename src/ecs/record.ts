import { Archetype } from './archetype.ts';
import type { AnyComponentType, Component, ComponentType } from './component.ts';
import type { Entity } from './entity.ts';

/** What is in one slot: an entity's component types, and their values in the same order. */
export interface EntityData {
  readonly entity: Entity;
  readonly archetype: Archetype;
  readonly values: readonly object[];
  /** A despawned entity stays in its slot, empty, to say which generation comes next. */
  readonly status: 'awake' | 'asleep' | 'despawned';
}

/** Every record is made here. Spreading would give them many hidden classes, and slow every lookup. */
const record = (
  entity: Entity,
  archetype: Archetype,
  values: EntityData['values'],
  status: EntityData['status'],
): EntityData => ({ entity, archetype, values, status });

export const emptyRecord = (entity: Entity, status: EntityData['status']): EntityData =>
  record(entity, Archetype.EMPTY, [], status);

export const withStatus = (data: EntityData, status: EntityData['status']): EntityData =>
  record(data.entity, data.archetype, data.values, status);

export function valueOf<T extends object>(
  data: EntityData | undefined,
  type: ComponentType<T>,
): T | undefined {
  const index = data ? data.archetype.indexOf(type) : -1;
  return index < 0 ? undefined : (data?.values[index] as T);
}

/** Adds components and all that they require. Each replaces the value already there. */
export function withComponents(data: EntityData, added: readonly Component[]): EntityData {
  let { archetype } = data;
  const values = data.values.slice();
  const put = ({ type, value }: Component): void => {
    archetype = archetype.with(type);
    values[archetype.indexOf(type)] = value;
  };
  added.forEach(put);
  for (let index = 0; index < values.length; index++) {
    for (const required of (archetype.types[index] as AnyComponentType).requires())
      if (!archetype.has(required.type)) put(required);
  }
  return record(data.entity, archetype, values, data.status);
}

export function without(data: EntityData, type: AnyComponentType): EntityData {
  const removed = data.archetype.indexOf(type);
  const values = data.values.filter((_, index) => index !== removed);
  return record(data.entity, data.archetype.without(type), values, data.status);
}

export function componentsOf({ archetype, values }: EntityData): Component[] {
  return archetype.types.map((type, index) => ({ type, value: values[index] as object }));
}

/** Whether systems can change it in place, with no call that would say so. */
export const isVolatile = ({ archetype, status }: EntityData): boolean =>
  status === 'awake' && archetype.hasMutable;

export function copyOf({ entity, archetype, values, status }: EntityData): EntityData {
  const { types } = archetype;
  const copies = values.map((value, index) => (types[index]?.mutable ? { ...value } : value));
  return record(entity, archetype, copies, status);
}

/** Whether two are the same living entity, but for its sleep and the values that change in place. */
export function isAssignable(data: EntityData, source: EntityData): boolean {
  const { entity, archetype, values, status } = data;
  if (entity !== source.entity || archetype !== source.archetype) return false;
  if (status === 'despawned' || source.status === 'despawned') return false;
  return archetype.types.every(
    ({ mutable }, index) => mutable || values[index] === source.values[index],
  );
}

/** Overwrites values in place, so that query rows which hold them stay good. */
export function assign({ archetype: { types }, values }: EntityData, source: EntityData): void {
  for (let index = 0; index < types.length; index++) {
    if (types[index]?.mutable) Object.assign(values[index] as object, source.values[index]);
  }
}
