import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../level/input-error.ts';
import { inMegabytes } from '../level/limits.ts';

const CAUSES = new Map([
  ['ENOENT', 'There is no such file.'],
  ['ENOTDIR', 'There is no such file.'],
  ['EISDIR', 'It is a folder, not a file.'],
  ['EACCES', 'There is no permission to read it.'],
]);

/** Refuses a file that is too large without reading it. */
export function readFileBytes(path: string, limitBytes: number): Uint8Array {
  const refuse = (why: string): InputError => new InputError(`${path}: ${why}`);
  try {
    if (statSync(path).size <= limitBytes) return readFileSync(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw refuse(CAUSES.get(code) ?? message);
  }
  throw refuse(`The file is larger than the limit of ${inMegabytes(limitBytes)}.`);
}
