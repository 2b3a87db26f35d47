import * as v from 'valibot';
import { beats, type Time } from './best.ts';
import { Count } from './numbers.ts';
import { RELEASE_1_LEVELS } from './release-1.ts';

/** The ticks spent in one level, restarts included. */
const Split = v.object({ level: v.string(), ticks: Count });
export type Split = v.InferOutput<typeof Split>;

const Speedrun = v.object({
  splits: v.array(Split),
  assisted: v.boolean(),
  /** The id of its world. Without it, the run is of the whole pack. */
  world: v.optional(v.string()),
});
export type Speedrun = v.InferOutput<typeof Speedrun>;

const totalOf = (splits: readonly Split[]): number =>
  splits.reduce((sum, { ticks }) => sum + ticks, 0);

export const timeOf = ({ splits, assisted }: Speedrun): Time => ({
  ticks: totalOf(splits),
  assisted,
});

/** Getting further counts before getting there sooner. */
export function beatsSpeedrun(run: Speedrun, other: Speedrun | undefined): boolean {
  if (!other) return true;
  const further = run.splits.length - other.splits.length;
  return further === 0 ? beats(timeOf(run), timeOf(other)) : further > 0;
}

/** Whether its splits are of these levels, from the first and in order. */
const takesRoute = ({ splits }: Speedrun, levels: readonly string[]): boolean =>
  splits.every(({ level }, index) => level === levels[index]);

export interface SpeedrunRecords {
  /** The best along today's route. */
  readonly best: Speedrun | undefined;
  /** Runs from before the route changed. */
  readonly earlier: readonly Speedrun[];
}

/** The records of one world, or of the whole pack. `route` holds the ids of its levels. */
export function speedrunRecords(
  runs: readonly Speedrun[],
  route: readonly string[],
  world?: string,
): SpeedrunRecords {
  const bestFirst = runs
    .filter((run) => run.world === world && run.splits.some(({ level }) => route.includes(level)))
    .sort((a, b) => Number(beatsSpeedrun(b, a)) - Number(beatsSpeedrun(a, b)));
  return {
    best: bestFirst.find((run) => takesRoute(run, route)),
    earlier: bestFirst.filter((run) => !takesRoute(run, route)),
  };
}

/** Ticks behind `other`, over the levels that both have. Nothing if it lacks the last of them. */
export function differenceBetween(splits: readonly Split[], other: Speedrun): number | undefined {
  const theirs = new Map(other.splits.map(({ level, ticks }) => [level, ticks]));
  if (!theirs.has(splits.at(-1)?.level ?? '')) return undefined;
  return splits.reduce((sum, { level, ticks }) => sum + ticks - (theirs.get(level) ?? ticks), 0);
}

/** Whether one run is of the other's kind, took its levels in the same order, and did no worse. */
const supersedes = (run: Speedrun, other: Speedrun): boolean =>
  run.world === other.world &&
  takesRoute(
    other,
    run.splits.map(({ level }) => level),
  ) &&
  !beatsSpeedrun(other, run);

function withRun(runs: Speedrun[], run: Speedrun): Speedrun[] {
  if (runs.some((kept) => supersedes(kept, run))) return runs;
  return [...runs.filter((kept) => !supersedes(run, kept)), run];
}

/** Release 1 kept one run, as the ticks since the start at the end of each of its levels. */
const Release1Speedrun = v.pipe(
  v.object({ splits: v.array(Count), assisted: v.boolean() }),
  v.transform(({ splits, assisted }): Speedrun[] => {
    const toSplit = (level: string, index: number): Split => ({
      level,
      ticks: Math.max(0, (splits[index] ?? 0) - (splits[index - 1] ?? 0)),
    });
    return [{ splits: RELEASE_1_LEVELS.slice(0, splits.length).map(toSplit), assisted }];
  }),
);

/** The best run through each sequence of levels, so that new levels cost nobody their splits. */
export const SPEEDRUNS = {
  schema: v.union([
    v.array(Speedrun),
    Release1Speedrun,
    v.pipe(
      v.null(),
      v.transform((): Speedrun[] => []),
    ),
  ]),
  initial: [],
  merge: (ours: Speedrun[], theirs: Speedrun[]) => theirs.reduce(withRun, ours),
};
