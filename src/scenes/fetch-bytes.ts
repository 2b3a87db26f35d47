import { InputError } from '../level/input-error.ts';
import { LOADING_TEXT } from '../text/loading.ts';

/** Fetches a file that lies beside the page. */
export async function fetchBytes(path: string): Promise<Uint8Array> {
  try {
    const response = await fetch(path);
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
  } catch {
    // A dropped connection is reported below, as an error status is.
  }
  throw new InputError(LOADING_TEXT.couldNotLoad({ file: path }));
}
