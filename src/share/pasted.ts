import { CATALOGUE } from '../game/catalogue.ts';
import { ASCII_SYMBOLS } from '../level/aliases.ts';
import { checkSize } from '../level/check.ts';
import { hashLevel } from '../level/hash.ts';
import { isHeaderLine } from '../level/header.ts';
import { InputError, orRefusal, quote } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { checkTextLength, LINE_END, linesOf, splitHeader, type Line } from '../level/lines.ts';
import { readLevel } from '../level/read.ts';
import { isEmoji, splitSymbols } from '../level/symbols.ts';
import { writeRun } from '../replay/run-text.ts';
import type { Run } from '../replay/run.ts';
import { findCodes, restoreEmoji, unquote } from './chat.ts';
import { CODE_OPENING, readCode } from './code.ts';
import { readRuns } from './pasted-runs.ts';

/** At least one of a level and a run. The run has not been played: it proves nothing yet. */
export interface Pasted {
  readonly level?: Level;
  readonly run?: Run;
  /** To be raced along with the first. */
  readonly moreRuns?: readonly Run[];
  readonly warnings: string[];
}

const STARTS = CATALOGUE.filter(({ role }) => role === 'start').map(({ symbol }) => symbol);
const HOLD_LINE = /^\d+(\s+[a-z-]+|(\s+([lrudjxktq]+|[-–—])){2})$/i;
const RUN_KEY = /^(rules|level|(partner-)?assist|partner-joins|outfit)\s*:/i;
/** A level has these keys as well. */
const SHARED_KEY = /^(name|players)\s*:/i;

/** Reads whatever was pasted: a code, a link, a level or a run, however a chat has treated it. */
export function readPasted(text: string): Pasted {
  checkTextLength(text);
  let fault: InputError | undefined;
  const codes = findCodes(text);
  for (const [index, code] of codes.entries()) {
    try {
      return withMoreRuns(readCode(code), code, codes.slice(index + 1));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault ??= error;
    }
  }
  const clean = restoreEmoji(unquote(text));
  if (fault && !STARTS.some((start) => clean.includes(start))) throw fault;
  return readText(clean);
}

/** Adds the runs of a message's other codes for the same level. A chat may show one code twice, or cut short. */
function withMoreRuns(
  first: Pasted & { level: Level },
  firstCode: string,
  others: readonly string[],
): Pasted {
  if (!first.run || others.length === 0) return first;
  const hash = hashLevel(first.level, CATALOGUE);
  const runs = new Map([[writeRun(first.run), first.run]]);
  const openingOf = (code: string): string | undefined => CODE_OPENING.exec(code)?.[0];
  const whole = new Set([openingOf(firstCode)]);
  const faults = new Map<string | undefined, string>();
  for (const code of others) {
    const read = orRefusal(() => readCode(code));
    if (read instanceof InputError) faults.set(openingOf(code), read.message);
    else if (hashLevel(read.level, CATALOGUE) !== hash)
      faults.set(code, 'It is for another level.');
    else if (read.run) {
      whole.add(openingOf(code));
      runs.set(writeRun(read.run), read.run);
    }
  }
  const leftOut = [...faults]
    .filter(([opening]) => !whole.has(opening))
    .map(([, why]) => `A code was left out. ${why}`);
  return {
    ...first,
    moreRuns: [...runs.values()].slice(1),
    warnings: [...first.warnings, ...leftOut],
  };
}

/** Talk may have an emoji in it, and a row may have a typo, so go by what most of a line is. */
function classifyLine(
  { text }: Line,
  defined: ReadonlySet<string>,
): 'header' | 'run' | 'talk' | 'row' | 'other' {
  if (isHeaderLine(text)) return 'header';
  if (HOLD_LINE.test(text) || RUN_KEY.test(text)) return 'run';
  const symbols = splitSymbols(text, 100);
  const isCell = (symbol: string): boolean => defined.has(symbol) || isEmoji(symbol);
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
    if (sorts.includes('run')) return { ...readRuns(text), warnings: [] };
    throw new InputError(
      /[A-Za-z\d]{60}/.test(text)
        ? 'The start of the code is cut off. It begins with "pennant". Copy all of it again.'
        : 'There is no level, run or share code in this text.',
    );
  }

  for (const [at, { text: line }] of lines.entries()) {
    const isBesideRun = sorts[at - 1] === 'run' || sorts[at + 1] === 'run';
    if (at > lastRow && isBesideRun && SHARED_KEY.test(line)) sorts[at] = 'run';
  }
  const afterGrid = (sort: string): Line[] =>
    lines.filter((_, at) => at > lastRow && sorts[at] === sort);
  const [runLines, talk] = [afterGrid('run'), afterGrid('talk')];
  const { level, warnings } = readLevel(withoutLines(text, [...runLines, ...talk]), CATALOGUE);
  const ignored = talk.map(({ number, text }) => `Line ${number}: ignored ${quote(text)}.`);
  const reading = { level, warnings: [...warnings, ...ignored] };
  if (runLines.length === 0) return reading;
  const others = lines.filter((_, at) => at <= lastRow || sorts[at] !== 'run');
  return { ...reading, ...readRuns(withoutLines(text, others)) };
}
