import * as v from 'valibot';
import { InputError, located, orRefusal, quote } from '../level/input-error.ts';
import { inMegabytes, LIMITS } from '../level/limits.ts';
import { parseDocument } from './document.ts';
import { fileSetOf, inFile, stemOf, type FileSet } from './file-set.ts';
import { isImportFile } from './file-types.ts';
import { areSeparate, joinRooms } from './join.ts';
import { listLdtkLevels, listLoneLdtkLevel } from './ldtk/project.ts';
import type { ListedLevel, SourceLevel } from './source-level.ts';
import type { SourceFile } from './source-file.ts';
import { readTiledMap } from './tiled/map.ts';
import { readTiledWorld } from './tiled/world.ts';
import { isZip, unzip } from './zip.ts';

export interface ImportProject {
  readonly levels: readonly string[];
  /** Whether some of them are rooms of a world, which can be joined. */
  readonly hasRooms: boolean;
  /**
   * Reads a level, given its name or its number from 1. The default is the first. With `join`, it
   * comes with the rooms that it leads to. A world that is one map is joined unless a level is named.
   */
  read(level?: string, join?: boolean): SourceLevel;
}

const has = (data: unknown, ...keys: string[]): boolean =>
  v.is(v.record(v.string(), v.unknown()), data) && keys.every((key) => key in data);

/** Tilesets and templates are only read when a map asks for them. */
const mayHoldLevels = ({ name }: SourceFile): boolean =>
  !/\.(tsx|tsj|tx|tj|ldtkl|tiled-project)$/i.test(name);
const isWorld = ({ name }: SourceFile): boolean => /\.world$/i.test(name);
const mustHoldLevels = ({ name }: SourceFile): boolean => /\.(tmx|tmj|ldtk|world)$/i.test(name);

/**
 * Lists the levels in some Tiled and LDtk files, zipped or not. The files that they refer to are
 * sought among the others, unless `elsewhere` is given.
 */
export function openImport(given: readonly SourceFile[], elsewhere?: FileSet): ImportProject {
  const files = unpack(given);
  const fileSet = elsewhere ?? fileSetOf(files);

  const worldsFirst = [...files].sort((a, b) => Number(isWorld(b)) - Number(isWorld(a)));
  let levels = listLevels(worldsFirst.filter(mayHoldLevels), fileSet);
  if (levels.length === 0) {
    const lone = files.filter(({ name }) => /\.ldtkl$/i.test(name));
    levels = listLevels(lone, fileSet);
  }
  if (levels.length === 0) {
    throw new InputError(
      'There is no Tiled map or LDtk level here. A tileset or template needs its map with it.',
    );
  }

  const names = numberRepeats(levels.map(({ name }) => name));
  const named = (wanted: string): ListedLevel => {
    const matches = [
      names.indexOf(wanted),
      names.findIndex((name) => name.toLowerCase() === wanted.toLowerCase()),
      Number(wanted) - 1,
    ];
    const level = levels[matches.find((index) => index >= 0) ?? -1];
    if (level) return level;
    throw new InputError(`There is no level ${quote(wanted)}. There are: ${names.join(', ')}.`);
  };
  return {
    levels: names,
    hasRooms: levels.filter(({ place }) => place).length > 1,
    read(wanted, join) {
      const level = named(wanted ?? '1');
      const rooms = levels.filter(({ place }) => place && place.world === level.place?.world);
      const isOneMap = (): boolean =>
        Boolean(level.place?.isRoom) && orRefusal(() => areSeparate(rooms)) === false;
      const joins = rooms.length > 1 && (join ?? (wanted === undefined && isOneMap()));
      return joins ? joinRooms(rooms, wanted === undefined ? undefined : level) : level.read();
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
function listLevels(files: readonly SourceFile[], fileSet: FileSet): ListedLevel[] {
  const faults: InputError[] = [];
  const levels = files.flatMap((file) => {
    try {
      return inFile(file, () => levelsIn(file, fileSet)).map((level) => ({
        ...level,
        read: () => inFile(file, level.read),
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

function levelsIn(file: SourceFile, fileSet: FileSet): ListedLevel[] {
  const data = parseDocument(file.bytes);
  const name = stemOf(file.name);
  if (isWorld(file)) return [{ name, read: () => readTiledWorld(data, file.name, fileSet) }];
  if (has(data, 'defs') || has(data, 'jsonVersion'))
    return listLdtkLevels(data, file.name, fileSet);
  if (has(data, 'layerInstances')) return [listLoneLdtkLevel(data)];
  if (has(data, 'layers') || has(data, 'orientation')) {
    return [{ name, read: () => readTiledMap(data, file.name, fileSet) }];
  }
  if (mustHoldLevels(file)) throw new InputError('This is not a Tiled map or an LDtk project.');
  return [];
}

function numberRepeats(names: readonly string[]): string[] {
  const seen = new Map<string, number>();
  return names.map((name) => {
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return count > 1 ? `${name} (${count})` : name;
  });
}
