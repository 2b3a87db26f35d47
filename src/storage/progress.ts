import * as v from 'valibot';
import { ITEM_NAME } from '../replay/outfit.ts';
import { beats, mergeEntries, Time } from './best.ts';
import { Count } from './numbers.ts';
import { migrateChapterId, migrateLevelId, openedInRelease1 } from './release-1.ts';

const LevelProgress = v.object({
  best: v.optional(Time),
  /** The best time of two players, in a level that one can play. */
  together: v.optional(Time),
  /** The most that one win has brought home. */
  gems: Count,
  coins: Count,
  skipped: v.boolean(),
  /** Whether its secret flag has been reached. */
  secret: v.optional(v.boolean()),
  /** Whether its friend has been met. */
  friend: v.optional(v.boolean()),
  /** Whether the maker's ghost has been beaten. */
  ghost: v.optional(v.boolean()),
});
export type LevelProgress = v.InferOutput<typeof LevelProgress>;

const Worn = v.optional(v.pipe(v.string(), v.regex(ITEM_NAME)));

const SavedProgress = v.object({
  levels: v.record(v.string(), LevelProgress),
  /** The levels that have been open. */
  opened: v.optional(v.array(v.string()), []),
  /** The worlds whose chapter of the story has been told, and the packs whose 100% ending has. */
  seen: v.array(v.string()),
  /** The ids of the shop's items. */
  bought: v.optional(v.array(v.string()), []),
  outfit: v.optional(v.object({ scarf: Worn, hat: Worn, pennant: Worn }), {}),
});
export type SavedProgress = v.InferOutput<typeof SavedProgress>;

const union = (...lists: string[][]): string[] => [...new Set(lists.flat())];

const better = (ours: Time | undefined, theirs: Time | undefined): Time | undefined =>
  theirs && beats(theirs, ours) ? theirs : ours;

function mergeLevel(ours: LevelProgress, theirs: LevelProgress): LevelProgress {
  const [best, together] = [better(ours.best, theirs.best), better(ours.together, theirs.together)];
  return {
    best,
    together,
    gems: Math.max(ours.gems, theirs.gems),
    coins: Math.max(ours.coins, theirs.coins),
    skipped: !best && !together && (ours.skipped || theirs.skipped),
    secret: ours.secret || theirs.secret,
    friend: ours.friend || theirs.friend,
    ghost: ours.ghost || theirs.ghost,
  };
}

/** Gives release 1's records their ids, and notes what they had opened. */
function migrate({ levels, opened, seen, ...rest }: SavedProgress): SavedProgress {
  const byId = new Map<string, LevelProgress>();
  for (const [key, level] of Object.entries(levels)) {
    const other = byId.get(migrateLevelId(key));
    byId.set(migrateLevelId(key), other ? mergeLevel(other, level) : level);
  }
  return {
    ...rest,
    levels: Object.fromEntries(byId),
    opened: union(
      opened,
      Object.keys(levels).flatMap((key) => openedInRelease1(key) ?? []),
    ),
    seen: union(seen.map(migrateChapterId)),
  };
}

/** Progress only ever grows, in whatever order it arrives. Of two things worn, the newer stays on. */
export const PROGRESS = {
  schema: v.pipe(SavedProgress, v.transform(migrate)),
  initial: { levels: {}, opened: [], seen: [], bought: [], outfit: {} },
  merge: (ours: SavedProgress, theirs: SavedProgress): SavedProgress => ({
    levels: mergeEntries(ours.levels, theirs.levels, mergeLevel),
    opened: union(ours.opened, theirs.opened),
    seen: union(ours.seen, theirs.seen),
    bought: union(ours.bought, theirs.bought),
    outfit: { ...ours.outfit, ...theirs.outfit },
  }),
};

const BestRun = v.object({ ...Time.entries, run: v.string() });
export type BestRun = v.InferOutput<typeof BestRun>;

export const BEST_RUN = {
  schema: BestRun,
  merge: (ours: BestRun, theirs: BestRun) => (beats(theirs, ours) ? theirs : ours),
};
