import * as v from 'valibot';
import { beats, type Time } from './best.ts';
import { Count } from './numbers.ts';
import { RELEASE_1_LEVELS } from './release-1.ts';

/** The ticks spent in one level, restarts included. */
const Split = v.object({ level: v.string(), ticks: Count });
export type Split = v.InferOutput<typeof Split>;

const Speedrun = v.object({ splits: v.array(Split), assisted: v.boolean() });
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

/** The best of the runs, counting only their splits in these levels. */
export function bestSpeedrun(
  runs: readonly Speedrun[],
  levels: readonly string[],
): Speedrun | undefined {
  let best: Speedrun | undefined;
  for (const { splits, assisted } of runs) {
    const run = { splits: splits.filter(({ level }) => levels.includes(level)), assisted };
    if (run.splits.length > 0 && beatsSpeedrun(run, best)) best = run;
  }
  return best;
}

/** Ticks behind `other`, over the levels that both have. Nothing if it lacks the last of them. */
export function differenceBetween(splits: readonly Split[], other: Speedrun): number | undefined {
  const theirs = new Map(other.splits.map(({ level, ticks }) => [level, ticks]));
  if (!theirs.has(splits.at(-1)?.level ?? '')) return undefined;
  return splits.reduce((sum, { level, ticks }) => sum + ticks - (theirs.get(level) ?? ticks), 0);
}

/** Whether one run took the other's levels in the same order, and did no worse. */
const supersedes = (run: Speedrun, other: Speedrun): boolean =>
  other.splits.every(({ level }, index) => level === run.splits[index]?.level) &&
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
