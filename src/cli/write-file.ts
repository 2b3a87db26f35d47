import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ART_FOLDER, type ArtFiles } from '../artwork/art-files.ts';
import { InputError } from '../level/input-error.ts';

/** Writes a command's result, but never over a file that the command has read. */
export function writeOutput(
  path: string,
  content: string | Uint8Array,
  sources: readonly string[],
): void {
  if (sources.some((source) => resolve(source) === resolve(path))) {
    throw new InputError(`${path} is what is being read. Write to another file.`);
  }
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw new InputError(`${path} cannot be written: ${(error as Error).message}`);
  }
}

/** Into the art folder beside a level. Names come from content, so no other picture is written over. */
export function writeArt(levelPath: string, files: ArtFiles): void {
  const folder = join(dirname(levelPath), ART_FOLDER);
  try {
    if (files.size > 0) mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new InputError(`${folder} cannot be made: ${(error as Error).message}`);
  }
  for (const [name, bytes] of files) writeOutput(join(folder, name), bytes, []);
}
