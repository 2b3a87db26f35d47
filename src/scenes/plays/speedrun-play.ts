import { CAMPAIGN } from '../../campaign/campaign.ts';
import { savedRun } from '../../session/saved-run.ts';
import type { Speedrun } from '../../storage/speedrun.ts';
import type { CampaignServices } from '../services.ts';
import { captionOf, fetchLevelAfter, recordWin, withLevel } from './campaign-play.ts';

/** Plays the level after those in `soFar`, against the speedrun that was best at the start. */
function playLeg(services: CampaignServices, soFar: Speedrun, best: Speedrun | null): void {
  const { router, saves } = services;
  const leg = soFar.splits.length;
  const entry = CAMPAIGN[leg];
  if (!entry) {
    router.go('menu');
    router.push('speedrun', { finished: { run: soFar, previousBest: best } });
    return;
  }

  const elapsed = soFar.splits.at(-1) ?? 0;
  const bestSoFar = best?.splits[leg - 1];
  const lastDifference = bestSoFar === undefined ? undefined : elapsed - bestSoFar;
  const stopwatch = { elapsed, lastDifference };
  withLevel(services, entry.id, (level) =>
    router.go('game', {
      level,
      caption: captionOf(entry),
      saveAs: { id: entry.id },
      stopwatch,
      rival: () => savedRun(saves.bestRun(entry.id), level),
      upcoming: () => fetchLevelAfter(services, entry),
      finish(result) {
        const run = {
          splits: [...soFar.splits, stopwatch.elapsed + result.ticks],
          assisted: soFar.assisted || result.assisted,
        };
        recordWin(services, entry, result);
        saves.recordSpeedrun(run);
        return () => playLeg(services, run, best);
      },
    }),
  );
}

/** The whole campaign with no screens between levels, timed in ticks. */
export function startSpeedrun(services: CampaignServices): void {
  playLeg(services, { splits: [], assisted: false }, services.saves.speedrun.value);
}
