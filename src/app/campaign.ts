import { GZIP_EXTENSION, LEVELS_FOLDER } from '../campaign/game-page.ts';
import { PackFiles } from '../campaign/pack-files.ts';
import type { Pack } from '../campaign/pack.ts';
import { fetchBytes } from '../scenes/fetch-bytes.ts';

/** The pack that the game was built with. The page holds it, and its files lie beside the page. */
export function openCampaign(script: HTMLElement): PackFiles {
  const isGzipped = (file: string): boolean => 'gzipped' in script.dataset && file.endsWith('.bw');
  return new PackFiles(JSON.parse(script.textContent) as Pack, (file) =>
    fetchBytes(LEVELS_FOLDER + file + (isGzipped(file) ? GZIP_EXTENSION : '')),
  );
}
