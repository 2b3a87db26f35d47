import { InputError } from '../../level/input-error.ts';
import type { Definition, Level } from '../../level/level.ts';
import { LIMITS } from '../../level/limits.ts';
import { bare } from '../../level/symbols.ts';
import { spareSymbols } from '../../share/spare-symbols.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { isAlike, piecesOf, type LevelPiece } from './piece.ts';

/** Finds the symbol for a piece in one level, and defines a new one where there is none. */
export class Variants {
  private readonly pieces: Map<string, LevelPiece>;

  constructor(public definitions: readonly Definition[]) {
    this.pieces = piecesOf({ definitions });
  }

  symbolFor(piece: LevelPiece): string {
    const namesake = this.pieces.get(piece.symbol);
    if (namesake && isAlike(namesake, piece)) return piece.symbol;
    const twin = [...this.pieces.values()].find((known) => isAlike(known, piece));
    return twin?.symbol ?? this.define(piece);
  }

  private define(piece: LevelPiece): string {
    const symbol = this.freeSymbol(piece.symbol);
    if (!symbol || this.definitions.length >= LIMITS.definitions) {
      throw new InputError(EDITOR_TEXT.tooManyVariants({ count: this.definitions.length }));
    }
    const { blueprint, overrides } = piece;
    this.definitions = [...this.definitions, { symbol, kind: blueprint.kind, overrides }];
    this.pieces.set(symbol, { ...piece, symbol });
    return symbol;
  }

  private freeSymbol(preferred: string): string | undefined {
    const taken = new Set([...this.pieces.keys()].map(bare));
    if (!taken.has(bare(preferred))) return preferred;
    return spareSymbols().find((symbol) => !taken.has(symbol));
  }
}

/** Drops the definitions of those among `symbols` that no cell uses any more. */
export function forgetUnused(level: Level, symbols: ReadonlySet<string>): Level {
  const definitions = level.definitions.filter(
    ({ symbol }) => !symbols.has(symbol) || level.rows.some((row) => row.includes(symbol)),
  );
  return definitions.length === level.definitions.length ? level : { ...level, definitions };
}
