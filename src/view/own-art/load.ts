// Reads and decodes a maker's art. A file that is missing or bad gives nothing, and ours is drawn.
import type { ArtReader } from '../../artwork/art-files.ts';
import { checkPixelCount, measureImage, type MeasuredImage } from '../../artwork/image.ts';
import { readTileArt, type TileArt } from '../../artwork/tile-art.ts';
import { InputError, orRefusal } from '../../level/input-error.ts';
import { createContext } from '../art/canvas.ts';

export interface LoadedTileArt {
  readonly art: TileArt;
  readonly images: readonly (HTMLImageElement | HTMLCanvasElement)[];
}

async function decode({ bytes }: MeasuredImage): Promise<HTMLImageElement | undefined> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([bytes.slice()]));
  // `decode` may refuse several large images at once, where a plain load does not.
  const isLoaded = await new Promise((resolve) => {
    image.onload = () => resolve(true);
    image.onerror = () => resolve(false);
  });
  URL.revokeObjectURL(image.src);
  return isLoaded ? image : undefined;
}

/** A save may hold any bytes, so the limits are checked here too. */
export async function loadImages(
  names: readonly string[],
  read: ArtReader,
): Promise<(HTMLImageElement | undefined)[]> {
  const measured = (await Promise.all(names.map(read))).map((bytes) => {
    const image = bytes && orRefusal(() => measureImage(bytes));
    return image instanceof InputError ? undefined : image;
  });
  if (orRefusal(() => checkPixelCount(measured.flatMap((image) => image ?? [])))) return [];
  return Promise.all(measured.map((image) => image && decode(image)));
}

function withoutColour(image: HTMLImageElement, colour: string): HTMLCanvasElement {
  const context = createContext(image.width, image.height);
  context.drawImage(image, 0, 0);
  const pixels = context.getImageData(0, 0, image.width, image.height);
  const key = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  const { data } = pixels;
  for (let at = 0; at < data.length; at += 4) {
    // Some browsers change the lowest bits, to resist fingerprinting.
    if (key.every((channel, index) => Math.abs((data[at + index] ?? 0) - channel) < 3))
      data[at + 3] = 0;
  }
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}

export async function loadTileArt(
  name: string,
  read: ArtReader,
): Promise<LoadedTileArt | undefined> {
  const bytes = await read(name);
  const art = bytes && orRefusal(() => readTileArt(bytes));
  if (!art || art instanceof InputError) return undefined;
  const decoded = await loadImages(
    art.images.map(({ file }) => file),
    read,
  );
  const images = art.images.flatMap(({ transparent }, index) => {
    const image = decoded[index];
    return (image && transparent ? withoutColour(image, transparent) : image) ?? [];
  });
  return images.length === art.images.length ? { art, images } : undefined;
}
