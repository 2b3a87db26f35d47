import * as v from 'valibot';
import { beats, mergeEntries, Time } from './best.ts';
import { Count } from './numbers.ts';

const DailyResult = v.object({ ...Time.entries, won: v.boolean(), deaths: Count });
export type DailyResult = v.InferOutput<typeof DailyResult>;

/** By seed. */
export type DailyResults = Record<string, DailyResult>;

function better(ours: DailyResult, theirs: DailyResult): DailyResult {
  return !ours.won || (theirs.won && beats(theirs, ours)) ? theirs : ours;
}

export const DAILY = {
  schema: v.record(v.string(), DailyResult),
  initial: {},
  merge: (ours: DailyResults, theirs: DailyResults) => mergeEntries(ours, theirs, better),
};
