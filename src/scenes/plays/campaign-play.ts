import { levelAfter } from '../../campaign/campaign.ts';
import type { CampaignEntry } from '../../campaign/entry.ts';
import type { Level } from '../../level/level.ts';
import { writeRun } from '../../replay/run-text.ts';
import type { Run } from '../../replay/run.ts';
import type { Play, Result } from '../../session/play.ts';
import { savedRun } from '../../session/saved-run.ts';
import { MAP_TEXT } from '../../text/map.ts';
import { fetchThen } from '../loading.tsx';
import type { CampaignServices, Uses } from '../services.ts';
import { journeyOf } from './journey-of.ts';

export const captionOf = (entry: CampaignEntry): string =>
  MAP_TEXT.place(MAP_TEXT.worlds[entry.world], entry.number);

export function recordWin({ saves }: Uses<'saves'>, entry: CampaignEntry, result: Result): void {
  saves.recordWin(entry.id, { ...result, run: writeRun(result.run) });
}

function playAfter(services: CampaignServices, entry: CampaignEntry): void {
  const next = levelAfter(entry);
  if (next) return playCampaign(services, next);
  services.router.go('menu');
  services.router.push('results');
}

/** A failure is met again, and reported, when that level is started. */
export async function fetchLevelAfter(
  { campaign }: Uses<'campaign'>,
  entry: CampaignEntry,
): Promise<Level | undefined> {
  const next = levelAfter(entry);
  return next && campaign.level(next.id).catch(() => undefined);
}

/** A boss's chapter is told when it is first beaten, and the last chapter every time. */
function goOnFrom(services: CampaignServices, entry: CampaignEntry): void {
  const { saves, router } = services;
  const isUntold = !saves.progress.value.seen.includes(entry.world);
  if (!entry.boss || (!isUntold && levelAfter(entry))) return playAfter(services, entry);
  saves.markSeen(entry.world);
  router.go('story', { chapters: [entry.world], leave: () => playAfter(services, entry) });
}

/** Without a `rival`, the ghost is the player's best run. */
export function campaignPlay(
  services: CampaignServices,
  entry: CampaignEntry,
  level: Level,
  rival?: Run,
): Play {
  const { saves, router, campaign } = services;
  const journey = journeyOf(saves);
  const skip = (): void => {
    saves.skipLevel(entry.id);
    playAfter(services, entry);
  };
  const play: Play = {
    level,
    caption: captionOf(entry),
    saveAs: { id: entry.id },
    resumeFrom: savedRun(saves.attempts.find(entry.id)?.run, level),
    tellsOpening: !journey.hasBegun,
    rival: () => rival ?? savedRun(saves.bestRun(entry.id), level),
    // Without its file, the solver is asked instead.
    proof: () => campaign.run(entry.id).catch(() => undefined),
    upcoming: () => fetchLevelAfter(services, entry),
    skip: journey.isWon(entry) ? undefined : skip,
    finish(result) {
      const previousBest = journeyOf(saves).recordOf(entry).best;
      recordWin(services, entry, result);
      const again = { ...play, tellsOpening: false, skip: undefined };
      const next = (): void => goOnFrom(services, entry);
      return () => router.push('victory', { play: again, result, previousBest, next });
    },
  };
  return play;
}

export function withLevel(
  services: Uses<'notices' | 'campaign'>,
  id: string,
  use: (level: Level) => void,
): void {
  void fetchThen(services.notices, () => services.campaign.level(id), use);
}

export function playCampaign(services: CampaignServices, entry: CampaignEntry): void {
  withLevel(services, entry.id, (level) => {
    services.router.go('game', campaignPlay(services, entry, level));
  });
}
