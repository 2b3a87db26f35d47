import type { Archetype } from './archetype.ts';
import type { AnyComponentType, ComponentType } from './component.ts';
import type { Entity } from './entity.ts';
import { counter } from './ids.ts';
import { valueOf, type EntityData } from './record.ts';

interface Optional<T extends object> {
  readonly optional: ComponentType<T>;
}

type Selection = Readonly<Record<string, ComponentType<object> | Optional<object>>>;

type Selected<S> =
  S extends Optional<infer T> ? T | undefined : S extends ComponentType<infer T> ? T : never;

export type Row<S extends Selection> = { readonly entity: Entity } & {
  readonly [Name in keyof S]: Selected<S[Name]>;
};

export type ReadonlyRow<R> = { readonly [Name in keyof R]: Readonly<R[Name]> };

export interface Query<R extends { entity: Entity } = { entity: Entity }> {
  readonly id: number;
  matches(archetype: Archetype): boolean;
  /** Whether two records would give rows that hold the same things. */
  isSameRow(a: EntityData, b: EntityData): boolean;
  rowFor(data: EntityData): R;
}

export type RowOf<Q> = Q extends Query<infer R> ? R : never;

interface Filters {
  readonly with?: readonly AnyComponentType[];
  readonly without?: readonly AnyComponentType[];
}

const nextId = counter();

export const optional = <T extends object>(component: ComponentType<T>): Optional<T> => ({
  optional: component,
});

/** Describes the entities that a system works on, and names the components it wants of each. */
export function query<S extends Selection>(selection: S, filters: Filters = {}): Query<Row<S>> {
  const columns = Object.entries(selection).map(([name, wanted]) =>
    'optional' in wanted
      ? { name, component: wanted.optional, needed: false }
      : { name, component: wanted, needed: true },
  );
  const needed = columns.filter((column) => column.needed).map((column) => column.component);
  const required = [...(filters.with ?? []), ...needed];
  const excluded = filters.without ?? [];

  return {
    id: nextId(),
    matches: (archetype) =>
      required.every((type) => archetype.has(type)) &&
      !excluded.some((type) => archetype.has(type)),
    isSameRow: (a, b) =>
      a.entity === b.entity &&
      (a.values === b.values ||
        columns.every(({ component }) => valueOf(a, component) === valueOf(b, component))),
    rowFor(data) {
      const row: Record<string, unknown> = { entity: data.entity };
      for (const { name, component } of columns) row[name] = valueOf(data, component);
      return row as Row<S>;
    },
  };
}
