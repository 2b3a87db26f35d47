import { CATALOGUE } from '../../game/catalogue.ts';
import {
  EMPTY,
  type Definition,
  type FieldValues,
  type Level,
  type ThemeName,
} from '../../level/level.ts';
import { clamp } from '../../physics/math.ts';
import type { Rng } from './rng.ts';

const ROWS = 28;
/** The ground's surface keeps between these rows, leaving room to build above and to dig below. */
const HIGHEST = 12;
const LOWEST = 22;
/** Symbols for kinds with changed fields. */
const SPARE_SYMBOLS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'];

/**
 * Lays a level down from left to right. Places are given from the cursor: `ahead` in columns,
 * and `up` in rows, where 0 is the cell that stands on the ground.
 */
export class Builder {
  /** From 0 at the start of the level to 1 at its hardest. */
  difficulty = 0;
  /** Whether the section being laid should hide a gem. */
  wantsGem = false;
  private column = 0;
  private surface = LOWEST - 2;
  private readonly columns: string[][] = [];
  private readonly definitions: Definition[] = [];

  constructor(
    readonly rng: Rng,
    readonly theme: ThemeName,
  ) {}

  /** Rows that the ground may yet rise. */
  get headroom(): number {
    return this.surface - HIGHEST;
  }

  /** A whole number that goes from `easy` to `hard` with the difficulty, give or take. */
  scaled(easy: number, hard: number): number {
    const share = clamp(this.difficulty + this.rng.between(-2, 2) / 10, 0, 1);
    return Math.round(easy + (hard - easy) * share);
  }

  put(kind: string, ahead = 0, up = 0, fields?: FieldValues): this {
    const x = this.column + ahead;
    while (this.columns.length <= x) this.columns.push(Array<string>(ROWS).fill(EMPTY));
    const [cells, y] = [this.columns[x], this.surface - 1 - up];
    if (cells && y >= 0 && y < ROWS) cells[y] = this.symbolFor(kind, fields);
    return this;
  }

  /** A rectangle, from its bottom left cell. */
  fill(
    kind: string,
    ahead: number,
    up: number,
    width: number,
    height = 1,
    fields?: FieldValues,
  ): this {
    for (let x = 0; x < width; x++) {
      for (let y = 0; y < height; y++) this.put(kind, ahead + x, up + y, fields);
    }
    return this;
  }

  /** Lays ground, with its surface `depth` rows down, and moves on. */
  ground(width: number, depth = 0): this {
    return this.fill('ground', 0, -ROWS - depth, width, ROWS).skip(width);
  }

  skip(width: number): this {
    this.column += width;
    return this;
  }

  /** Raises the ground from here on, or lowers it, as far as there is room. */
  step(rows: number): this {
    this.surface = clamp(this.surface - rows, HIGHEST, LOWEST);
    return this;
  }

  slope(rows: number): this {
    const end = clamp(this.surface - rows, HIGHEST, LOWEST);
    while (this.surface > end) this.put('slope-up').ground(1).step(1);
    while (this.surface < end) this.step(-1).put('slope-down').ground(1);
    return this;
  }

  /** Coins along a jump over the next columns. */
  arc(width: number, up = 0): this {
    for (let x = 0; x < width; x++) this.put('coin', x, up + 2 + Math.min(x, width - 1 - x, 1));
    return this;
  }

  /** A gem if one is wanted here, or else a coin. */
  prize(ahead: number, up: number): this {
    this.put(this.wantsGem ? 'gem' : 'coin', ahead, up);
    this.wantsGem = false;
    return this;
  }

  toGrid(): Pick<Level, 'rows' | 'definitions'> {
    const rows = Array.from({ length: ROWS }, (_, y) =>
      this.columns.map((cells) => cells[y] ?? EMPTY),
    );
    return { rows, definitions: this.definitions };
  }

  private symbolFor(kind: string, overrides: FieldValues | undefined): string {
    if (!overrides) return CATALOGUE.find((blueprint) => blueprint.kind === kind)?.symbol ?? EMPTY;
    const isSame = (known: Definition): boolean =>
      known.kind === kind && JSON.stringify(known.overrides) === JSON.stringify(overrides);
    const symbol = this.definitions.find(isSame)?.symbol;
    if (symbol) return symbol;
    const spare = SPARE_SYMBOLS[this.definitions.length] ?? EMPTY;
    this.definitions.push({ symbol: spare, kind, overrides });
    return spare;
  }
}
