// A map's layers as its editor draws them, in its own pixels from the level's top left corner.
// Tiles, tile objects and image layers all come down to a part of an image stamped on a quad.
import * as v from 'valibot';
import { InputError } from '../level/input-error.ts';
import { inMegabytes, LIMITS, withCommas } from '../level/limits.ts';
import { ART_LIMITS } from './art-files.ts';

const FORMAT = 'pennant-art';
const MAX_TILES = 100_000;
export const MAX_FRAMES = 256;

/** A stamp is a tile's number, and then x and y. */
export const STAMP_LENGTH = 3;
/** In `terrain`, a cell that the pictures do not show. Any other letter counts `kinds` from A. */
export const NOT_SHOWN = '.';
export const letterOfKind = (index: number): string => String.fromCharCode(65 + index);

const within = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const upTo = <T>(item: v.GenericSchema<T>, most: number): v.GenericSchema<T[]> =>
  v.pipe(v.array(item), v.maxLength(most));

const Pixels = within(-1e8, 1e8);
const Pair = v.tuple([Pixels, Pixels]);
const Colour = v.pipe(v.string(), v.regex(/^#[\da-f]{6}$/i));

const Frame = v.object({
  image: within(0, ART_LIMITS.images),
  x: Pixels,
  y: Pixels,
  width: Pixels,
  height: Pixels,
  milliseconds: v.optional(within(1, 1e7)),
});
export type Frame = v.InferOutput<typeof Frame>;

const ArtTile = v.object({
  frames: v.pipe(upTo(Frame, MAX_FRAMES), v.nonEmpty()),
  /** Where the picture's top left, top right, bottom right and bottom left go, from its stamp. */
  quad: v.tuple([Pair, Pair, Pair, Pair]),
  opacity: v.optional(within(0, 1)),
});
export type ArtTile = v.InferOutput<typeof ArtTile>;

const ArtLayer = v.object({
  stamps: v.custom<number[]>((list) => Array.isArray(list) && list.every(Number.isFinite)),
  opacity: within(0, 1),
  tint: v.optional(Colour),
  /** Its speed as a share of the camera's, and where the camera is when it lies as stamped. */
  parallax: v.optional(v.object({ factor: Pair, origin: Pair })),
  /** The distances at which it repeats. 0 is never. */
  repeat: v.optional(Pair),
});
export type ArtLayer = v.InferOutput<typeof ArtLayer>;

const TileArt = v.object({
  format: v.literal(FORMAT),
  version: v.literal(1),
  /** Pixels to a cell. */
  cell: v.tuple([within(0.01, 1e8), within(0.01, 1e8)]),
  /** Without one, the theme's backdrop is behind the layers. */
  background: v.optional(Colour),
  images: upTo(v.object({ file: v.string(), transparent: v.optional(Colour) }), ART_LIMITS.images),
  tiles: upTo(ArtTile, MAX_TILES),
  /** From back to front. */
  layers: upTo(ArtLayer, ART_LIMITS.layers),
  /** The terrain that the pictures show, and the first corner of each shape that they do. */
  kinds: upTo(v.string(), 50),
  terrain: upTo(v.string(), LIMITS.rows),
  shapes: upTo(Pair, LIMITS.corners),
});
export type TileArt = v.InferOutput<typeof TileArt>;

export function checkStampCount(count: number): void {
  if (count <= ART_LIMITS.stamps) return;
  const limit = withCommas(ART_LIMITS.stamps);
  throw new InputError(`The layers have more than the limit of ${limit} tiles.`);
}

function checkSize({ length }: Uint8Array): void {
  if (length <= ART_LIMITS.fileBytes) return;
  const limit = inMegabytes(ART_LIMITS.fileBytes);
  throw new InputError(`The layers take more than the limit of ${limit}.`);
}

function validate(data: unknown): TileArt {
  const { success, output, issues } = v.safeParse(TileArt, data, { abortEarly: true });
  if (!success) {
    const place = v.getDotPath(issues[0]) ?? 'its start';
    throw new InputError(`The layers are damaged or past a limit at ${place}.`);
  }
  checkStampCount(output.layers.reduce((sum, it) => sum + it.stamps.length / STAMP_LENGTH, 0));
  return output;
}

export function readTileArt(bytes: Uint8Array): TileArt {
  checkSize(bytes);
  try {
    return validate(JSON.parse(new TextDecoder().decode(bytes)));
  } catch (error) {
    throw error instanceof SyntaxError ? new InputError('The layers are not JSON.') : error;
  }
}

export function writeTileArt(art: Omit<TileArt, 'format' | 'version'>): Uint8Array {
  const bytes = new TextEncoder().encode(
    JSON.stringify(validate({ ...art, format: FORMAT, version: 1 })),
  );
  checkSize(bytes);
  return bytes;
}
