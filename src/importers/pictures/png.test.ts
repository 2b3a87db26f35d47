import { zlibSync } from 'fflate';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { measureImage } from '../../artwork/image.ts';
import { joinBytes } from '../../share/decompress.ts';
import { decodePng } from './png.ts';

const SIGNATURE = Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10]);
const SIZE = 7;
const noise = new PNG({ width: SIZE, height: SIZE });
noise.data.forEach((_, at) => (noise.data[at] = (at * at * 31 + at) % 256));

const pixelsOf = (bytes) => {
  const image = measureImage(bytes);
  const read = decodePng(image);
  const places = Array.from({ length: image.width * image.height }, (_, at) => at);
  return read && places.flatMap((at) => read(at % image.width, Math.floor(at / image.width)));
};

/** The checksum is left as 0, since it is not read. */
const chunk = (name, data) =>
  Uint8Array.from([0, 0, data.length >> 8, data.length, ...Buffer.from(name), ...data, 0, 0, 0, 0]);

const indexed = (rows) =>
  joinBytes([
    SIGNATURE,
    chunk('IHDR', [0, 0, 0, 2, 0, 0, 0, 1, 4, 3, 0, 0, 0]),
    chunk('PLTE', [1, 2, 3, 4, 5, 6]),
    chunk('tRNS', [0]),
    chunk('IDAT', zlibSync(Uint8Array.from(rows))),
  ]);

it.each([0, 2, 4, 6])('decodes colour type %i as pngjs does, under every filter', (colorType) => {
  for (const filterType of [0, 1, 2, 3, 4]) {
    const bytes = PNG.sync.write(noise, { colorType, filterType });
    expect(pixelsOf(bytes)).toEqual([...PNG.sync.read(bytes).data]);
  }
});

it('decodes a palette with two pixels to a byte', () => {
  expect(pixelsOf(indexed([0, 0x10]))).toEqual([4, 5, 6, 255, 1, 2, 3, 0]);
});

it('leaves out the colour that an RGB picture names as transparent', () => {
  const bytes = joinBytes([
    SIGNATURE,
    chunk('IHDR', [0, 0, 0, 2, 0, 0, 0, 1, 8, 2, 0, 0, 0]),
    chunk('tRNS', [0, 255, 0, 0, 0, 255]),
    chunk('IDAT', zlibSync(Uint8Array.from([0, 255, 0, 255, 255, 0, 9]))),
  ]);
  expect(pixelsOf(bytes)).toEqual([255, 0, 255, 0, 255, 0, 9, 255]);
});

it('gives nothing for data that is cut off, or that unpacks to more than its size', () => {
  expect(pixelsOf(indexed([0]))).toBeUndefined();
  expect(pixelsOf(indexed(new Uint8Array(100_000)))).toBeUndefined();
  expect(pixelsOf(PNG.sync.write(noise).subarray(0, 60))).toBeUndefined();
});
