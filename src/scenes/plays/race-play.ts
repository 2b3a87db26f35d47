import { CATALOGUE } from '../../game/catalogue.ts';
import { hashLevel } from '../../level/hash.ts';
import type { Level } from '../../level/level.ts';
import type { Run } from '../../replay/run.ts';
import { fromTheStart, type Play, type Race } from '../../session/play.ts';
import type { CampaignServices } from '../services.ts';
import { campaignPlay, turnGhostsOn } from './campaign-play.ts';
import { openedPlay } from './opened-play.ts';
import { progressOf } from './progress.ts';

/** The level with the run as its ghost. A win counts, if the level is open on the map. */
export function playAgainst(services: CampaignServices, level: Level, run: Run, race?: Race): Play {
  const hash = hashLevel(level, CATALOGUE);
  const entry = progressOf(services).openLevels.find((each) => each.hash === hash);
  return entry
    ? fromTheStart(campaignPlay(services, entry, level, run, race))
    : openedPlay(services, level, { run, proven: false }, race);
}

export function raceAgainst(services: CampaignServices, level: Level, run: Run): void {
  turnGhostsOn(services);
  services.router.go('game', playAgainst(services, level, run));
}
