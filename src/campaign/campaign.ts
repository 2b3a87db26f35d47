import entries from 'virtual:campaign';
import type { ThemeName } from '../level/level.ts';
import type { CampaignEntry } from './entry.ts';

/** In the order they are played. */
export const CAMPAIGN: readonly CampaignEntry[] = entries;

export const levelsOf = (world: ThemeName): CampaignEntry[] =>
  CAMPAIGN.filter((entry) => entry.world === world);

export const levelAfter = (entry: CampaignEntry): CampaignEntry | undefined =>
  CAMPAIGN[CAMPAIGN.indexOf(entry) + 1];
