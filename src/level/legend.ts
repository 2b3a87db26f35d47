import type { Catalogue, Kind } from './catalogue.ts';
import { defaultsOf } from './fields.ts';
import { InputError, quote } from './input-error.ts';
import type { Definition, FieldValues, Level } from './level.ts';
import { bare } from './symbols.ts';

/** What a symbol means in one level. */
export interface Entry<K extends Kind = Kind> {
  readonly symbol: string;
  readonly kind: string;
  readonly blueprint: K;
  /** Every field of the blueprint: its default, or the definition's override. */
  readonly fields: FieldValues;
}

export type Legend<K extends Kind = Kind> = ReadonlyMap<string, Entry<K>>;

/**
 * Every symbol that a level can use. Its own definitions shadow built-in symbols, so that a new
 * kind never changes a stored level.
 */
export function withBuiltIns(
  definitions: readonly Definition[],
  catalogue: Catalogue,
): Definition[] {
  const defined = new Set(definitions.map(({ symbol }) => bare(symbol)));
  const builtIn = catalogue
    .filter(({ symbol }) => !defined.has(bare(symbol)))
    .map(({ symbol, kind }) => ({ symbol, kind, overrides: {} }));
  return [...builtIn, ...definitions];
}

export function legendOf<K extends Kind>(
  level: Pick<Level, 'definitions'>,
  catalogue: Catalogue<K>,
): Legend<K> {
  const entryFor = ({ symbol, kind, overrides }: Definition): [string, Entry<K>] => {
    const blueprint = catalogue.find((candidate) => candidate.kind === kind);
    if (!blueprint)
      throw new InputError(`${symbol} is defined as an unknown kind, ${quote(kind)}.`);
    const fields = { ...defaultsOf(blueprint.fields), ...overrides };
    return [symbol, { symbol, kind, blueprint, fields }];
  };
  return new Map(withBuiltIns(level.definitions, catalogue).map(entryFor));
}
