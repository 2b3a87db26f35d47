import { InputError } from '../../level/input-error.ts';
import type { Saves } from '../../storage/saves.ts';
import { LOADING_TEXT } from '../../ui/text/loading.ts';
import type { CampaignFiles } from '../campaign-files.ts';
import { demoEntry } from '../menu/demo.ts';

async function loadFont(weight: number): Promise<void> {
  try {
    await document.fonts.load(`${weight} 1em Fredoka`);
  } catch {
    throw new InputError(LOADING_TEXT.couldNotLoad(LOADING_TEXT.font));
  }
}

/** Starts fetching all that the menu needs. */
export function menuAssets(campaign: CampaignFiles, saves: Saves): Promise<unknown>[] {
  const id = demoEntry(saves)?.id;
  return [loadFont(500), loadFont(600), ...(id ? [campaign.level(id), campaign.run(id)] : [])];
}
