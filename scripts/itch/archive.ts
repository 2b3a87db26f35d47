import { zipSync } from 'fflate';
import type { Upload } from './upload.ts';

export const ZIP_FILE = 'pennant.zip';

/** Every entry gets the same date, so the same build always makes the same zip. */
export function zipUpload(upload: Upload): Uint8Array {
  return zipSync(upload, { level: 9, mtime: new Date(2000, 0, 1) });
}
