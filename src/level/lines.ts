import { InputError } from './input-error.ts';
import { inMegabytes, LIMITS } from './limits.ts';
import { bare } from './symbols.ts';

export interface Line {
  /** Counted from 1, as an editor shows it. */
  readonly number: number;
  readonly text: string;
  /** The same with the spaces round it. */
  readonly raw: string;
  /** The blank lines and code fences just above it. */
  readonly skipped: readonly string[];
}

/** Three or more backticks or tildes. An opening fence may name a language. */
const FENCE_LINE = /^(`{3,}|~{3,})[\w-]*$/;
/** A chat also lets the fence share a line with the text. */
const INLINE_FENCE = /^```+|(?<!`)```+$/g;

export const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/;

export function checkTextLength(text: string): void {
  if (text.length > LIMITS.textBytes) {
    throw new InputError(`The text is longer than the limit of ${inMegabytes(LIMITS.textBytes)}.`);
  }
}

/** The trimmed lines of a level or a run, without blank ones or a chat's code fence. */
export function* linesOf(source: string): Generator<Line> {
  checkTextLength(source);
  let skipped: string[] = [];
  for (const [index, line] of source.split(LINE_END).entries()) {
    const trimmed = line.trim();
    if (bare(trimmed).trim() === '' || FENCE_LINE.test(trimmed)) {
      skipped.push(line);
      continue;
    }
    // A header's value is the user's text, backticks and all.
    const text = /^(\/\/|\w+\s*:)/.test(trimmed) ? trimmed : trimmed.replace(INLINE_FENCE, '');
    yield { number: index + 1, text: text.trim(), raw: line.replace(trimmed, () => text), skipped };
    skipped = [];
  }
}

/** Cuts off a `//` comment that follows a space. Names and signs are never put through this. */
export const withoutComment = (text: string): string => text.split(/\s\/\//, 1)[0]?.trim() ?? '';

/** Splits `key: value`. The key comes back in lower case. */
export function splitHeader(text: string): [key: string, value: string] | undefined {
  const [prefix, key] = /^([a-z][a-z-]*)\s*:/i.exec(text) ?? [];
  return prefix && key ? [key.toLowerCase(), text.slice(prefix.length).trim()] : undefined;
}

/** Turns `key = value`, and a key with a full-width colon or a tab, into `key: value`. */
export const withColon = (text: string): string =>
  text.replace(/^([a-z][a-z-]*)( *[=：]|\t(?!\s*[:=]))/i, '$1:');
