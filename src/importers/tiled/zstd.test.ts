import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../level/input-error.ts';
import { unzstd } from './zstd.ts';

const TILES = new Uint8Array(
  Uint32Array.from({ length: 600 }, (_, at) => ((7 * (at >> 1) ** 2 + (at >> 4)) % 13) % 5).buffer,
);
/** `TILES`, through `zstd -19`. */
const PACKED = Buffer.from(
  'KLUv/QRoNQMAogIDgzEROL4uHMM+Xch/KKCQF50DgMwEQ3MdHQ7NL+wFwQ93FPeK727XAkUHe+voDnWwbYE4691n215tu3QM9oCzCZCVOkN1EzSu9b/usm1s2uS+CrZb6Q707XSx0THzWLbs63oKIb1Miw==',
  'base64',
);
const GIGABYTE_WINDOW = [0x28, 0xb5, 0x2f, 0xfd, 0, 0xa0];

const unpack = (bytes: ArrayLike<number>, limit = TILES.length): Uint8Array =>
  unzstd(Uint8Array.from(bytes), limit);

/** A frame of one compressed block. */
function frameOf(block: number[]): number[] {
  const header = (block.length << 3) | 0b101;
  return [...GIGABYTE_WINDOW, header, header >> 8, header >> 16, ...block];
}

it('unpacks a frame, up to its limit to the byte', () => {
  expect(unpack(PACKED)).toEqual(TILES);
  expect(() => unpack(PACKED, TILES.length - 1)).toThrow('more than its size');
});

it('refuses a block whose sequences repeat gigabytes', () => {
  const count = 30_000;
  const oneSymbolEach = [0b0101_0100, 0, 0, 52];
  const extraBits = [...Array<number>(2 * count).fill(0xff), 1];
  const block = [0, 128 + (count >> 8), count, ...oneSymbolEach, ...extraBits];
  expect(() => unpack(frameOf(block))).toThrow('more than its size');
});

it('refuses a sequence that copies literals which are not there', () => {
  const copy65536 = [0b0101_0100, 35, 0, 0];
  expect(() => unpack(frameOf([0, 1, ...copy65536, 0, 0, 1]))).toThrow('damaged');
});

it('refuses a Huffman tree whose weights never end', () => {
  const literals = [0x12, 0x80, 0x01];
  const oneWeightInEveryState = [5, 0x10, 0xf8, 0xdd, 0xff, 0xff];
  expect(() => unpack(frameOf([...literals, ...oneWeightInEveryState, 0]))).toThrow('damaged');
});

it('refuses a flood of empty blocks', () => {
  expect(() => unpack([...GIGABYTE_WINDOW, ...Array(3000).fill(0), 1, 0, 0])).toThrow('damaged');
});

it('gives no more than the limit, or a clear error, whichever byte is changed', () => {
  fc.assert(
    fc.property(fc.nat(PACKED.length - 1), fc.nat(255), (at, byte) => {
      try {
        const { length } = unpack(Uint8Array.from(PACKED).fill(byte, at, at + 1));
        expect(length).toBeLessThanOrEqual(TILES.length);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { seed: 8, numRuns: 2000 },
  );
});
