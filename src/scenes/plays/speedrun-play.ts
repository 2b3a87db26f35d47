import { levelsOf, mainPath, type PackLevel } from '../../campaign/pack.ts';
import { savedRun } from '../../session/saved-run.ts';
import {
  beatsSpeedrun,
  differenceBetween,
  speedrunRecords,
  timeOf,
  type Speedrun,
  type SpeedrunRecords,
} from '../../storage/speedrun.ts';
import type { CampaignServices, Uses } from '../services.ts';
import { captionOf, fetchLevelAfter, meetFriend, withLevel } from './campaign-play.ts';
import { judgeRace } from './makers-ghost.ts';
import { recordWin } from './progress.ts';

/** The main path of the world with this id, or else of the whole pack. */
export const speedrunLevels = ({ campaign }: Uses<'campaign'>, world?: string): PackLevel[] =>
  mainPath(levelsOf(campaign.pack)).filter((entry) => !world || entry.world === world);

export function speedrunRecordsOf(
  services: Uses<'saves' | 'campaign'>,
  world?: string,
): SpeedrunRecords {
  const route = speedrunLevels(services, world).map(({ id }) => id);
  return speedrunRecords(services.saves.speedruns.value, route, world);
}

/** Plays the level after those in `soFar`, against the records as they were at the start. */
function playNext(services: CampaignServices, soFar: Speedrun, records: SpeedrunRecords): void {
  const { router, saves, campaign } = services;
  const against = records.best ?? records.earlier[0];
  const entry = speedrunLevels(services, soFar.world)[soFar.splits.length];
  if (!entry) {
    router.go('menu');
    router.push('speedrun', {
      finished: { run: soFar, isBest: beatsSpeedrun(soFar, records.best), against },
    });
    return;
  }

  const elapsed = timeOf(soFar).ticks;
  const stopwatch = {
    elapsed,
    lastDifference: against && differenceBetween(soFar.splits, against),
  };
  withLevel(services, entry, (level) =>
    router.go('game', {
      level,
      caption: () => captionOf(campaign.pack, entry),
      saveAs: { id: entry.id },
      stopwatch,
      isSolo: true,
      rival: () => savedRun(saves.bestRun(entry.id), level),
      upcoming: () => fetchLevelAfter(services, entry),
      meetFriend: () => meetFriend(services, entry),
      finish(result) {
        // Restarts have added their ticks to the stopwatch.
        const ticks = stopwatch.elapsed - elapsed + result.ticks;
        const run = {
          ...soFar,
          splits: [...soFar.splits, { level: entry.id, ticks }],
          assisted: soFar.assisted || result.assisted,
        };
        recordWin(services, entry, result);
        void judgeRace(services, entry, result);
        saves.recordSpeedrun(run);
        return () => playNext(services, run, records);
      },
    }),
  );
}

/** A world's main path, or the whole pack's, with no screens between levels, timed in ticks. */
export function startSpeedrun(services: CampaignServices, world?: string): void {
  playNext(services, { splits: [], assisted: false, world }, speedrunRecordsOf(services, world));
}
