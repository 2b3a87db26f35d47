import { CATALOGUE } from '../game/catalogue.ts';
import { HEADER_KEYS } from '../level/header.ts';
import { InputError, quote } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { inMegabytes, LIMITS } from '../level/limits.ts';
import { linesOf, splitHeader, type Line } from '../level/lines.ts';
import { readLevel } from '../level/read.ts';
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
const RUN_LINE = /^(\d+\s+[a-z-]+$|(rules|level|assist)\s*:)/i;

/** Reads whatever was pasted: a code, a link, a level or a run, however a chat has treated it. */
export function readPasted(text: string): Pasted {
  if (text.length > LIMITS.textBytes) {
    throw new InputError(`The text is longer than the limit of ${inMegabytes(LIMITS.textBytes)}.`);
  }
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

const isLevelHeader = ({ text }: Line): boolean =>
  text.startsWith('//') || HEADER_KEYS.includes(splitHeader(text)?.[0] ?? '');

/** Symbols that a level defines may be letters, but words have spaces and punctuation. */
const isRow = (line: Line): boolean =>
  !isLevelHeader(line) && /\p{Extended_Pictographic}/u.test(line.text) && !isChatter(line);

const isChatter = ({ text }: Line): boolean => /\p{L}{2}[\s,.!?:]/u.test(text);

/** Puts lines back where they were, so that a message names the right one. */
function joinLines(lines: readonly Line[]): string {
  return lines
    .map((line, at) => '\n'.repeat(line.number - (lines[at - 1]?.number ?? 1)) + line.text)
    .join('');
}

function readText(text: string): Pasted {
  const lines = [...linesOf(text)];
  const lastRow = lines.map(isRow).lastIndexOf(true);
  if (lastRow < 0) {
    if (lines.some((line) => RUN_LINE.test(line.text))) return { run: readRun(text), warnings: [] };
    throw new InputError(
      /[A-Za-z\d]{60}/.test(text)
        ? 'The start of the code is cut off. It begins with "pennant". Copy all of it again.'
        : 'There is no level, run or share code in this text.',
    );
  }

  const after = lines.slice(lastRow + 1).filter((line) => !isLevelHeader(line));
  const runLines = after.filter((line) => RUN_LINE.test(line.text));
  const chatter = after.filter(
    (line) => !RUN_LINE.test(line.text) && isChatter({ ...line, text: `${line.text} ` }),
  );
  const apart = new Set([...runLines, ...chatter]);
  const { level, warnings } = readLevel(
    joinLines(lines.filter((line) => !apart.has(line))),
    CATALOGUE,
  );
  const ignored = chatter.map(({ number, text }) => `Line ${number}: ignored ${quote(text)}.`);
  const reading = { level, warnings: [...warnings, ...ignored] };
  return runLines.length > 0 ? { ...reading, run: readRun(joinLines(runLines)) } : reading;
}
