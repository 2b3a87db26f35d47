import { bendsRules } from '../../game/assists.ts';
import { orRefusal } from '../../level/input-error.ts';
import type { Level } from '../../level/level.ts';
import { playRun } from '../../replay/play.ts';
import type { Run } from '../../replay/run.ts';

export function isProof(level: Level, run: Run): boolean {
  return !bendsRules(run.assists) && orRefusal(() => playRun(level, run).outcome) === 'won';
}
