import { CATALOGUE } from '../../game/catalogue.ts';
import type { Kind } from '../../level/catalogue.ts';
import { withBuiltIns } from '../../level/legend.ts';
import type { FieldValue, FieldValues, Level } from '../../level/level.ts';

/** What fills a cell. It depends on no level's `define:` lines, so it can go from one to another. */
export interface LevelPiece {
  readonly blueprint: Kind;
  readonly overrides: FieldValues;
  /** The symbol it was last written with, which it keeps if it can. */
  readonly symbol: string;
  /** What it says, if it is a sign. */
  readonly text: string;
}

export const plainPiece = (blueprint: Kind): LevelPiece => ({
  blueprint,
  overrides: {},
  symbol: blueprint.symbol,
  text: '',
});

export function blueprintOf(kind: string): Kind {
  const blueprint = CATALOGUE.find((candidate) => candidate.kind === kind);
  if (!blueprint) throw new Error(`The catalogue has no ${kind}.`);
  return blueprint;
}

export const pieceOfKind = (kind: string): LevelPiece => plainPiece(blueprintOf(kind));

/** What each of a level's symbols stands for. */
export function piecesOf({ definitions }: Pick<Level, 'definitions'>): Map<string, LevelPiece> {
  return new Map(
    withBuiltIns(definitions, CATALOGUE).map(({ kind, symbol, overrides }) => [
      symbol,
      { ...pieceOfKind(kind), symbol, overrides },
    ]),
  );
}

export const fieldOf = (
  { blueprint, overrides }: LevelPiece,
  name: string,
): FieldValue | undefined => overrides[name] ?? blueprint.fields[name]?.default;

/** A field set back to its default is no longer an override. */
export function withField(piece: LevelPiece, name: string, value: FieldValue): LevelPiece {
  const overrides = Object.entries({ ...piece.overrides, [name]: value }).filter(
    ([key, override]) => override !== piece.blueprint.fields[key]?.default,
  );
  return { ...piece, overrides: Object.fromEntries(overrides) };
}

export const isAlike = (a: LevelPiece, b: LevelPiece): boolean =>
  a.blueprint === b.blueprint &&
  Object.keys({ ...a.overrides, ...b.overrides }).every(
    (name) => a.overrides[name] === b.overrides[name],
  );
