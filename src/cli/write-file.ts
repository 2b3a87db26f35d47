import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../level/input-error.ts';

/** Writes a command's result, but never over a file that the command has read. */
export function writeOutput(path: string, text: string, sources: readonly string[]): void {
  if (sources.some((source) => resolve(source) === resolve(path))) {
    throw new InputError(`${path} is what is being read. Write to another file.`);
  }
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw new InputError(`${path} cannot be written: ${(error as Error).message}`);
  }
}
