import { CAMPAIGN } from '../../campaign/campaign.ts';
import type { CampaignEntry } from '../../campaign/entry.ts';
import type { Saves } from '../../storage/saves.ts';
import { journeyOf } from '../plays/journey-of.ts';

/** The furthest level won, so that the title moves on with the player and spoils nothing. */
export function demoEntry(saves: Saves): CampaignEntry | undefined {
  const journey = journeyOf(saves);
  return CAMPAIGN.filter((entry) => journey.isWon(entry) && !entry.boss).at(-1) ?? CAMPAIGN[0];
}
