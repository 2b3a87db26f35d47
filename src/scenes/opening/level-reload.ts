import { CAMPAIGN } from '../../campaign/campaign.ts';
import { CATALOGUE } from '../../game/catalogue.ts';
import { located } from '../../level/input-error.ts';
import { readLevel } from '../../level/read.ts';
import { playCampaign } from '../plays/campaign-play.ts';
import { explainRefusal } from '../refusals.ts';
import type { OpeningServices } from '../services.ts';
import { openLevel } from './open-level.ts';

interface SavedLevel {
  /** A campaign level's id, or any other level's path. */
  id: string;
  text: string;
}

/** In development, a level file starts playing as soon as it is saved. */
export function reloadSavedLevels(
  hot: NonNullable<ImportMeta['hot']>,
  services: OpeningServices,
): void {
  hot.on('pennant:level', ({ id, text }: SavedLevel) =>
    explainRefusal(services, async () => {
      const { level } = located(id, () => readLevel(text, CATALOGUE));
      const entry = CAMPAIGN.find((each) => each.id === id);
      if (!entry) return openLevel(services, level);
      services.campaign.replace(id, level);
      playCampaign(services, entry);
    }),
  );
}
