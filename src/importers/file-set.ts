import { InputError } from '../level/input-error.ts';
import type { SourceFile } from './source-file.ts';

/** The files that a map may refer to: those dropped with it, or those on disk. */
export interface FileSet {
  find(path: string): SourceFile | undefined;
  /** The paths of the files that may be in the same folder as this one. */
  beside(path: string): string[];
}

export class MissingFileError extends InputError {
  constructor(paths: readonly string[]) {
    const listed = paths.map((path) => `"${path.slice(-200)}"`).join(', ');
    const [verb, them] = paths.length === 1 ? ['is', 'it'] : ['are', 'them'];
    super(`${listed} ${verb} missing. Open ${them} together with the map, or in one zip.`);
  }
}

const stepsOf = (path: string): string[] => path.split(/[\\/]/);

export const fileNameOf = (path: string): string => stepsOf(path).at(-1) ?? '';

export const stemOf = (path: string): string => fileNameOf(path).replace(/\.[^.]*$/, '');

/** Names the file in an error. That of a missing file keeps its class, so a dialog can ask for it. */
export function inFile<T>(file: SourceFile, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof MissingFileError) throw error;
    throw new InputError(`${fileNameOf(file.name)}: ${error.message}`);
  }
}

/** The path that `reference` means in the file at `from`. */
export function resolvePath(from: string, reference: string): string {
  const folder = /^([a-z]:)?[\\/]/i.test(reference) ? [] : stepsOf(from).slice(0, -1);
  const steps: string[] = [];
  for (const step of [...folder, ...stepsOf(reference)]) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** A browser drops files without their folders, so the file whose path ends most alike is meant. */
export function fileSetOf(files: readonly SourceFile[]): FileSet {
  const backwards = (path: string): string[] => stepsOf(path.normalize().toLowerCase()).reverse();
  const candidates = files.map((file) => ({ file, steps: backwards(file.name) }));

  const find: FileSet['find'] = (path) => {
    const wanted = backwards(path);
    let best: SourceFile | undefined;
    let bestLikeness = 0;
    for (const { file, steps } of candidates) {
      let likeness = 0;
      while (likeness <= steps.length && steps[likeness] === wanted[likeness]) likeness++;
      if (likeness > bestLikeness) [best, bestLikeness] = [file, likeness];
    }
    return best;
  };
  return { find, beside: () => files.map(({ name }) => name) };
}
