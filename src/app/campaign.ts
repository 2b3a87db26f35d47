import { LEVELS_FOLDER } from '../campaign/game-page.ts';
import { PackFiles } from '../campaign/pack-files.ts';
import type { Pack } from '../campaign/pack.ts';
import { fetchBytes } from '../scenes/fetch-bytes.ts';

/** The pack that the game was built with. The page holds it, and its files lie beside the page. */
export const openCampaign = (script: HTMLElement): PackFiles =>
  new PackFiles(JSON.parse(script.textContent) as Pack, (file) => fetchBytes(LEVELS_FOLDER + file));
