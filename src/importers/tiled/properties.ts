import { COMPOUND_VALUE, type Properties } from '../source-level.ts';
import type { PropertyList } from './schema.ts';

export const classOf = (owner: { type?: string; class?: string } | undefined): string =>
  owner?.class || owner?.type || '';

function textOf(value: unknown, type?: string): string {
  if (typeof value === 'object') return COMPOUND_VALUE;
  // Tiled writes colours as #aarrggbb, and one that is not set as nothing.
  return type === 'color' ? `${value}`.replace(/^#..(?=.{6}$)/, '#') || 'none' : `${value ?? ''}`;
}

/** Later lists override earlier ones. The members of a custom class count as properties. */
export function mergeProperties(...lists: readonly (PropertyList | undefined)[]): Properties {
  const entries = lists.flatMap((list) => list ?? []);
  return new Map(
    entries.flatMap(({ name, type, value }): [string, string][] =>
      typeof value === 'object' && value !== null && !Array.isArray(value)
        ? Object.entries(value).map(([member, inner]) => [member, textOf(inner)])
        : [[name, textOf(value, type)]],
    ),
  );
}
