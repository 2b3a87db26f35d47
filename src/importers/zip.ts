import { Unzip, UnzipInflate } from 'fflate';
import { isImageName } from '../artwork/image.ts';
import { InputError, located } from '../level/input-error.ts';
import { inMegabytes, LIMITS, withCommas } from '../level/limits.ts';
import { pushInSlices, joinBytes } from '../share/decompress.ts';
import { isImportFile, isLevelOrRunFile } from './file-types.ts';
import type { SourceFile } from './source-file.ts';

const MAX_ENTRIES = 20_000;
const DAMAGED = 'The zip is damaged, cut off or locked with a password.';

/** The copies that macOS and LDtk keep would pass for more maps. */
const CLUTTER = /(^|\/)(__MACOSX\/|backups\/|\._)/;

const isWanted = (name: string): boolean =>
  (isImportFile(name) || isImageName(name) || isLevelOrRunFile(name)) && !CLUTTER.test(name);

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b;

/** The record that ends a zip, which only a comment of up to 64 KB may follow. */
const END_RECORD = [0x50, 0x4b, 5, 6];
const LONGEST_END = 22 + 0xffff;

const hasEnd = (bytes: Uint8Array): boolean =>
  bytes
    .subarray(-LONGEST_END)
    .some((_, at, tail) => END_RECORD.every((byte, offset) => tail[at + offset] === byte));

/** Unpacks the maps and levels in a zip and what they refer to. Sizes are counted, never taken on trust. */
function unzip(bytes: Uint8Array): SourceFile[] {
  const files: SourceFile[] = [];
  let entries = 0;
  let started = 0;
  let unpacked = 0;

  const stream = new Unzip((entry) => {
    if (++entries > MAX_ENTRIES) {
      throw new InputError(`The zip has more than the limit of ${withCommas(MAX_ENTRIES)} files.`);
    }
    if (!isWanted(entry.name)) return;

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
  if (files.length < started || !hasEnd(bytes)) throw new InputError(DAMAGED);
  return files;
}

/** The files, with each zip replaced by what is in it. */
export function unzipAll(given: readonly SourceFile[]): SourceFile[] {
  let total = 0;
  const counted = (file: SourceFile): SourceFile => {
    total += file.bytes.length;
    if (total <= LIMITS.fileBytes) return file;
    const limit = inMegabytes(LIMITS.fileBytes);
    throw new InputError(`${file.name}: an import may not be larger than the limit of ${limit}.`);
  };
  return given.flatMap((file) => {
    const isWithinLimit = file.bytes.length <= LIMITS.fileBytes;
    if (!isZip(file.bytes) || !isWithinLimit) return counted(file);
    return located(file.name, () => unzip(file.bytes)).map(counted);
  });
}
