import * as v from 'valibot';
import { beats, mergeEntries, Time } from './best.ts';
import { Count } from './numbers.ts';

const LevelProgress = v.object({
  best: v.optional(Time),
  /** The most that one win has brought home. */
  gems: Count,
  coins: Count,
  skipped: v.boolean(),
});
export type LevelProgress = v.InferOutput<typeof LevelProgress>;

const Progress = v.object({
  levels: v.record(v.string(), LevelProgress),
  /** The story's pictures that have been shown. */
  seen: v.array(v.string()),
});
export type Progress = v.InferOutput<typeof Progress>;

function mergeLevel(ours: LevelProgress, theirs: LevelProgress): LevelProgress {
  const best = theirs.best && beats(theirs.best, ours.best) ? theirs.best : ours.best;
  return {
    best,
    gems: Math.max(ours.gems, theirs.gems),
    coins: Math.max(ours.coins, theirs.coins),
    skipped: !best && (ours.skipped || theirs.skipped),
  };
}

/** Progress only ever grows, in whatever order it arrives. */
export const PROGRESS = {
  schema: Progress,
  initial: { levels: {}, seen: [] },
  merge: (ours: Progress, theirs: Progress): Progress => ({
    levels: mergeEntries(ours.levels, theirs.levels, mergeLevel),
    seen: [...new Set([...ours.seen, ...theirs.seen])],
  }),
};

const BestRun = v.object({ ...Time.entries, run: v.string() });
export type BestRun = v.InferOutput<typeof BestRun>;

export const BEST_RUN = {
  schema: BestRun,
  merge: (ours: BestRun, theirs: BestRun) => (beats(theirs, ours) ? theirs : ours),
};
