import { dirname, resolve } from 'node:path';
import type { ArtFiles } from '../artwork/art-files.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { convertLevel } from '../importers/convert.ts';
import { isImportFile } from '../importers/file-types.ts';
import { openImport, type ImportProject } from '../importers/open.ts';
import type { ImportOptions } from '../importers/options.ts';
import { describeDoubts, describeLeftOut, type ImportReport } from '../importers/report.ts';
import { isZip } from '../importers/zip.ts';
import { decodeText } from '../level/decode.ts';
import { located } from '../level/input-error.ts';
import { LIMITS } from '../level/limits.ts';
import { readLevel, type Reading } from '../level/read.ts';
import { findCodes, restoreEmoji, unquote } from '../share/chat.ts';
import { readPasted } from '../share/pasted.ts';
import { DiskFiles } from './disk-files.ts';
import { readFileBytes } from './read-file.ts';

export interface LoadedLevel extends Reading {
  /** Every file that was read, tilesets and templates too. */
  readonly files: readonly string[];
  /** Only of an import. */
  readonly report?: ImportReport;
  readonly art?: ArtFiles;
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
  const { project, disk } = openFromDisk(path);
  const source = project.read(options.level, options.join);
  const { level, report, art } = convertLevel(source, options);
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
  return { level, warnings, files: [resolve(path), ...disk.pathsRead], report, art };
}

function readText(text: string): Reading {
  if (findCodes(text).length > 0) {
    const { level, warnings } = readPasted(text);
    if (level) return { level, warnings };
  }
  return readLevel(restoreEmoji(unquote(text)), CATALOGUE);
}

export function openFromDisk(path: string): { project: ImportProject; disk: DiskFiles } {
  const name = resolve(path);
  // A map that was moved from another machine often has its tileset beside it, whatever it says.
  const disk = new DiskFiles(dirname(name));
  const file = { name, bytes: readFileBytes(path, LIMITS.fileBytes) };
  return { project: openImport([file], isZip(file.bytes) ? undefined : disk), disk };
}
