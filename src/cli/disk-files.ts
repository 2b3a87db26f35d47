import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileNameOf, type FileSet } from '../importers/file-set.ts';
import type { SourceFile } from '../importers/source-file.ts';
import { InputError } from '../level/input-error.ts';
import { inMegabytes, LIMITS } from '../level/limits.ts';
import { readFileBytes } from './read-file.ts';

function entryAt(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFolder = (path: string): boolean => entryAt(path)?.isDirectory() ?? false;

/** The files on disk that a map or a pack refers to. Each is read once, and all count towards one limit. */
export class DiskFiles implements FileSet {
  private readonly files = new Map<string, SourceFile>();
  private total = 0;

  /** A file that is not where it is said to be is sought in `fallbackFolder`. */
  constructor(private readonly fallbackFolder?: string) {}

  get pathsRead(): string[] {
    return [...this.files.keys()];
  }

  read(name: string): SourceFile {
    const known = this.files.get(name);
    if (known) return known;
    const file = { name, bytes: readFileBytes(name, LIMITS.fileBytes) };
    if (this.total + file.bytes.length > LIMITS.fileBytes) {
      const limit = inMegabytes(LIMITS.fileBytes);
      throw new InputError(`The files come to more than the limit of ${limit}.`);
    }
    this.total += file.bytes.length;
    this.files.set(name, file);
    return file;
  }

  find(path: string): SourceFile | undefined {
    const moved =
      this.fallbackFolder === undefined ? [] : [join(this.fallbackFolder, fileNameOf(path))];
    const found = [path, ...moved].find((candidate) => entryAt(candidate)?.isFile());
    return found === undefined ? undefined : this.read(found);
  }

  /** A folder that cannot be listed has nothing that a map needs. */
  beside(path: string): string[] {
    try {
      return readdirSync(dirname(path)).map((name) => join(dirname(path), name));
    } catch {
      return [];
    }
  }
}
