import { CATALOGUE } from '../game/catalogue.ts';
import { ASCII_SYMBOLS } from '../level/aliases.ts';
import { checkSize } from '../level/check.ts';
import { isHeaderLine } from '../level/header.ts';
import { InputError, quote } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { checkTextLength, LINE_END, linesOf, splitHeader, type Line } from '../level/lines.ts';
import { readLevel } from '../level/read.ts';
import { splitSymbols } from '../level/symbols.ts';
import { readRun } from '../replay/run-text.ts';
import type { Run } from '../replay/run.ts';
import { findCodes, restoreEmoji, unquote } from './chat.ts';
import { readCode } from './code.ts';

/** At least one of a level and a run. The run has not been played: it proves nothing yet. */
export interface Pasted {
  readonly level?: Level;
  readonly run?: Run;
  readonly warnings: string[];
}

const STARTS = CATALOGUE.filter(({ role }) => role === 'start').map(({ symbol }) => symbol);
const EMOJI = /\p{Extended_Pictographic}/u;
const RUN_LINE = /^(\d+\s+[a-z-]+$|(rules|level|assist)\s*:)/i;

/** Reads whatever was pasted: a code, a link, a level or a run, however a chat has treated it. */
export function readPasted(text: string): Pasted {
  checkTextLength(text);
  let fault: InputError | undefined;
  for (const code of findCodes(text)) {
    try {
      return readCode(code);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault ??= error;
    }
  }
  const clean = restoreEmoji(unquote(text));
  if (fault && !STARTS.some((start) => clean.includes(start))) throw fault;
  return readText(clean);
}

/** Talk may have an emoji in it, and a row may have a typo, so go by what most of a line is. */
function classifyLine(
  { text }: Line,
  defined: ReadonlySet<string>,
): 'header' | 'run' | 'talk' | 'row' | 'other' {
  if (isHeaderLine(text)) return 'header';
  if (RUN_LINE.test(text)) return 'run';
  const symbols = splitSymbols(text, 100);
  const isCell = (symbol: string): boolean => defined.has(symbol) || EMOJI.test(symbol);
  const cells = symbols.filter(isCell).length;
  const letters = symbols.filter((symbol) => !isCell(symbol) && /\p{L}/u.test(symbol)).length;
  if (letters > cells) return 'talk';
  return cells > 0 ? 'row' : 'other';
}

function definedSymbols(lines: readonly Line[]): Set<string> {
  const definitions = lines
    .map(({ text }) => splitHeader(text))
    .filter((pair) => pair?.[0] === 'define');
  return new Set(definitions.flatMap((pair) => splitSymbols(pair?.[1] ?? '', 1)));
}

/** Blanks some lines. The others stay where they were, so that a message names the right one. */
function withoutLines(text: string, unwanted: readonly Line[]): string {
  const numbers = new Set(unwanted.map(({ number }) => number));
  return text
    .split(LINE_END)
    .map((line, index) => (numbers.has(index + 1) ? '' : line))
    .join('\n');
}

function readText(text: string): Pasted {
  const lines = [...linesOf(text)];
  const defined = definedSymbols(lines);
  if (!STARTS.some((start) => text.includes(start))) {
    for (const character of ASCII_SYMBOLS.keys()) defined.add(character);
  }
  let loose = 0;
  const sorts = lines.map((line) => {
    const sort = classifyLine(line, defined);
    // Talk may double the lines of a level. Any more is not worth sorting.
    if (sort !== 'header' && sort !== 'run') checkSize(0, ++loose / 2);
    return sort;
  });
  const lastRow = sorts.lastIndexOf('row');
  if (lastRow < 0) {
    if (sorts.includes('run')) return { run: readRun(text), warnings: [] };
    throw new InputError(
      /[A-Za-z\d]{60}/.test(text)
        ? 'The start of the code is cut off. It begins with "pennant". Copy all of it again.'
        : 'There is no level, run or share code in this text.',
    );
  }

  const afterGrid = (sort: string): Line[] =>
    lines.filter((_, at) => at > lastRow && sorts[at] === sort);
  const [runLines, talk] = [afterGrid('run'), afterGrid('talk')];
  const { level, warnings } = readLevel(withoutLines(text, [...runLines, ...talk]), CATALOGUE);
  const ignored = talk.map(({ number, text }) => `Line ${number}: ignored ${quote(text)}.`);
  const reading = { level, warnings: [...warnings, ...ignored] };
  if (runLines.length === 0) return reading;
  const others = lines.filter((_, at) => at <= lastRow || sorts[at] !== 'run');
  return { ...reading, run: readRun(withoutLines(text, others)) };
}
