import { EMPTY } from './level.ts';

/** Variation selectors, zero-width spaces and stray byte-order marks: editors and chats add them. */
const INVISIBLE = /\ufe0e|\ufe0f|[\u200b\u200e\u200f\u2060\ufeff]/g;

/** One symbol: a country's flag, or a character with its modifiers and whatever is joined to it. */
const SYMBOL = /\p{RI}{2}|\S(?:\u200d\S|[\p{M}\u{1f3fb}-\u{1f3ff}\u{e0020}-\u{e007f}]){0,15}/gu;

const ALSO_EMPTY = '⬛';

/** The form in which symbols are compared. */
export const bare = (symbol: string): string => symbol.replace(INVISIBLE, '');

export const isEmoji = (symbol: string): boolean => /\p{Extended_Pictographic}/u.test(symbol);

/** Cuts a row into bare symbols, skipping spaces. Stops after `most`. */
export function splitSymbols(line: string, most = Infinity): string[] {
  const symbols: string[] = [];
  for (const [symbol] of bare(line).matchAll(SYMBOL)) {
    if (symbols.push(symbol === ALSO_EMPTY ? EMPTY : symbol) >= most) break;
  }
  return symbols;
}

/** Each symbol of a row, after the spaces before it. Stops after `most`. */
export function splitWithGaps(line: string, most: number): { gap: string; symbol: string }[] {
  const text = bare(line);
  const found: { gap: string; symbol: string }[] = [];
  let end = 0;
  for (const { 0: written, index } of text.matchAll(SYMBOL)) {
    const symbol = written === ALSO_EMPTY ? EMPTY : written;
    if (found.push({ gap: text.slice(end, index), symbol }) >= most) break;
    end = index + written.length;
  }
  return found;
}

/** Shows a symbol in a message, with its code point in case it is invisible or has a lookalike. */
export function describeSymbol(symbol: string): string {
  const code = (symbol.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `${/\p{Cc}/u.test(symbol) ? '' : `${symbol} `}(U+${code})`;
}
