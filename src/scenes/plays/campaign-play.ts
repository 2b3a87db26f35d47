import { packText } from '../../campaign/pack-text.ts';
import {
  isExtra,
  isFinale,
  levelAfter,
  worldOf,
  type Pack,
  type PackLevel,
} from '../../campaign/pack.ts';
import type { Level } from '../../level/level.ts';
import type { Run } from '../../replay/run.ts';
import { fromTheStart, type Play, type Race } from '../../session/play.ts';
import { savedRun } from '../../session/saved-run.ts';
import { MAP_TEXT } from '../../text/map.ts';
import { fetchThen } from '../loading.tsx';
import type { CampaignServices, Uses } from '../services.ts';
import { judgeRace } from './makers-ghost.ts';
import { progressOf, recordWin, skipLevel } from './progress.ts';
import { dueChapters, tellStory, visitVillage } from './story.ts';

/** "Meadow 2", or "World 1-2" where the world's name ends in a number. */
export function captionOf(pack: Pack, entry: PackLevel): string {
  const [world, label] = [packText(pack, worldOf(pack, entry).name), entry.label];
  return /\d$/.test(world) ? `${world}-${label}` : MAP_TEXT.place({ world, label });
}

function showResults({ router }: Uses<'router'>): void {
  router.go('menu');
  router.push('results');
}

/** Starts the next level, or shows the map where there is a branch to see or a lock to open. */
function goPast(services: CampaignServices, entry: PackLevel, newBranch?: PackLevel): void {
  const { router, campaign } = services;
  const next = levelAfter(campaign.pack, entry);
  if (isFinale(campaign.pack, entry)) showResults(services);
  else if (next && !newBranch && progressOf(services).isOpen(next)) playCampaign(services, next);
  else router.go('levels', { at: newBranch ?? next ?? entry });
}

/** A failure is met again, and reported, when that level is started. */
export async function fetchLevelAfter(
  { campaign }: Uses<'campaign'>,
  entry: PackLevel,
): Promise<Level | undefined> {
  const next = levelAfter(campaign.pack, entry);
  return next && campaign.level(next).catch(() => undefined);
}

/** Each chapter is told once, and the ending every time. A world's leaves the player in the village. */
function tellStoryAfter(services: CampaignServices, entry: PackLevel, goOn: () => void): void {
  const { pack } = services.campaign;
  const due = dueChapters(services);
  const hasEnded = isFinale(pack, entry) && progressOf(services).isWon(entry);
  const endsAgain = pack.village && hasEnded && !due.includes('ending');
  const chapters = endsAgain ? (['ending', ...due] as const) : due;
  const last = chapters.at(-1);
  tellStory(services, chapters, () => {
    if (!last) goOn();
    else if (typeof last === 'object') visitVillage(services, last);
    else showResults(services);
  });
}

/** Saves the friend at once, so that it counts whether or not the level is won. */
export function meetFriend(services: CampaignServices, entry: PackLevel): void {
  const { saves, notices, campaign } = services;
  if (progressOf(services).hasFriendOf(entry)) return;
  saves.meetFriend(entry.id);
  const movesIn = campaign.pack.village && !isExtra(campaign.pack, entry);
  notices.toast(movesIn ? MAP_TEXT.friendMovesIn : MAP_TEXT.friendFound);
}

/** Without a `rival`, the ghost is the player's best run. */
export function campaignPlay(
  services: CampaignServices,
  entry: PackLevel,
  level: Level,
  rival?: Run,
  race?: Race,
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
    caption: () => captionOf(campaign.pack, entry),
    saveAs: { id: entry.id },
    resumeFrom: savedRun(saves.attempts.find(entry.id)?.run, level),
    tellsOpening: !atStart.hasBegun && !isExtra(campaign.pack, entry),
    rival: (together) => rival ?? savedRun(saves.bestRun(entry.id, together), level),
    // Without its file, the solver is asked instead.
    proof: () => campaign.run(entry).catch(() => undefined),
    upcoming: () => fetchLevelAfter(services, entry),
    skip: atStart.canSkip(entry) ? skip : undefined,
    meetFriend: () => meetFriend(services, entry),
    ...race,
    finish(result) {
      const record = progressOf(services).recordOf(entry);
      const previousBest = result.together ? record.together : record.best;
      recordWin(services, entry, result);
      if (!result.together) void judgeRace(services, entry, result);
      const again = { ...play, tellsOpening: false, skip: undefined };
      const next = (): void =>
        tellStoryAfter(services, entry, () => goPast(services, entry, findNewBranch()));
      return () => router.push('victory', { play: again, result, previousBest, entry, next });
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

export const turnGhostsOn = ({ saves }: Uses<'saves'>): void =>
  saves.settings.update((settings) => ({ ...settings, ghost: true }));

/** Starts a level afresh beside a ghost, and turns ghosts on. */
export function raceCampaign(services: CampaignServices, entry: PackLevel, ghost: Run): void {
  withLevel(services, entry, (level) => {
    turnGhostsOn(services);
    services.router.go('game', fromTheStart(campaignPlay(services, entry, level, ghost)));
  });
}
