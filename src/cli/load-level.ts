import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CATALOGUE } from '../game/catalogue.ts';
import { convertLevel } from '../importers/convert.ts';
import { fileNameOf, type FindFile } from '../importers/file-set.ts';
import { isImportFile } from '../importers/file-types.ts';
import { openImport, type ImportProject } from '../importers/open.ts';
import type { ImportOptions } from '../importers/options.ts';
import { describeLeftOut, type ImportReport } from '../importers/report.ts';
import { isZip } from '../importers/zip.ts';
import { decodeText } from '../level/decode.ts';
import { InputError, located } from '../level/input-error.ts';
import { inMegabytes, LIMITS } from '../level/limits.ts';
import { readLevel, type Reading } from '../level/read.ts';
import { findCodes, restoreEmoji, unquote } from '../share/chat.ts';
import { readPasted } from '../share/pasted.ts';
import { readFileBytes } from './read-file.ts';

export interface Loaded extends Reading {
  /** Every file that was read, tilesets and templates too. */
  readonly files: readonly string[];
  /** Only of an import. */
  readonly report?: ImportReport;
}

/** Loads a `.bw` file, a share code saved as text, or a Tiled or LDtk file. */
export function loadLevel(path: string, options: ImportOptions & { level?: string } = {}): Loaded {
  if (!isImportFile(path)) {
    const bytes = readFileBytes(path, LIMITS.textBytes);
    return { ...located(path, () => readText(decodeText(bytes))), files: [path] };
  }
  const { project, files } = openFromDisk(path);
  const { level, report } = convertLevel(project.read(options.level), options);
  const warnings = [...report.warnings, ...report.leftOut.map(describeLeftOut)];
  const { levels } = project;
  if (levels.length > 1 && options.level === undefined) {
    const listed = `This is the first of ${levels.length} levels: ${levels.join(', ')}.`;
    warnings.push(`${listed} Pick another with "pennant convert --level NAME".`);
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

/** `files` grows as levels are read. */
export function openFromDisk(path: string): { project: ImportProject; files: string[] } {
  const name = resolve(path);
  const bytes = readFileBytes(path, LIMITS.fileBytes);
  const files = [name];
  let total = bytes.length;

  // A map that was moved from another machine often has its tileset beside it, whatever it says.
  const find: FindFile = (wanted) => {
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
  return { project: openImport([{ name, bytes }], isZip(bytes) ? undefined : find), files };
}
