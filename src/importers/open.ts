import * as v from 'valibot';
import { isImageName } from '../artwork/image.ts';
import { InputError, orRefusal, quote } from '../level/input-error.ts';
import { Budget, tileBudget } from './budget.ts';
import { parseDocument } from './document.ts';
import { fileSetOf, inFile, stemOf, type FileSet } from './file-set.ts';
import { isImportFile, isLevelOrRunFile, isMapFile } from './file-types.ts';
import { gather } from './gather.ts';
import { areSeparate, joinRooms, MAX_ROOMS } from './join.ts';
import { listLdtkLevels, listLoneLdtkLevel } from './ldtk/project.ts';
import type { ListedLevel, SourceLevel } from './source-level.ts';
import type { SourceFile } from './source-file.ts';
import { readTiledMap } from './tiled/map.ts';
import { listTiledWorld } from './tiled/world.ts';
import { unzipAll } from './zip.ts';

export interface ImportProject {
  /** Of its first map's file. */
  readonly name: string;
  readonly levels: readonly string[];
  /** Whether it has several levels or rooms, and so can be a pack. */
  readonly hasSeveral: boolean;
  /** Whether some of them are rooms of a world, which can be joined. */
  readonly hasRooms: boolean;
  /**
   * Reads a level, given its name or its number from 1. The default is the first. With `join`, it
   * comes with the rooms that it leads to. A world that is one map is joined unless a level is named.
   */
  read(level?: string, join?: boolean): SourceLevel;
  /** Every level, for a pack. The rooms of a world are one level with `join`, or by default if they have one start. */
  readAll(join?: boolean): SourceLevel[];
}

const has = (data: unknown, ...keys: string[]): boolean =>
  v.is(v.record(v.string(), v.unknown()), data) && keys.every((key) => key in data);

/** Tilesets and templates are only read when a map asks for them. */
const mayHoldLevels = ({ name }: SourceFile): boolean =>
  !/\.(tsx|tsj|tx|tj|ldtkl|tiled-project)$/i.test(name) &&
  !isImageName(name) &&
  !isLevelOrRunFile(name);
const isWorld = ({ name }: SourceFile): boolean => /\.world$/i.test(name);

/**
 * Lists the levels in some Tiled and LDtk files, zipped or not. The files that they refer to are
 * sought among the others, unless `elsewhere` is given.
 */
export function openImport(given: readonly SourceFile[], elsewhere?: FileSet): ImportProject {
  const files = unzipAll(
    given.filter(({ name }) => given.length === 1 || isImportFile(name) || isImageName(name)),
  );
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
    name:
      stemOf(worldsFirst.find(({ name }) => isMapFile(name))?.name ?? '').replaceAll('_', ' ') ||
      (names[0] ?? ''),
    levels: names,
    hasSeveral: levels.length > 1 || levels.some(({ listRooms }) => listRooms),
    hasRooms: levels.filter(({ place }) => place).length > 1,
    read(wanted, join) {
      const level = named(wanted ?? '1');
      const rooms = levels.filter(({ place }) => place && place.world === level.place?.world);
      const isOneMap = (): boolean =>
        Boolean(level.place?.isRoom) && orRefusal(() => areSeparate(rooms)) === false;
      const joins = rooms.length > 1 && (join ?? (wanted === undefined && isOneMap()));
      return joins ? joinRooms(rooms, wanted === undefined ? undefined : level) : level.read();
    },
    readAll: (join) => readAll(levels, join),
  };
}

function readAll(levels: readonly ListedLevel[], join: boolean | undefined): SourceLevel[] {
  // A `.world` comes with its maps, which are listed by themselves too.
  const inWorlds = levels.flatMap(({ listRooms }) => listRooms?.() ?? []);
  const alone = levels.filter(
    ({ name, listRooms }) => !listRooms && !inWorlds.some((room) => room.name === name),
  );
  const worlds = new Map<unknown, ListedLevel[]>();
  for (const level of [...inWorlds, ...alone]) gather(worlds, level.place?.world ?? level, level);
  new Budget(MAX_ROOMS, 'levels', 'project').spend(inWorlds.length + alone.length);

  const tiles = tileBudget();
  const read = (level: ListedLevel): SourceLevel => {
    const source = level.read();
    for (const { places } of source.items) tiles.spend(places.length);
    return source;
  };
  return [...worlds.values()].flatMap((rooms) =>
    rooms[1] && (join ?? (rooms[0]?.place?.isRoom && !areSeparate(rooms)))
      ? joinRooms(rooms)
      : rooms.map(read),
  );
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
      if (!(error instanceof InputError) || isMapFile(file.name)) throw error;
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
  if (isWorld(file)) {
    const listRooms = (): ListedLevel[] => listTiledWorld(data, file.name, fileSet);
    return [{ name, listRooms, read: () => ({ ...joinRooms(listRooms()), name }) }];
  }
  if (has(data, 'defs') || has(data, 'jsonVersion'))
    return listLdtkLevels(data, file.name, fileSet);
  if (has(data, 'layerInstances')) return [listLoneLdtkLevel(data, file.name, fileSet)];
  if (has(data, 'layers') || has(data, 'orientation')) {
    return [{ name, read: () => readTiledMap(data, file.name, fileSet) }];
  }
  if (isMapFile(file.name)) throw new InputError('This is not a Tiled map or an LDtk project.');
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
