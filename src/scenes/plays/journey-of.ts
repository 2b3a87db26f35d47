import { CAMPAIGN } from '../../campaign/campaign.ts';
import { Journey } from '../../campaign/journey.ts';
import type { Saves } from '../../storage/saves.ts';

export const journeyOf = (saves: Saves): Journey =>
  new Journey(CAMPAIGN, saves.progress.value.levels);
