/** A token and its place in the music. Times are in bars. */
interface TimedToken {
  readonly token: string;
  readonly start: number;
  length: number;
}

const REST = '.';
const HOLD = '-';

/** A bar ends at a `|` or at the end of a line. */
export function barsOf(line: string): string[][] {
  return line
    .trim()
    .split(/\s*[|\n]\s*/)
    .map((bar) => bar.split(/ +/));
}

/**
 * Reads a line such as `C5 - E5 . | G5`, repeated until it fills `length` bars. The tokens of a bar
 * share it equally: four are crotchets, twelve are triplets. `-` holds the last one and `.` rests.
 */
export function readLine(line: string, length: number): TimedToken[] {
  const bars = barsOf(line);
  if (length % bars.length !== 0) throw new Error(`"${line}" does not fit ${length} bars.`);
  const tokens: TimedToken[] = [];
  for (let bar = 0; bar < length; bar++) {
    bars[bar % bars.length]?.forEach((token, index, { length: slots }) => {
      const last = tokens.at(-1);
      if (token === HOLD && last) last.length += 1 / slots;
      else tokens.push({ token, start: bar + index / slots, length: 1 / slots });
    });
  }
  return tokens.filter(({ token }) => token !== REST);
}
