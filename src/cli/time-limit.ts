import { parseDecimal } from '../level/fields.ts';
import { InputError, quote } from '../level/input-error.ts';
import { deadline } from '../solver/deadline.ts';

export function readSeconds(text: string): number {
  const seconds = parseDecimal(text);
  if (seconds !== undefined && seconds > 0) return seconds;
  throw new InputError(`--seconds needs a number above 0, not ${quote(text)}.`);
}

/** Rewrites one line of a terminal. A log gets nothing. */
function showStatus(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/** Runs a search that asks whether it may go on, and shows how much of its time has gone. */
export function within<T>(seconds: number, work: (mayGoOn: () => boolean) => T): T {
  const result = work(
    deadline(seconds, (share) =>
      showStatus(`Searching: ${Math.floor(share * seconds)} of ${seconds} s`),
    ),
  );
  showStatus('');
  return result;
}
