import type { Level } from '../../level/level.ts';
import { playRun } from '../../replay/play.ts';
import type { Run } from '../../replay/run.ts';
import { orRefusal } from '../or-refusal.ts';

/** A slower game changes nothing about what can be done, but these two do. */
export const bendsRules = ({ assists }: Run): boolean => assists.invincible || assists.airJumps > 0;

export function isProof(level: Level, run: Run): boolean {
  return !bendsRules(run) && orRefusal(() => playRun(level, run).outcome) === 'won';
}
