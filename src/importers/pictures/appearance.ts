/** Sums up a tile's picture, as evidence of what the tile is. */
import type { FileSet } from '../file-set.ts';
import type { Flips } from '../geometry.ts';
import { decodePng, type PixelReader, type Rgba } from './png.ts';
import type { SourceFrame, SourceImage } from './source-art.ts';

export interface Appearance {
  /** The share of the tile that is drawn on. */
  readonly cover: number;
  /** The mean of what is drawn, with each channel from 0 to 255. */
  readonly colour: Rgba;
  /** Whether each of `MASK_SIZE` points is drawn, in as many rows. It needs the image itself. */
  readonly mask?: readonly (readonly boolean[])[];
  /** It is all of one colour. */
  readonly isFlat?: boolean;
}

export const MASK_SIZE = 16;
/** Of all the images of one import. Past it, tiles are judged without their pictures. */
const MAX_DECODED_PIXELS = 20_000_000;
/** Less alpha than this is a shadow or a glow. */
const FAINT = 64;
/** In steps of a channel. */
const SAME_COLOUR = 12;

/** Decodes the images of an import when they are first looked at. */
class DecodedImages {
  private readonly readers = new Map<Uint8Array, PixelReader | undefined>();
  private pixels = 0;

  readerOf(image: SourceImage): PixelReader | undefined {
    if (!this.readers.has(image.bytes)) {
      this.pixels += image.width * image.height;
      this.readers.set(
        image.bytes,
        this.pixels > MAX_DECODED_PIXELS ? undefined : decodePng(image),
      );
    }
    return this.readers.get(image.bytes);
  }
}

/** The levels of an import share their images. */
const DECODED = new WeakMap<FileSet, DecodedImages>();

const hexOf = ([red, green, blue]: Rgba): string =>
  `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`;

function sample(frame: SourceFrame, flips: Flips, read: PixelReader): Rgba[][] {
  const steps = Array.from({ length: MASK_SIZE }, (_, step) => (step + 0.5) / MASK_SIZE);
  return steps.map((row) =>
    steps.map((column) => {
      const [across, down] = [flips.x ? 1 - column : column, flips.y ? 1 - row : row];
      const [u, v] = flips.diagonal ? [down, across] : [across, down];
      return read(Math.floor(frame.x + u * frame.width), Math.floor(frame.y + v * frame.height));
    }),
  );
}

export function appearanceOf(
  frame: SourceFrame | undefined,
  flips: Flips,
  files: FileSet,
): Appearance | undefined {
  const decoded = DECODED.get(files) ?? new DecodedImages();
  DECODED.set(files, decoded);
  const read = frame && decoded.readerOf(frame.image);
  if (!read) return undefined;

  const transparent = frame.image.transparent?.toLowerCase();
  const isDrawn = (pixel: Rgba): boolean =>
    pixel[3] >= FAINT && (!transparent || hexOf(pixel) !== transparent);
  const rows = sample(frame, flips, read);
  const drawn = rows.flat().filter(isDrawn);
  const mean = (channel: 0 | 1 | 2 | 3): number =>
    drawn.reduce((sum, pixel) => sum + pixel[channel], 0) / Math.max(drawn.length, 1);
  const colour: Rgba = [mean(0), mean(1), mean(2), mean(3)];
  const isMean = (pixel: Rgba): boolean =>
    pixel.every((value, channel) => Math.abs(value - (colour[channel] ?? 0)) <= SAME_COLOUR);
  return {
    cover: drawn.length / MASK_SIZE ** 2,
    colour,
    mask: rows.map((row) => row.map(isDrawn)),
    isFlat: drawn.every(isMean),
  };
}
