/** Turns the symbols that were typed in a grid into a level's rows. */
import { ASCII_SYMBOLS, lookAlikeOf } from './aliases.ts';
import { checkSize } from './check.ts';
import { InputError } from './input-error.ts';
import type { Entry, Legend } from './legend.ts';
import { EMPTY } from './level.ts';
import { LIMITS } from './limits.ts';
import { splitHeader, type Line } from './lines.ts';
import { splitGrid, type GridRow } from './spacing.ts';
import { bare, describeSymbol, isEmoji, splitSymbols } from './symbols.ts';

/** What a symbol may mean. An empty cell has no entry. */
type CellMeaning = Entry | typeof EMPTY;

const MAX_TITLE_EMOJI = 8;

const symbolsOf = ({ text }: Line): string[] => splitSymbols(text, LIMITS.columns);

export class GridReader {
  private readonly meanings = new Map<string, CellMeaning>([[EMPTY, EMPTY]]);
  /** The characters that the level uses without defining them. */
  private readonly assumed = new Set<string>();
  private readonly isAscii: boolean;

  /** `body` is every line that is not of the header. */
  constructor(legend: Legend, emptyAliases: Iterable<string>, body: readonly Line[]) {
    const { meanings } = this;
    for (const entry of legend.values()) meanings.set(bare(entry.symbol), entry);
    for (const alias of emptyAliases) meanings.set(alias, EMPTY);

    const last = body.slice(-2).map(symbolsOf);
    const isKnown = (symbol: string): boolean => meanings.has(symbol) || ASCII_SYMBOLS.has(symbol);
    this.isAscii =
      last.some((row) => row.length > 1 && row.every(isKnown)) &&
      !body.some((line) => symbolsOf(line).some((it) => isEmoji(it) && meanings.has(it)));
    if (this.isAscii) this.assume([...ASCII_SYMBOLS.keys()]);
    else if (this.hasDotsForAir(body)) this.assume(['.']);
  }

  /** A title may have an emoji in it, and a row may have a typo, so go by what most of the line is. */
  isProse(line: Line): boolean {
    const symbols = symbolsOf(line);
    const others = symbols.filter((symbol) => !this.meanings.has(symbol));
    const writing = others.filter((symbol) => /[\p{L}\p{N}\p{P}=]/u.test(symbol)).length;
    const cells = symbols.length - others.length;
    if (this.isAscii && writing > 0 && /[a-z]{3}/.test(line.text)) return true;
    if (writing > 1 && this.isDecoratedTitle(line.text, symbols)) return true;
    return writing > cells || (writing > 0 && splitHeader(line.text) !== undefined);
  }

  read(lines: readonly Line[], isCsv: boolean): { rows: string[][]; warnings: string[] } {
    const isEmpty = (symbol: string): boolean => this.meanings.get(symbol) === EMPTY;
    const { rows: typed, warning } = splitGrid(lines, { isCsv, isAscii: this.isAscii, isEmpty });
    checkSize(0, typed.length);
    const rows = this.translate(typed);
    const width = Math.max(...rows.map((row) => row.length));
    return {
      rows: rows.map((row) => row.concat(Array<string>(width - row.length).fill(EMPTY))),
      warnings: [warning ?? [], this.describeAssumed(typed)].flat(),
    };
  }

  /** Such as "🦀🦀🦀 Go", which must stay a title when its emoji joins the legend. */
  private isDecoratedTitle(text: string, symbols: readonly string[]): boolean {
    const meanings = symbols.flatMap((symbol) => this.meanings.get(symbol) ?? []);
    const isOfRows = (meaning: CellMeaning): boolean =>
      meaning === EMPTY || meaning.kind === 'ground' || meaning.blueprint.role === 'start';
    const hasWord = /(^|\s)\p{L}{2}/u.test(text);
    return hasWord && meanings.length <= MAX_TITLE_EMOJI && !meanings.some(isOfRows);
  }

  private hasDotsForAir(body: readonly Line[]): boolean {
    const isDotted = (row: readonly string[]): boolean =>
      row.includes('.') &&
      row.some((symbol) => this.meanings.has(symbol)) &&
      row.every((symbol) => symbol === '.' || this.meanings.has(symbol));
    const dotted = body.filter(({ text }) => text.includes('.'));
    return dotted.map(symbolsOf).some(isDotted) && !body.some(({ text }) => text.includes(EMPTY));
  }

  private assume(characters: readonly string[]): void {
    for (const character of characters) {
      const meaning = this.meanings.get(ASCII_SYMBOLS.get(character) ?? '');
      if (!meaning || this.meanings.has(character)) continue;
      this.meanings.set(character, meaning);
      this.assumed.add(character);
    }
  }

  private describeAssumed(rows: readonly GridRow[]): string[] {
    const guesses = [...this.assumed].flatMap((character) => {
      const meaning = this.meanings.get(character);
      const isUsed = rows.some(({ symbols }) => symbols.includes(character));
      return isUsed && meaning && meaning !== EMPTY ? `${character} as ${meaning.kind}` : [];
    });
    if (guesses.length === 0) return [];
    return [`Read ${guesses.join(', ')}. A line such as "define: o = gem" changes that.`];
  }

  private translate(rows: readonly GridRow[]): string[][] {
    let hasStart = false;
    return rows.map(({ number, symbols }) =>
      symbols.map((symbol, column) => {
        const meaning = this.meanings.get(symbol);
        if (meaning === EMPTY) return EMPTY;
        const refuse = (why: string): InputError =>
          new InputError(`Line ${number}, column ${column + 1}: ${why}`);
        if (!meaning) throw refuse(`unknown symbol ${describeSymbol(symbol)}.${this.hint(symbol)}`);
        if (meaning.blueprint.role === 'start') {
          if (hasStart) throw refuse(`a second ${symbol}. A level has exactly one start.`);
          hasStart = true;
        }
        return meaning.symbol;
      }),
    );
  }

  private hint(symbol: string): string {
    const meant = this.meanings.get(lookAlikeOf(symbol) ?? '');
    if (meant === EMPTY) return ` Did you mean ${EMPTY} (empty)?`;
    if (meant) return ` Did you mean ${meant.symbol} (${meant.kind})?`;
    return this.isAscii ? ` Say what it is with a line such as "define: ${symbol} = coin".` : '';
  }
}
