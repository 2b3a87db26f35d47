import type { Catalogue, Kind } from './catalogue.ts';
import { defaultsOf } from './fields.ts';
import { InputError, quote } from './input-error.ts';
import type { Definition, FieldValues, Level } from './level.ts';

/** What a symbol means in one level. */
export interface Entry<K extends Kind = Kind> {
  readonly symbol: string;
  readonly kind: string;
  readonly blueprint: K;
  /** Every field of the blueprint: its default, or the definition's override. */
  readonly fields: FieldValues;
}

export type Legend<K extends Kind = Kind> = ReadonlyMap<string, Entry<K>>;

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
  const builtIn = catalogue.map(({ symbol, kind }) => ({ symbol, kind, overrides: {} }));
  return new Map([...builtIn, ...level.definitions].map(entryFor));
}
