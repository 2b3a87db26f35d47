import { bendsRules } from '../game/players.ts';
import { Progress } from '../game/progress.ts';
import type { Level } from '../level/level.ts';
import { playInputs, worldFor } from '../replay/play.ts';
import type { Run } from '../replay/run.ts';

/** A run may last hours, so it is played in pieces between which the page can answer. */
const TICKS_AT_A_TIME = 2000;

type Verdict = 'proven' | 'onlyAssisted' | 'notProven';

export async function playInPieces(
  level: Level,
  run: Run,
  signal: AbortSignal,
): Promise<{ won: boolean; tick: number }> {
  const world = worldFor(level, run);
  const progress = world.resource(Progress);
  for (let from = 0; from < run.inputs.length && !progress.won; from += TICKS_AT_A_TIME) {
    if (from > 0) await new Promise((resolve) => setTimeout(resolve));
    if (signal.aborted) break;
    playInputs(world, run.inputs.subarray(from, from + TICKS_AT_A_TIME));
  }
  return progress;
}

/** Replays a run. It proves the level only if it wins here. */
export async function verifyRun(level: Level, run: Run, signal: AbortSignal): Promise<Verdict> {
  const { won } = await playInPieces(level, run, signal);
  if (!won) return 'notProven';
  return bendsRules(run) ? 'onlyAssisted' : 'proven';
}
