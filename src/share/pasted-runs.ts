import { LIMITS } from '../level/limits.ts';
import { LINE_END } from '../level/lines.ts';
import { readRun } from '../replay/run-text.ts';
import type { Run } from '../replay/run.ts';

const FIRST_KEY = /^(rules|name)\s*:/i;

/** Runs pasted one under another. Each but the first begins with its `rules:` or `name:` line. */
export function readRuns(text: string): { run?: Run; moreRuns?: readonly Run[] } {
  const lines = text.split(LINE_END);
  const isHold = lines.map((line) => /^\s*\d/.test(line));
  const lastHold = isHold.lastIndexOf(true);
  const starts = [0];
  let hasHolds = false;
  for (const [at, line] of lines.entries()) {
    if (isHold[at]) hasHolds = true;
    else if (hasHolds && at < lastHold && FIRST_KEY.test(line.trim())) {
      hasHolds = false;
      // One past the limit is enough for the race to be refused.
      if (starts.push(at) > LIMITS.rivals + 1) break;
    }
  }
  const [run, ...moreRuns] = starts
    .slice(0, LIMITS.rivals + 1)
    .map((from, index) =>
      readRun('\n'.repeat(from) + lines.slice(from, starts[index + 1]).join('\n')),
    );
  return moreRuns.length > 0 ? { run, moreRuns } : { run };
}
