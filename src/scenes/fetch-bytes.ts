import { InputError } from '../level/input-error.ts';
import { LOADING_TEXT } from '../text/loading.ts';

/** Some hosts have the browser decompress a `.gz` file, and others do not. */
async function bytesOf(response: Response): Promise<Uint8Array> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Fetches a file that lies beside the page, and decompresses it if it is gzipped. */
export async function fetchBytes(path: string): Promise<Uint8Array> {
  try {
    const response = await fetch(path);
    if (response.ok) return await bytesOf(response);
  } catch {
    // A dropped connection is reported below, as an error status is.
  }
  throw new InputError(LOADING_TEXT.couldNotLoad({ file: path }));
}
