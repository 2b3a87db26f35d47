import { InputError, quote } from '../../level/input-error.ts';
import { Budget } from '../budget.ts';
import { parseDocument, validate } from '../document.ts';
import {
  fileNameOf,
  inFile,
  MissingFileError,
  resolvePath,
  stemOf,
  type FileSet,
} from '../file-set.ts';
import { MAX_ROOMS } from '../join.ts';
import type { ListedLevel, SourceLevel } from '../source-level.ts';
import { readTiledMap } from './map.ts';
import { TiledWorld } from './schema.ts';

const MAX_LISTED = 20;
const LONGEST_NAME = 100;

/** A pattern with a repeated group, or with many repeats, can take years to match. */
function compile(pattern: string): RegExp {
  const repeats = pattern.match(/[*+{]/g)?.length ?? 0;
  const isSimple = repeats <= 3 && !/\)[*+{]/.test(pattern) && pattern.length <= LONGEST_NAME / 2;
  try {
    if (isSimple) return new RegExp(pattern);
  } catch {
    throw new InputError(`The pattern ${quote(pattern)} is not a regular expression.`);
  }
  throw new InputError(`The pattern ${quote(pattern)} is too involved. List the maps instead.`);
}

/** A pattern takes a map's place from two numbers in its file's name. */
function matchedMaps({ patterns }: TiledWorld, paths: readonly string[]): TiledWorld['maps'] {
  new Budget(MAX_LISTED, 'patterns').spend(patterns.length);
  const names = paths.map(fileNameOf).filter((name) => name.length <= LONGEST_NAME);
  return patterns.flatMap(({ regexp, multiplierX, multiplierY, offsetX, offsetY }) => {
    const pattern = compile(regexp);
    return names.flatMap((fileName) => {
      const [, column, row] = pattern.exec(fileName) ?? [];
      const x = Number(column) * multiplierX + offsetX;
      const y = Number(row) * multiplierY + offsetY;
      return Number.isFinite(x + y) ? { fileName, x, y } : [];
    });
  });
}

/** Lists the maps of a `.world` file. */
export function listTiledWorld(data: unknown, path: string, files: FileSet): ListedLevel[] {
  const world = validate(TiledWorld, data);
  const maps = [...world.maps, ...matchedMaps(world, files.beside(path))];
  if (maps.length === 0) throw new InputError('It has no maps. Open them together with it.');
  new Budget(MAX_ROOMS, 'rooms').spend(maps.length);

  const found = maps.map((map) => ({ ...map, file: files.find(resolvePath(path, map.fileName)) }));
  const missing = found.filter(({ file }) => !file).map(({ fileName }) => fileName);
  if (missing.length > 0) throw new MissingFileError(missing.slice(0, MAX_LISTED));

  return found.flatMap(({ file, x, y }) => {
    if (!file) return [];
    const read = (): SourceLevel =>
      inFile(file, () => readTiledMap(parseDocument(file.bytes), file.name, files));
    return { name: stemOf(file.name), place: { x, y, depth: 0, world: path, isRoom: true }, read };
  });
}
