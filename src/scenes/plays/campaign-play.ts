import {
  lastLevelOf,
  levelAfter,
  worldOf,
  type Pack,
  type PackLevel,
} from '../../campaign/pack.ts';
import type { Level } from '../../level/level.ts';
import type { Run } from '../../replay/run.ts';
import type { Play } from '../../session/play.ts';
import { savedRun } from '../../session/saved-run.ts';
import { MAP_TEXT } from '../../text/map.ts';
import { fetchThen } from '../loading.tsx';
import type { CampaignServices, Uses } from '../services.ts';
import { progressOf, recordWin, skipLevel } from './progress.ts';

export const captionOf = (pack: Pack, entry: PackLevel): string =>
  MAP_TEXT.place(worldOf(pack, entry).name, entry.label);

/** Starts the next level, or shows the map where there is a branch to see or a lock to open. */
function goPast(services: CampaignServices, entry: PackLevel, newBranch?: PackLevel): void {
  const { router, campaign } = services;
  const next = levelAfter(campaign.pack, entry);
  if (!next && !entry.isBranch) {
    router.go('menu');
    router.push('results');
  } else if (next && !newBranch && progressOf(services).isOpen(next)) playCampaign(services, next);
  else router.go('levels', { at: newBranch ?? next });
}

/** A failure is met again, and reported, when that level is started. */
export async function fetchLevelAfter(
  { campaign }: Uses<'campaign'>,
  entry: PackLevel,
): Promise<Level | undefined> {
  const next = levelAfter(campaign.pack, entry);
  return next && campaign.level(next).catch(() => undefined);
}

/** A world's chapter is told when it is first finished, and the last chapter every time. */
function tellStoryAfter(
  { saves, router, campaign }: CampaignServices,
  entry: PackLevel,
  leave: () => void,
): void {
  const { pack } = campaign;
  const world = worldOf(pack, entry);
  const isDue = !saves.progress.value.seen.includes(world.id) || !levelAfter(pack, entry);
  if (!world.story || entry !== lastLevelOf(world) || !isDue) return leave();
  saves.markSeen(world.id);
  router.go('story', { chapters: [world], leave });
}

/** Without a `rival`, the ghost is the player's best run. */
export function campaignPlay(
  services: CampaignServices,
  entry: PackLevel,
  level: Level,
  rival?: Run,
): Play {
  const { saves, router, campaign } = services;
  const atStart = progressOf(services);
  const skip = (): void => {
    skipLevel(services, entry);
    goPast(services, entry);
  };
  const findNewBranch = (): PackLevel | undefined =>
    progressOf(services).openLevels.find(
      (other) => other.isBranch && other.world === entry.world && !atStart.isOpen(other),
    );
  const play: Play = {
    level,
    caption: captionOf(campaign.pack, entry),
    saveAs: { id: entry.id },
    resumeFrom: savedRun(saves.attempts.find(entry.id)?.run, level),
    tellsOpening: !atStart.hasBegun,
    rival: () => rival ?? savedRun(saves.bestRun(entry.id), level),
    // Without its file, the solver is asked instead.
    proof: () => campaign.run(entry).catch(() => undefined),
    upcoming: () => fetchLevelAfter(services, entry),
    skip: atStart.canSkip(entry) ? skip : undefined,
    finish(result) {
      const previousBest = progressOf(services).recordOf(entry).best;
      recordWin(services, entry, result);
      const again = { ...play, tellsOpening: false, skip: undefined };
      const next = (): void =>
        tellStoryAfter(services, entry, () => goPast(services, entry, findNewBranch()));
      return () => router.push('victory', { play: again, result, previousBest, next });
    },
  };
  return play;
}

export function withLevel(
  { notices, campaign }: Uses<'notices' | 'campaign'>,
  entry: PackLevel,
  use: (level: Level) => void,
): void {
  void fetchThen(notices, () => campaign.level(entry), use);
}

export function playCampaign(services: CampaignServices, entry: PackLevel): void {
  withLevel(services, entry, (level) => {
    services.router.go('game', campaignPlay(services, entry, level));
  });
}
