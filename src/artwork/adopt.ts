import { InputError, located, quote } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { nameFor } from './art-files.ts';
import { checkPixelCount, readImage, type ImageFile } from './image.ts';
import { readTileArt, writeTileArt } from './tile-art.ts';

/** Finds a file by the path that a level gives. */
type FindFile = (path: string) => Uint8Array | undefined;

/** Checks the art that comes with levels, and renames each file after its content. */
export class ArtAdopter {
  readonly files = new Map<string, Uint8Array>();
  /** Paths that were not found. A level keeps them as they are. */
  readonly missing = new Set<string>();
  /** Many levels may share a file. */
  private readonly images = new Map<Uint8Array, ImageFile>();
  private readonly layers = new Map<Uint8Array, string>();

  /** Gives the level with the new names, or the very same level if it names no art. */
  adopt(level: Level, find: FindFile): Level {
    const { art, sprites } = level;
    if (!art && !sprites) return level;
    const sheets = (sprites ?? []).map((sheet) => ({ sheet, image: this.image(sheet.file, find) }));
    checkPixelCount(new Set(sheets.flatMap(({ image }) => image ?? [])));
    return {
      ...level,
      art: art && { ...art, file: this.tileArt(art.file, find) },
      sprites:
        sprites &&
        sheets.map(({ sheet, image }) => ({ ...sheet, file: image?.name ?? sheet.file })),
    };
  }

  private image(path: string, find: FindFile): ImageFile | undefined {
    const bytes = find(path);
    if (!bytes) return void this.missing.add(path);
    const image = this.images.get(bytes) ?? located(path, () => readImage(bytes));
    this.images.set(bytes, image);
    this.files.set(image.name, bytes);
    return image;
  }

  private tileArt(path: string, find: FindFile): string {
    const bytes = find(path);
    if (!bytes) {
      this.missing.add(path);
      return path;
    }
    const name = this.layers.get(bytes) ?? located(path, () => this.renameImages(bytes, find));
    this.layers.set(bytes, name);
    return name;
  }

  private renameImages(bytes: Uint8Array, find: FindFile): string {
    const art = readTileArt(bytes);
    const found = art.images.map((entry) => {
      const image = this.image(entry.file, find);
      if (!image) throw new InputError(`Its picture ${quote(entry.file)} is missing.`);
      return { entry: { ...entry, file: image.name }, image };
    });
    checkPixelCount(found.map(({ image }) => image));
    const renamed = writeTileArt({ ...art, images: found.map(({ entry }) => entry) });
    const name = nameFor(renamed, 'json');
    this.files.set(name, renamed);
    return name;
  }
}
