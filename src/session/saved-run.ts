import { InputError, orRefusal } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { checkRunFits } from '../replay/play.ts';
import { readRun } from '../replay/run-text.ts';
import type { Run } from '../replay/run.ts';

/** For what was saved by an older release, and is of no use if it can no longer be read. */
export function unlessStale<T>(read: () => T): T | undefined {
  const result = orRefusal(read);
  return result instanceof InputError ? undefined : result;
}

/** Gives nothing if the level or the rules have changed since the run was saved. */
export function savedRun(text: string | undefined, level: Level): Run | undefined {
  if (text === undefined) return undefined;
  return unlessStale(() => {
    const run = readRun(text);
    checkRunFits(run, level);
    return run;
  });
}
