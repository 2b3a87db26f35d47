import { InputError, located } from '../../level/input-error.ts';
import { Budget } from '../budget.ts';
import { parseDocument, validate } from '../document.ts';
import { fileNameOf, MissingFileError, resolvePath, type FileSet } from '../file-set.ts';
import type { Flips } from '../geometry.ts';
import { Template, Tileset, type MapObject, type TiledTile, type TilesetEntry } from './schema.ts';

/** A tile as it is used in one place. */
export interface TileUse extends IndexedTileset {
  readonly id: number;
  /** Only tiles with something to say are listed in a tileset. */
  readonly tile: TiledTile | undefined;
  readonly flips: Flips;
}

export type FindTile = (gid: number) => TileUse | undefined;

interface LoadedTemplate {
  readonly object: MapObject;
  readonly findTile: FindTile;
}

/** The top four bits of a global tile id are flags. The fourth is for hexagonal maps. */
const FLIP = { x: 0x8000_0000, y: 0x4000_0000, diagonal: 0x2000_0000 };
const ID_BITS = 0x0fff_ffff;
const MAX_TILESETS = 1000;
const MAX_MISSING = 20;

/** Tiled keeps the tiles of its automapping rules inside the program. */
const BUILT_IN = /^(qrc)?:\//;
const AUTOMAPPING = { name: 'automapping', tilewidth: 1, tileheight: 1 };

export const isAutomapping = ({ tileset }: TileUse): boolean => tileset.name === AUTOMAPPING.name;

interface IndexedTileset {
  readonly tileset: Tileset;
  readonly tiles: ReadonlyMap<number, TiledTile>;
  /** Of the file that holds it, which its images are relative to. */
  readonly path: string;
}

function readTileset(data: unknown, path = ''): IndexedTileset {
  const tileset = validate(Tileset, data);
  const tiles = new Map(tileset.tiles.map((tile) => [tile.id, tile]));
  for (const [key, properties] of Object.entries(tileset.tileproperties)) {
    const id = Number(key);
    tiles.set(id, { ...tiles.get(id), id, properties });
  }
  return { tileset, tiles, path };
}

/** The tilesets and templates of one map. Each file is read once, and missing ones are noted. */
export class ExternalFiles {
  private readonly tilesets = new Map<string, IndexedTileset | undefined>();
  private readonly templates = new Map<string, LoadedTemplate | undefined>();
  private readonly missing = new Map<string, string>();

  constructor(private readonly files: FileSet) {}

  /** `from` is the path of the file that lists these tilesets. */
  tileFinder(entries: readonly TilesetEntry[], from: string): FindTile {
    new Budget(MAX_TILESETS, 'tilesets').spend(entries.length);
    const ranges = entries
      .map((entry) => ({ first: entry.firstgid, indexed: this.tileset(entry, from) }))
      .sort((a, b) => b.first - a.first);

    return (gid) => {
      const id = gid & ID_BITS;
      const { first = 0, indexed } = ranges.find((range) => range.first <= id) ?? {};
      if (!indexed) return undefined;
      const isSet = (flag: number): boolean => (gid & flag) !== 0;
      const flips = { x: isSet(FLIP.x), y: isSet(FLIP.y), diagonal: isSet(FLIP.diagonal) };
      return {
        id: id - first,
        ...indexed,
        tile: indexed.tiles.get(id - first),
        flips,
      };
    };
  }

  template(reference: string, from: string): LoadedTemplate | undefined {
    return this.load(this.templates, reference, from, (data, path) => {
      const { object, tileset } = validate(Template, data);
      if (object.template !== undefined) {
        throw new InputError('A template may not use another template, or itself.');
      }
      return { object, findTile: this.tileFinder(tileset ? [tileset] : [], path) };
    });
  }

  /** Names all the missing files at once, so that they can be fetched at once. */
  checkComplete(): void {
    if (this.missing.size > 0) throw new MissingFileError([...this.missing.values()]);
  }

  private tileset(entry: TilesetEntry, from: string): IndexedTileset | undefined {
    if (entry.source === undefined) return located('A tileset', () => readTileset(entry, from));
    if (BUILT_IN.test(entry.source)) return readTileset(AUTOMAPPING);
    return this.load(this.tilesets, entry.source, from, readTileset);
  }

  private load<T>(
    cache: Map<string, T | undefined>,
    reference: string,
    from: string,
    read: (data: unknown, path: string) => T,
  ): T | undefined {
    const path = resolvePath(from, reference);
    if (cache.has(path)) return cache.get(path);
    const file = this.files.find(path);
    if (!file) {
      cache.set(path, undefined);
      if (this.missing.set(path, reference).size >= MAX_MISSING) this.checkComplete();
      return undefined;
    }
    // Many paths can lead to one dropped file.
    const value =
      cache.get(file.name) ??
      located(fileNameOf(path), () => read(parseDocument(file.bytes), path));
    cache.set(path, value).set(file.name, value);
    return value;
  }
}

export const isBlank = (gid: number): boolean => (gid & ID_BITS) === 0;

/** Stands in for a tile of no tileset, as in maps that programs write. */
export const plainTile = (gid: number, grid: { width: number; height: number }): TileUse => ({
  id: gid & ID_BITS,
  ...readTileset({ tilewidth: grid.width, tileheight: grid.height }),
  tile: undefined,
  flips: { x: false, y: false, diagonal: false },
});
