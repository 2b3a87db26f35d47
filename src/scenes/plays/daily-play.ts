import type { Level } from '../../level/level.ts';
import type { Run } from '../../replay/run.ts';
import type { AttemptResult, Play } from '../../session/play.ts';
import { recordKey } from '../../storage/best.ts';
import type { DailyResult } from '../../storage/daily.ts';
import type { Saves } from '../../storage/saves.ts';
import { DAILY_TEXT } from '../../text/daily.ts';
import { formatTime } from '../../ui/format.ts';
import type { Uses } from '../services.ts';
import { saveTargetOf } from './opened-play.ts';

export const DAILY_PREFIX = 'daily/';
const LIVES = 3;

function shareTextOf(seed: string, result: AttemptResult): string {
  const { won, ticks, livesLost, coins, assisted, together } = result;
  const hearts =
    '❤️'.repeat(Math.max(0, LIVES - livesLost)) + '🖤'.repeat(Math.min(LIVES, livesLost));
  const time = formatTime(ticks);
  const marks = [
    won ? '🏁' : '💥',
    assisted ? DAILY_TEXT.assistedTime({ time }) : time,
    hearts,
    `🟡 ${coins}`,
    ...(together ? ['👥'] : []),
  ];
  return `${DAILY_TEXT.shareTitle({ seed })}\n${marks.join(' ')}`;
}

/** A seed is any text, `constructor` included. */
export function dailyResultOf(
  { daily }: Saves,
  seed: string,
  together = false,
): DailyResult | undefined {
  const key = recordKey(seed, together);
  return Object.hasOwn(daily.value, key) ? daily.value[key] : undefined;
}

export function dailyPlay(
  services: Uses<'router' | 'saves'>,
  seed: string,
  level: Level,
  proof?: Run,
): Play {
  const { saves, router } = services;
  /** By whether two played together. */
  const bestRuns = new Map<boolean, Run>();
  const play: Play = {
    level,
    caption: () => DAILY_TEXT.caption({ seed }),
    saveAs: saveTargetOf(DAILY_PREFIX + seed, level),
    lives: LIVES,
    rival: (together) => bestRuns.get(together),
    proof: () => Promise.resolve(proof),
    finish(result) {
      const { won, ticks, deaths, assisted, together, run } = result;
      const before = dailyResultOf(saves, seed, together);
      saves.recordDaily(recordKey(seed, together), { won, ticks, deaths, assisted });
      if (won && run.inputs.length < (bestRuns.get(together)?.inputs.length ?? Infinity))
        bestRuns.set(together, run);
      const previousBest = before?.won ? before : undefined;
      const ending = { play, result, previousBest, shareText: shareTextOf(seed, result) };
      return () => router.push(won ? 'victory' : 'defeat', ending);
    },
  };
  return play;
}
