import { Progress } from '../game/progress.ts';
import type { Level } from '../level/level.ts';
import { Attempt } from '../replay/attempt.ts';
import type { Run } from '../replay/run.ts';

/** A winning run, and the tick from which it is worth watching. */
export interface Walkthrough {
  readonly run: Run;
  readonly from: number;
}

/** Gives nothing unless the run wins, and does so by way of that checkpoint. */
export function walkthroughFrom(
  level: Level,
  run: Run,
  checkpoint: number,
): Walkthrough | undefined {
  const { world, splits } = Attempt.resume(level, run);
  const from = checkpoint < 0 ? 0 : splits.get(checkpoint);
  return world.resource(Progress).won && from !== undefined ? { run, from } : undefined;
}
