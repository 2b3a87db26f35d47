import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CATALOGUE } from '../game/catalogue.ts';
import { convertLevel } from '../importers/convert.ts';
import { fileNameOf, type FileSet } from '../importers/file-set.ts';
import { isImportFile } from '../importers/file-types.ts';
import { openImport, type ImportProject } from '../importers/open.ts';
import type { ImportOptions } from '../importers/options.ts';
import { describeDoubts, describeLeftOut, type ImportReport } from '../importers/report.ts';
import { isZip } from '../importers/zip.ts';
import { decodeText } from '../level/decode.ts';
import { InputError, located } from '../level/input-error.ts';
import { inMegabytes, LIMITS } from '../level/limits.ts';
import { readLevel, type Reading } from '../level/read.ts';
import { findCodes, restoreEmoji, unquote } from '../share/chat.ts';
import { readPasted } from '../share/pasted.ts';
import { readFileBytes } from './read-file.ts';

export interface LoadedLevel extends Reading {
  /** Every file that was read, tilesets and templates too. */
  readonly files: readonly string[];
  /** Only of an import. */
  readonly report?: ImportReport;
}

/** Loads a `.bw` file, a share code saved as text, or a Tiled or LDtk file. */
export function loadLevel(
  path: string,
  options: ImportOptions & { level?: string; join?: boolean } = {},
): LoadedLevel {
  if (!isImportFile(path)) {
    const bytes = readFileBytes(path, LIMITS.textBytes);
    return { ...located(path, () => readText(decodeText(bytes))), files: [path] };
  }
  const { project, files } = openFromDisk(path);
  const source = project.read(options.level, options.join);
  const { level, report } = convertLevel(source, options);
  const warnings = [
    ...report.warnings,
    ...describeDoubts(report),
    ...report.leftOut.map(describeLeftOut),
  ];
  const { levels, hasRooms } = project;
  if (levels.length > 1 && options.level === undefined) {
    const what = source.rooms ? `joins ${source.rooms.length}` : 'is the first';
    const orJoin = hasRooms && !source.rooms ? ', or join them with --join' : '';
    const listed = `This ${what} of ${levels.length} levels: ${levels.join(', ')}.`;
    warnings.push(`${listed} Pick another with "pennant convert --level NAME"${orJoin}.`);
  }
  return { level, warnings, files, report };
}

function readText(text: string): Reading {
  if (findCodes(text).length > 0) {
    const { level, warnings } = readPasted(text);
    if (level) return { level, warnings };
  }
  return readLevel(restoreEmoji(unquote(text)), CATALOGUE);
}

/** A folder that cannot be listed has nothing that a map needs. */
function beside(path: string): string[] {
  try {
    return readdirSync(dirname(path)).map((name) => join(dirname(path), name));
  } catch {
    return [];
  }
}

/** `files` grows as levels are read. */
export function openFromDisk(path: string): { project: ImportProject; files: string[] } {
  const name = resolve(path);
  const bytes = readFileBytes(path, LIMITS.fileBytes);
  const files = [name];
  let total = bytes.length;

  // A map that was moved from another machine often has its tileset beside it, whatever it says.
  const find: FileSet['find'] = (wanted) => {
    const found = [wanted, join(dirname(name), fileNameOf(wanted))].find(
      (candidate) => existsSync(candidate) && statSync(candidate).isFile(),
    );
    if (!found) return undefined;
    const file = { name: found, bytes: readFileBytes(found, LIMITS.fileBytes) };
    total += file.bytes.length;
    if (total > LIMITS.fileBytes) {
      throw new InputError(
        `The files come to more than the limit of ${inMegabytes(LIMITS.fileBytes)}.`,
      );
    }
    files.push(found);
    return file;
  };
  return {
    project: openImport([{ name, bytes }], isZip(bytes) ? undefined : { find, beside }),
    files,
  };
}
