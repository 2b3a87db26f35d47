/** Undoes what chats and mail programs do to text. */
import { InputError, quote } from '../level/input-error.ts';
import { LIMITS } from '../level/limits.ts';
import { LINE_END } from '../level/lines.ts';
import { CODE_OPENING } from './code.ts';
import { EMOJI_BY_SHORTCODE } from './shortcodes.ts';
import { spareSymbols } from './spare-symbols.ts';

/** A line of a level whose value is the author's own words. */
const FREE_TEXT = /^\s{0,20}(\/\/|(name|author|sign)\s{0,20}:)/i;
const SHORTCODE = /\\?:([a-z][\w\\+-]{0,60}):/gi;
const QUOTED = /^(?:[ \t]{0,8}(?:>|&gt;)){1,8} ?/;
const DEFINES_REPLY_MARK = /^\s{0,20}define\s{0,20}:\s{0,20}>/i;
const QUOTE_MARKS = /["'`“”„‘’«»「」]/;
/** CSV may quote every cell, and so begin and end with a quote mark. */
const QUOTED_CELLS = /"[,;]"/;
/** Line breaks, spaces and quote marks, as HTML and addresses write them. */
const ESCAPES = /&#?\w{2,6};|<w?br ?\/?>|%[\dA-F]{2}|\\[nr]/g;
/** A full race and one more, each shown twice. */
const MAX_CODES = 2 * (LIMITS.rivals + 1);

/**
 * The codes in a message, each with all that follows it, and nothing left but letters, digits and
 * dashes. There may be several: a chat shows a link shortened beside its full address.
 */
export function findCodes(text: string): string[] {
  const kept = text
    .split(LINE_END)
    .filter((line) => !FREE_TEXT.test(line.replace(QUOTED, '')))
    .join('')
    .replace(ESCAPES, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[^A-Za-z\d-]+/g, '')
    .replace(/Pennant(?=\d+-\d{2,}-)/g, 'pennant');
  const codes: string[] = [];
  for (const { index } of kept.matchAll(new RegExp(CODE_OPENING, 'g'))) {
    if (codes.push(kept.slice(index)) === MAX_CODES) break;
  }
  return codes;
}

/** Takes off the `>` of a reply, and quote marks round the whole text. Lines keep their numbers. */
export function unquote(text: string): string {
  let [start, end] = [text.length - text.trimStart().length, text.trimEnd().length];
  const blankLines = text.slice(0, start);
  const isFenced = text.startsWith('```', start);
  while (
    !isFenced &&
    !QUOTED_CELLS.test(text) &&
    start < end &&
    QUOTE_MARKS.test(text.charAt(start)) &&
    QUOTE_MARKS.test(text.charAt(end - 1))
  ) {
    [start, end] = [start + 1, end - 1];
  }
  const lines = (blankLines + text.slice(start, end)).split(LINE_END);
  return withoutReplyMarks(lines).join('\n');
}

/** A level may define `>`, and begin a row with it. Its `define:` line shows what is the reply's. */
function withoutReplyMarks(lines: readonly string[]): string[] {
  const definition = lines.find((line) => DEFINES_REPLY_MARK.test(line.replace(QUOTED, '')));
  if (definition === undefined) return lines.map((line) => line.replace(QUOTED, ''));
  const marks = QUOTED.exec(definition)?.[0].trimEnd() ?? '';
  return lines.map((line) => (line.startsWith(marks) ? line.slice(marks.length) : line));
}

const nameOf = (written: string): string => written.replaceAll('\\', '').toLowerCase();

/**
 * Turns `:green_square:` back into 🟩. A symbol that the level defines can be any emoji, so one with
 * an unknown shortcode gets a spare one. Signs are left alone unless the grid was changed too.
 */
export function restoreEmoji(text: string): string {
  const lines = text.split('\n');
  const emoji = new Map(EMOJI_BY_SHORTCODE);
  const names = new Set(Array.from(text.matchAll(SHORTCODE), ([, name = '']) => nameOf(name)));
  const inUse = new Set([...names].map((name) => emoji.get(name)));
  const isMangled = (line: string): boolean => !FREE_TEXT.test(line) && line.search(SHORTCODE) >= 0;
  if (!lines.some(isMangled)) return text;

  const spare = spareSymbols().filter((symbol) => !inUse.has(symbol) && !text.includes(symbol));
  for (const line of lines) {
    const name = nameOf(/^\s*define\s*:\s*\\?:([^:]+):/i.exec(line)?.[1] ?? '');
    const symbol = name !== '' && !emoji.has(name) && spare.shift();
    if (symbol) emoji.set(name, symbol);
  }

  const restore = (line: string, index: number): string =>
    line.replace(SHORTCODE, (whole, name: string) => {
      const found = emoji.get(nameOf(name));
      const isRow = /^\s*(\\?:|\p{Extended_Pictographic})/u.test(line);
      if (found || !isRow) return found ?? whole;
      throw new InputError(`Line ${index + 1}: unknown symbol ${quote(whole)}.`);
    });
  return lines.map(restore).join('\n');
}
