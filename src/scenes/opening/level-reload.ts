import { allLevelsOf } from '../../campaign/pack.ts';
import { CATALOGUE } from '../../game/catalogue.ts';
import { located } from '../../level/input-error.ts';
import { readLevel } from '../../level/read.ts';
import { playCampaign } from '../plays/campaign-play.ts';
import { explainRefusal } from '../refusals.ts';
import type { OpeningServices } from '../services.ts';
import { openLevel } from './open-level.ts';

interface SavedLevel {
  /** Its path from the campaign's folder. */
  file: string;
  text: string;
}

/** In development, a level file starts playing as soon as it is saved. */
export function reloadSavedLevels(
  hot: NonNullable<ImportMeta['hot']>,
  services: OpeningServices,
): void {
  hot.on('pennant:level', ({ file, text }: SavedLevel) =>
    explainRefusal(services, async () => {
      const { level } = located(file, () => readLevel(text, CATALOGUE));
      const entry = allLevelsOf(services.campaign.pack).find((each) => each.file === file);
      if (!entry) return openLevel(services, level);
      services.campaign.replace(entry, level);
      playCampaign(services, entry);
    }),
  );
}
