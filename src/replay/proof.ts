import { bendsRules } from '../game/players.ts';
import { orRefusal } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { playRun } from './play.ts';
import type { Run } from './run.ts';

export function isProof(level: Level, run: Run): boolean {
  return !bendsRules(run) && orRefusal(() => playRun(level, run).outcome) === 'won';
}
