import { Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../level/input-error.ts';
import { inMegabytes, LIMITS, withCommas } from '../level/limits.ts';
import { pushInSlices, joinBytes } from '../share/decompress.ts';
import { isImportFile } from './file-types.ts';
import type { SourceFile } from './source-file.ts';

const MAX_ENTRIES = 20_000;
const DAMAGED = 'The zip is damaged, cut off or locked with a password.';

/** The copies that macOS and LDtk keep would pass for more maps. */
const CLUTTER = /(^|\/)(__MACOSX\/|backups\/|\._)/;

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b;

/** Unpacks the maps in a zip and what they refer to. Sizes are counted, never taken on trust. */
export function unzip(bytes: Uint8Array): SourceFile[] {
  const files: SourceFile[] = [];
  let entries = 0;
  let started = 0;
  let unpacked = 0;

  const stream = new Unzip((entry) => {
    if (++entries > MAX_ENTRIES) {
      throw new InputError(`The zip has more than the limit of ${withCommas(MAX_ENTRIES)} files.`);
    }
    if (!isImportFile(entry.name) || CLUTTER.test(entry.name)) return;

    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, final) => {
      if (error) throw error;
      unpacked += chunk.length;
      if (unpacked > LIMITS.fileBytes) {
        const limit = inMegabytes(LIMITS.fileBytes);
        throw new InputError(`The zip unpacks to more than the limit of ${limit}.`);
      }
      chunks.push(chunk);
      if (final) files.push({ name: entry.name, bytes: joinBytes(chunks) });
    };
    started++;
    entry.start();
  });
  stream.register(UnzipInflate);
  pushInSlices(stream, bytes, DAMAGED);
  if (files.length < started) throw new InputError(DAMAGED);
  return files;
}
