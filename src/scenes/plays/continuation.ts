import { packText } from '../../campaign/pack-text.ts';
import { findLevel, type PackLevel } from '../../campaign/pack.ts';
import { CATALOGUE } from '../../game/catalogue.ts';
import { readLevel } from '../../level/read.ts';
import { savedRun, unlessStale } from '../../session/saved-run.ts';
import type { SavedAttempt } from '../../storage/attempts.ts';
import { COMMON_TEXT } from '../../text/common.ts';
import type { CampaignServices } from '../services.ts';
import { playCampaign } from './campaign-play.ts';
import { DAILY_PREFIX, dailyPlay } from './daily-play.ts';
import { openedPlay } from './opened-play.ts';
import { progressOf } from './progress.ts';

/** Where the menu's first button leads. */
interface Continuation {
  /** The level's name, unless the game has never been played. */
  readonly name: string | undefined;
  start(): void;
}

const toEntry = (services: CampaignServices, entry: PackLevel): Continuation => ({
  name: packText(services.campaign.pack, entry.name),
  start: () => playCampaign(services, entry),
});

function toAttempt(
  services: CampaignServices,
  { id, run, level: text }: SavedAttempt,
): Continuation | undefined {
  const entry = findLevel(services.campaign.pack, id);
  if (entry) return toEntry(services, entry);

  const level = text && unlessStale(() => readLevel(text, CATALOGUE).level);
  if (!level) return undefined;
  const start = (): void => {
    const resumeFrom = savedRun(run, level);
    const play = id.startsWith(DAILY_PREFIX)
      ? dailyPlay(services, id.slice(DAILY_PREFIX.length), level)
      : openedPlay(services, level);
    // The run that came with the level was not saved, but the attempt has its rules.
    services.router.go('game', { ...play, resumeFrom, rules: resumeFrom?.rules });
  };
  return { name: level.name || COMMON_TEXT.untitled, start };
}

/** The level that was left half played, or else the next unfinished one, or else the map. */
export function continuationOf(services: CampaignServices): Continuation {
  const { saves, router } = services;
  const attempt = saves.attempts.latest();
  const resumed = attempt && toAttempt(services, attempt);
  if (resumed) return resumed;

  const { next, hasBegun } = progressOf(services);
  if (!next) return { name: undefined, start: () => router.go('levels') };
  const toNext = toEntry(services, next);
  return hasBegun ? toNext : { ...toNext, name: undefined };
}
