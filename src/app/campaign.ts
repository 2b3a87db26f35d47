import pack from 'virtual:campaign';
import { PackFiles } from '../campaign/pack-files.ts';
import { InputError } from '../level/input-error.ts';
import { LOADING_TEXT } from '../text/loading.ts';

async function fetchBytes(path: string): Promise<Uint8Array> {
  try {
    const response = await fetch(path);
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
  } catch {
    // A dropped connection is reported below, as an error status is.
  }
  throw new InputError(LOADING_TEXT.couldNotLoad(path));
}

/** The pack that the game was built with. Its files lie beside the page. */
export const openCampaign = (): PackFiles =>
  new PackFiles(pack, (file) => fetchBytes(`levels/${file}`));
