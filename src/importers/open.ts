import * as v from 'valibot';
import { InputError, located, quote } from '../level/input-error.ts';
import { inMegabytes, LIMITS } from '../level/limits.ts';
import { parseDocument } from './document.ts';
import { fileNameOf, findAmong, MissingFileError, stemOf, type FindFile } from './file-set.ts';
import { isImportFile } from './file-types.ts';
import { listLdtkLevels, listLoneLdtkLevel } from './ldtk/project.ts';
import type { ListedLevel, SourceLevel } from './source-level.ts';
import type { SourceFile } from './source-file.ts';
import { readTiledMap } from './tiled/map.ts';
import { isZip, unzip } from './zip.ts';

export interface ImportProject {
  readonly levels: readonly string[];
  /** Reads a level, given its name or its number from 1. The default is the first. */
  read(level?: string): SourceLevel;
}

const has = (data: unknown, ...keys: string[]): boolean =>
  v.is(v.record(v.string(), v.unknown()), data) && keys.every((key) => key in data);

/** Tilesets and templates are only read when a map asks for them. */
const mayHoldLevels = ({ name }: SourceFile): boolean => !/\.(tsx|tsj|tx|tj|ldtkl)$/i.test(name);
const mustHoldLevels = ({ name }: SourceFile): boolean => /\.(tmx|tmj|ldtk)$/i.test(name);

/**
 * Lists the levels in some Tiled and LDtk files, zipped or not. The files that they refer to are
 * sought among the others, unless `find` is given.
 */
export function openImport(given: readonly SourceFile[], find?: FindFile): ImportProject {
  const files = unpack(given);
  const findFile = find ?? findAmong(files);

  let levels = listLevels(files.filter(mayHoldLevels), findFile);
  if (levels.length === 0) {
    const lone = files.filter(({ name }) => /\.ldtkl$/i.test(name));
    levels = listLevels(lone, findFile);
  }
  if (levels.length === 0) {
    throw new InputError(
      'There is no Tiled map or LDtk level here. A tileset or template needs its map with it.',
    );
  }

  const names = numberRepeats(levels.map(({ name }) => name));
  return {
    levels: names,
    read(wanted = '1') {
      const matches = [
        names.indexOf(wanted),
        names.findIndex((name) => name.toLowerCase() === wanted.toLowerCase()),
        Number(wanted) - 1,
      ];
      const level = levels[matches.find((index) => index >= 0) ?? -1];
      if (level) return level.read();
      throw new InputError(`There is no level ${quote(wanted)}. There are: ${names.join(', ')}.`);
    },
  };
}

function unpack(given: readonly SourceFile[]): SourceFile[] {
  let total = 0;
  const counted = (file: SourceFile): SourceFile => {
    total += file.bytes.length;
    if (total <= LIMITS.fileBytes) return file;
    const limit = inMegabytes(LIMITS.fileBytes);
    throw new InputError(`${file.name}: an import may not be larger than the limit of ${limit}.`);
  };
  return given
    .filter(({ name }) => given.length === 1 || isImportFile(name))
    .flatMap((file) => {
      const isWithinLimit = file.bytes.length <= LIMITS.fileBytes;
      if (!isZip(file.bytes) || !isWithinLimit) return counted(file);
      return located(file.name, () => unzip(file.bytes)).map(counted);
    });
}

/** A stray `.json` or `.xml` beside the maps may be anything, so its faults are not theirs. */
function listLevels(files: readonly SourceFile[], find: FindFile): ListedLevel[] {
  const faults: InputError[] = [];
  const levels = files.flatMap((file) => {
    try {
      return inFile(file, () => levelsIn(file, find)).map(({ name, read }) => ({
        name,
        read: () => inFile(file, read),
      }));
    } catch (error) {
      if (!(error instanceof InputError) || mustHoldLevels(file)) throw error;
      faults.push(error);
      return [];
    }
  });
  if (levels.length === 0 && faults[0]) throw faults[0];
  return levels;
}

function levelsIn(file: SourceFile, find: FindFile): ListedLevel[] {
  const data = parseDocument(file.bytes);
  if (has(data, 'defs') || has(data, 'jsonVersion')) return listLdtkLevels(data, file.name, find);
  if (has(data, 'layerInstances')) return [listLoneLdtkLevel(data)];
  if (has(data, 'layers') || has(data, 'orientation')) {
    return [{ name: stemOf(file.name), read: () => readTiledMap(data, file.name, find) }];
  }
  if (mustHoldLevels(file)) throw new InputError('This is not a Tiled map or an LDtk project.');
  return [];
}

/** Names the file in an error. That of a missing file keeps its class, so a dialog can ask for it. */
function inFile<T>(file: SourceFile, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof MissingFileError) throw error;
    throw new InputError(`${fileNameOf(file.name)}: ${error.message}`);
  }
}

function numberRepeats(names: readonly string[]): string[] {
  const seen = new Map<string, number>();
  return names.map((name) => {
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return count > 1 ? `${name} (${count})` : name;
  });
}
