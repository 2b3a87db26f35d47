import type { Level } from '../../level/level.ts';
import type { Run } from '../../replay/run.ts';
import type { Play, AttemptResult } from '../../session/play.ts';
import type { DailyResult } from '../../storage/daily.ts';
import type { Saves } from '../../storage/saves.ts';
import { DAILY_TEXT } from '../../text/daily.ts';
import { formatTime } from '../../ui/format.ts';
import type { Uses } from '../services.ts';
import { saveTargetOf } from './opened-play.ts';

export const DAILY_PREFIX = 'daily/';
const LIVES = 3;

function shareTextOf(seed: string, { won, ticks, deaths, coins, assisted }: AttemptResult): string {
  const hearts = '❤️'.repeat(Math.max(0, LIVES - deaths)) + '🖤'.repeat(Math.min(LIVES, deaths));
  return DAILY_TEXT.shareText({ seed, won, time: formatTime(ticks), hearts, coins, assisted });
}

/** A seed is any text, `constructor` included. */
export const dailyResultOf = ({ daily }: Saves, seed: string): DailyResult | undefined =>
  Object.hasOwn(daily.value, seed) ? daily.value[seed] : undefined;

export function dailyPlay(
  services: Uses<'router' | 'saves'>,
  seed: string,
  level: Level,
  proof?: Run,
): Play {
  const { saves, router } = services;
  let bestRun: Run | undefined;
  const play: Play = {
    level,
    caption: DAILY_TEXT.caption(seed),
    saveAs: saveTargetOf(DAILY_PREFIX + seed, level),
    lives: LIVES,
    rival: () => bestRun,
    proof: () => Promise.resolve(proof),
    finish(result) {
      const { won, ticks, deaths, assisted, run } = result;
      const before = dailyResultOf(saves, seed);
      saves.recordDaily(seed, { won, ticks, deaths, assisted });
      if (won && run.inputs.length < (bestRun?.inputs.length ?? Infinity)) bestRun = run;
      const previousBest = before?.won ? before : undefined;
      const ending = { play, result, previousBest, shareText: shareTextOf(seed, result) };
      return () => router.push(won ? 'victory' : 'defeat', ending);
    },
  };
  return play;
}
