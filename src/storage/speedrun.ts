import * as v from 'valibot';
import { beats, type Time } from './best.ts';
import { Count } from './numbers.ts';

const Speedrun = v.object({
  /** Ticks since the start, at the end of each level. */
  splits: v.array(Count),
  assisted: v.boolean(),
});
export type Speedrun = v.InferOutput<typeof Speedrun>;

const timeOf = ({ splits, assisted }: Speedrun): Time => ({ ticks: splits.at(-1) ?? 0, assisted });

/** Getting further counts before getting there sooner. */
export function beatsSpeedrun(run: Speedrun, other: Speedrun | null): boolean {
  if (!other) return true;
  const further = run.splits.length - other.splits.length;
  return further === 0 ? beats(timeOf(run), timeOf(other)) : further > 0;
}

export const SPEEDRUN = {
  schema: v.nullable(Speedrun),
  initial: null,
  merge: (ours: Speedrun | null, theirs: Speedrun | null) =>
    theirs && beatsSpeedrun(theirs, ours) ? theirs : ours,
};
