// All the code that a maker's art needs, fetched by the first level that has any.
import type { ArtReader } from '../../artwork/art-files.ts';
import type { SpriteSheet } from '../../level/level.ts';
import type { Look } from '../art/look.ts';
import { loadImages, loadTileArt } from './load.ts';
import { sheetLook } from './sheet-look.ts';
import { TileArtView } from './tile-art-view.ts';

export async function loadTileView(
  name: string,
  read: ArtReader,
): Promise<TileArtView | undefined> {
  const loaded = await loadTileArt(name, read);
  return loaded && new TileArtView(loaded);
}

/** By kind. */
export async function loadLooks(
  sheets: readonly SpriteSheet[],
  read: ArtReader,
): Promise<Map<string, Look>> {
  const names = [...new Set(sheets.map(({ file }) => file))];
  const images = await loadImages(names, read);
  return new Map(
    sheets.flatMap((sheet) => {
      const image = images[names.indexOf(sheet.file)];
      return image ? [[sheet.kind, sheetLook(sheet, image)] as const] : [];
    }),
  );
}
