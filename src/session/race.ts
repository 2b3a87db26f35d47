import { InputError, located } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { LIMITS } from '../level/limits.ts';
import { checkRunFits } from '../replay/play.ts';
import type { Run } from '../replay/run.ts';
import { RACE_TEXT } from '../text/race.ts';
import type { Rival } from './play.ts';
import { playInPieces } from './verify-run.ts';

/** Plays each run for its time. Refuses the lot if one is for another level. */
export async function timeRivals(
  level: Level,
  runs: readonly Run[],
  signal: AbortSignal,
): Promise<Rival[]> {
  if (runs.length > LIMITS.rivals)
    throw new InputError(RACE_TEXT.tooMany({ limit: LIMITS.rivals }));
  const named = runs.map((run, index) => ({
    run,
    name: run.name ?? RACE_TEXT.runner({ number: index + 1 }),
  }));
  for (const { name, run } of named) located(name, () => checkRunFits(run, level));
  const rivals: Rival[] = [];
  for (const { name, run } of named) {
    const { won, tick } = await playInPieces(level, run, signal);
    rivals.push({ name, run: { ...run, name }, ticks: won ? tick : undefined });
  }
  return rank(rivals).map(({ entrant }) => entrant);
}

/** Fastest first. Equal times share a place, and whoever did not finish has none. */
export function rank<T extends Pick<Rival, 'ticks'>>(
  entrants: readonly T[],
): { entrant: T; place: number | undefined }[] {
  const timeOf = ({ ticks }: T): number => ticks ?? Number.MAX_SAFE_INTEGER;
  const sorted = [...entrants].sort((a, b) => timeOf(a) - timeOf(b));
  return sorted.map((entrant) => ({
    entrant,
    place:
      entrant.ticks === undefined
        ? undefined
        : 1 + sorted.findIndex(({ ticks }) => ticks === entrant.ticks),
  }));
}
