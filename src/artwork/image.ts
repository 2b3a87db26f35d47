import { InputError } from '../level/input-error.ts';
import { inMegabytes, withCommas } from '../level/limits.ts';
import { ART_LIMITS, nameFor } from './art-files.ts';

export interface MeasuredImage {
  readonly extension: string;
  readonly bytes: Uint8Array;
  readonly width: number;
  readonly height: number;
}

export interface ImageFile extends MeasuredImage {
  readonly name: string;
}

type Header = readonly [extension: string, width: number, height: number];

export const isImageName = (name: string): boolean => /\.(png|jpe?g|webp|gif)$/i.test(name);

/** The size is in the first "start of frame" segment. */
function readJpeg(view: DataView): Header {
  for (let at = 2; ; at += 2 + view.getUint16(at + 2)) {
    const marker = view.getUint8(at + 1);
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      return ['jpg', view.getUint16(at + 7), view.getUint16(at + 5)];
    }
  }
}

function readWebp(view: DataView, flavour: string): Header {
  const bits = (at: number, skip: number, count: number): number =>
    (view.getUint32(at, true) >>> skip) & ((1 << count) - 1);
  if (flavour === 'VP8X') return ['webp', bits(24, 0, 24) + 1, bits(26, 8, 24) + 1];
  if (flavour === 'VP8L') return ['webp', bits(21, 0, 14) + 1, bits(21, 14, 14) + 1];
  return ['webp', bits(26, 0, 14), bits(26, 16, 14)];
}

function readHeader(bytes: Uint8Array): Header | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  try {
    if (start.startsWith('\x89PNG')) return ['png', view.getUint32(16), view.getUint32(20)];
    if (start.startsWith('GIF8')) return ['gif', view.getUint16(6, true), view.getUint16(8, true)];
    if (start.startsWith('\xff\xd8\xff')) return readJpeg(view);
    return /^RIFF.{4}WEBP/s.test(start) ? readWebp(view, start.slice(12)) : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Checks an image by its header, since a small file can decode to gigabytes. */
export function measureImage(bytes: Uint8Array): MeasuredImage {
  const { fileBytes, side } = ART_LIMITS;
  if (bytes.length > fileBytes) {
    throw new InputError(`The picture is larger than the limit of ${inMegabytes(fileBytes)}.`);
  }
  const [extension, width = 0, height = 0] = readHeader(bytes) ?? [];
  if (!extension || width * height === 0) {
    throw new InputError('It is not a PNG, JPEG, WebP or GIF picture.');
  }
  if (Math.max(width, height) > side) {
    throw new InputError(
      `The picture is ${width} x ${height}, and the limit is ${withCommas(side)} pixels each way.`,
    );
  }
  return { extension, bytes, width, height };
}

export function readImage(bytes: Uint8Array): ImageFile {
  const image = measureImage(bytes);
  return { ...image, name: nameFor(bytes, image.extension) };
}

export function checkPixelCount(images: Iterable<MeasuredImage>): void {
  const pixels = [...images].reduce((sum, { width, height }) => sum + width * height, 0);
  if (pixels <= ART_LIMITS.pixels) return;
  const limit = withCommas(ART_LIMITS.pixels);
  throw new InputError(`The pictures come to more than the limit of ${limit} pixels.`);
}
