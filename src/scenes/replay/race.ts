import { CATALOGUE } from '../../game/catalogue.ts';
import { hashLevel } from '../../level/hash.ts';
import type { Level } from '../../level/level.ts';
import type { Run } from '../../replay/run.ts';
import { campaignPlay } from '../plays/campaign-play.ts';
import { openedPlay } from '../plays/opened-play.ts';
import { progressOf } from '../plays/progress.ts';
import type { CampaignServices } from '../services.ts';

/** Starts the level with the run as its ghost. A win counts, if the level is open on the map. */
export function raceAgainst(services: CampaignServices, level: Level, run: Run): void {
  const { saves, router } = services;
  const hash = hashLevel(level, CATALOGUE);
  const entry = progressOf(services).openLevels.find((each) => each.hash === hash);
  const play = entry
    ? { ...campaignPlay(services, entry, level, run), resumeFrom: undefined }
    : openedPlay(services, level, { run, proven: false });
  saves.settings.update((settings) => ({ ...settings, ghost: true }));
  router.go('game', play);
}
