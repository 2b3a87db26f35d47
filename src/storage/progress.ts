import * as v from 'valibot';
import { beats, mergeEntries, Time } from './best.ts';
import { Count } from './numbers.ts';
import { migrateChapterId, migrateLevelId, openedInRelease1 } from './release-1.ts';

const LevelProgress = v.object({
  best: v.optional(Time),
  /** The most that one win has brought home. */
  gems: Count,
  coins: Count,
  skipped: v.boolean(),
  /** Whether its secret flag has been reached. */
  secret: v.optional(v.boolean()),
});
export type LevelProgress = v.InferOutput<typeof LevelProgress>;

const SavedProgress = v.object({
  levels: v.record(v.string(), LevelProgress),
  /** The levels that have been open. */
  opened: v.optional(v.array(v.string()), []),
  /** The worlds whose chapter of the story has been told. */
  seen: v.array(v.string()),
});
export type SavedProgress = v.InferOutput<typeof SavedProgress>;

const union = (...lists: string[][]): string[] => [...new Set(lists.flat())];

function mergeLevel(ours: LevelProgress, theirs: LevelProgress): LevelProgress {
  const best = theirs.best && beats(theirs.best, ours.best) ? theirs.best : ours.best;
  return {
    best,
    gems: Math.max(ours.gems, theirs.gems),
    coins: Math.max(ours.coins, theirs.coins),
    skipped: !best && (ours.skipped || theirs.skipped),
    secret: ours.secret || theirs.secret,
  };
}

/** Gives release 1's records their ids, and notes what they had opened. */
function migrate({ levels, opened, seen }: SavedProgress): SavedProgress {
  const byId = new Map<string, LevelProgress>();
  for (const [key, level] of Object.entries(levels)) {
    const other = byId.get(migrateLevelId(key));
    byId.set(migrateLevelId(key), other ? mergeLevel(other, level) : level);
  }
  return {
    levels: Object.fromEntries(byId),
    opened: union(
      opened,
      Object.keys(levels).flatMap((key) => openedInRelease1(key) ?? []),
    ),
    seen: union(seen.map(migrateChapterId)),
  };
}

/** Progress only ever grows, in whatever order it arrives. */
export const PROGRESS = {
  schema: v.pipe(SavedProgress, v.transform(migrate)),
  initial: { levels: {}, opened: [], seen: [] },
  merge: (ours: SavedProgress, theirs: SavedProgress): SavedProgress => ({
    levels: mergeEntries(ours.levels, theirs.levels, mergeLevel),
    opened: union(ours.opened, theirs.opened),
    seen: union(ours.seen, theirs.seen),
  }),
};

const BestRun = v.object({ ...Time.entries, run: v.string() });
export type BestRun = v.InferOutput<typeof BestRun>;

export const BEST_RUN = {
  schema: BestRun,
  merge: (ours: BestRun, theirs: BestRun) => (beats(theirs, ours) ? theirs : ours),
};
