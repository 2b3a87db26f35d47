/** The values of an entity's or a level's fields, and a tile's custom data. */
import * as v from 'valibot';
import type { Point } from '../../level/level.ts';
import { COMPOUND_VALUE, type Properties, type Reference } from '../source-level.ts';
import { PointValue, ReferenceValue, type FieldInstance } from './schema.ts';

/** A field that is null or an empty list was not filled in. */
const valuesOf = (value: unknown): unknown[] => [value].flat().filter((it) => (it ?? '') !== '');

function textOf(values: readonly unknown[]): string {
  return values.some((value) => typeof value === 'object') ? COMPOUND_VALUE : values.join(' ');
}

/** Points are left to `pointsOf`. */
export function propertiesOf(fields: readonly FieldInstance[]): Properties {
  return new Map(
    fields.flatMap(({ __identifier: name, __value }): [string, string][] => {
      const values = valuesOf(__value).filter((value) => !v.is(PointValue, value));
      return values.length > 0 ? [[name, textOf(values)]] : [];
    }),
  );
}

/** In the cells of the entity's layer. */
export const pointsOf = (fields: readonly FieldInstance[]): Point[] =>
  fields
    .flatMap(({ __value }) => valuesOf(__value))
    .flatMap((value) => (v.is(PointValue, value) ? { x: value.cx, y: value.cy } : []));

export const referencesOf = (fields: readonly FieldInstance[]): Reference[] =>
  fields.flatMap(({ __identifier: property, __value }) =>
    valuesOf(__value).flatMap((value) =>
      v.is(ReferenceValue, value) ? { property, id: value.entityIid } : [],
    ),
  );

/** Custom data is free text. Makers write a word, or pairs of names and values, as JSON or not. */
export function customDataOf(text: string): Properties {
  const data = text.slice(0, 1000).trim();
  const pairs = data.matchAll(/(\w+)"?\s*[:=]\s*"?([^",;}\n]*)/g);
  const properties = new Map(
    Array.from(pairs, ([, name = '', value = '']) => [name, value.trim()]),
  );
  return properties.size > 0 || data === '' ? properties : new Map([['custom data', data]]);
}
