import { levelsOf, mainPath, type PackLevel } from '../../campaign/pack.ts';
import { savedRun } from '../../session/saved-run.ts';
import { bestSpeedrun, differenceBetween, timeOf, type Speedrun } from '../../storage/speedrun.ts';
import type { CampaignServices, Uses } from '../services.ts';
import { captionOf, fetchLevelAfter, withLevel } from './campaign-play.ts';
import { recordWin } from './progress.ts';

export const speedrunLevels = ({ campaign }: Uses<'campaign'>): PackLevel[] =>
  mainPath(levelsOf(campaign.pack));

export function speedrunToBeat(services: Uses<'saves' | 'campaign'>): Speedrun | undefined {
  const ids = speedrunLevels(services).map(({ id }) => id);
  return bestSpeedrun(services.saves.speedruns.value, ids);
}

/** Plays the level after those in `soFar`, against the speedrun that was best at the start. */
function playNext(services: CampaignServices, soFar: Speedrun, best: Speedrun | undefined): void {
  const { router, saves, campaign } = services;
  const entry = speedrunLevels(services)[soFar.splits.length];
  if (!entry) {
    router.go('menu');
    router.push('speedrun', { finished: { run: soFar, previousBest: best } });
    return;
  }

  const elapsed = timeOf(soFar).ticks;
  const stopwatch = { elapsed, lastDifference: best && differenceBetween(soFar.splits, best) };
  withLevel(services, entry, (level) =>
    router.go('game', {
      level,
      caption: captionOf(campaign.pack, entry),
      saveAs: { id: entry.id },
      stopwatch,
      rival: () => savedRun(saves.bestRun(entry.id), level),
      upcoming: () => fetchLevelAfter(services, entry),
      finish(result) {
        // Restarts have added their ticks to the stopwatch.
        const ticks = stopwatch.elapsed - elapsed + result.ticks;
        const run = {
          splits: [...soFar.splits, { level: entry.id, ticks }],
          assisted: soFar.assisted || result.assisted,
        };
        recordWin(services, entry, result);
        saves.recordSpeedrun(run);
        return () => playNext(services, run, best);
      },
    }),
  );
}

/** The whole main path with no screens between levels, timed in ticks. */
export function startSpeedrun(services: CampaignServices): void {
  playNext(services, { splits: [], assisted: false }, speedrunToBeat(services));
}
