/**
 * Decodes a PNG at once and in any runtime, which a browser's own decoder cannot. The libraries that
 * do so take no output limit.
 */
import { Unzlib } from 'fflate';
import type { MeasuredImage } from '../../artwork/image.ts';
import { InputError, orRefusal } from '../../level/input-error.ts';
import { BoundedOutput, joinBytes, pushInSlices } from '../../share/decompress.ts';
import { gather } from '../gather.ts';

export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

/** Gives the colour of a pixel, with each channel from 0 to 255. */
export type PixelReader = (x: number, y: number) => Rgba;

const SIGNATURE_BYTES = 8;
/** A chunk's length, name and checksum. */
const CHUNK_FRAME_BYTES = 12;
const ColourType = { Grey: 0, Rgb: 2, Indexed: 3, GreyAlpha: 4, Rgba: 6 } as const;
const CHANNELS = new Map<number, number>([
  [ColourType.Grey, 1],
  [ColourType.Rgb, 3],
  [ColourType.Indexed, 1],
  [ColourType.GreyAlpha, 2],
  [ColourType.Rgba, 4],
]);

function chunksOf(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks = new Map<string, Uint8Array[]>();
  for (let at = SIGNATURE_BYTES; at + CHUNK_FRAME_BYTES <= bytes.length;) {
    const length = view.getUint32(at);
    const name = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    gather(chunks, name, bytes.subarray(at + 8, at + 8 + length));
    at += CHUNK_FRAME_BYTES + length;
  }
  return chunks;
}

function inflate(parts: readonly Uint8Array[], size: number): Uint8Array {
  const output = new BoundedOutput(size, 'It unpacks to more than its size.');
  pushInSlices(new Unzlib(output.add), joinBytes(parts), 'It is damaged.');
  return output.toBytes();
}

/** What a row's filter expects a byte to be, from the bytes to its left, above it and in the corner. */
function predict(filter: number, left: number, up: number, corner: number): number {
  if (filter === 1) return left;
  if (filter === 2) return up;
  if (filter === 3) return (left + up) >> 1;
  if (filter !== 4) return 0;
  const [toLeft, toUp] = [Math.abs(up - corner), Math.abs(left - corner)];
  const toCorner = Math.abs(left + up - 2 * corner);
  if (toLeft <= toUp && toLeft <= toCorner) return left;
  return toUp <= toCorner ? up : corner;
}

/** Works in place. Each row starts with the number of its filter. */
function unfilter(rows: Uint8Array, stride: number, pixelBytes: number): void {
  for (let row = 0; row < rows.length; row += stride) {
    const filter = rows[row] ?? 0;
    for (let at = row + 1; filter > 0 && at < row + stride; at++) {
      const hasLeft = at - row > pixelBytes;
      const left = hasLeft ? (rows[at - pixelBytes] ?? 0) : 0;
      const corner = hasLeft ? (rows[at - stride - pixelBytes] ?? 0) : 0;
      rows[at] = (rows[at] ?? 0) + predict(filter, left, rows[at - stride] ?? 0, corner);
    }
  }
}

/** Gives nothing for another format, or for a PNG that is damaged, interlaced or 16 bits deep. */
export function decodePng(image: MeasuredImage): PixelReader | undefined {
  if (image.extension !== 'png') return undefined;
  const chunks = chunksOf(image.bytes);
  const [header, palette, alphas] = ['IHDR', 'PLTE', 'tRNS'].map((name) => chunks.get(name)?.[0]);
  const [depth = 0, type = 0, , , isInterlaced] = header?.subarray(8) ?? [];
  const channels = CHANNELS.get(type);
  if (!channels || ![1, 2, 4, 8].includes(depth) || isInterlaced) return undefined;

  const stride = 1 + Math.ceil((image.width * channels * depth) / 8);
  const rows = orRefusal(() => inflate(chunks.get('IDAT') ?? [], stride * image.height));
  if (rows instanceof InputError || rows.length < stride * image.height) return undefined;
  unfilter(rows, stride, channels);

  const most = (1 << depth) - 1;
  // With no palette, `tRNS` names one colour that is transparent, in two bytes a channel.
  const colourKey = alphas?.length === 2 * channels ? alphas.filter((_, at) => at % 2) : undefined;
  return (x, y) => {
    const sample = (channel: number): number => {
      const bit = (x * channels + channel) * depth;
      return ((rows[y * stride + 1 + (bit >> 3)] ?? 0) >> (8 - depth - (bit & 7))) & most;
    };
    if (type === ColourType.Indexed) {
      const [red = 0, green = 0, blue = 0] =
        palette?.subarray(3 * sample(0), 3 * sample(0) + 3) ?? [];
      return [red, green, blue, alphas?.[sample(0)] ?? 255];
    }
    const isKeyed = colourKey?.every((value, channel) => value === sample(channel));
    const alpha = channels % 2 === 0 ? sample(channels - 1) : isKeyed ? 0 : 255;
    const grey = (sample(0) * 255) / most;
    return channels > 2 ? [sample(0), sample(1), sample(2), alpha] : [grey, grey, grey, alpha];
  };
}
