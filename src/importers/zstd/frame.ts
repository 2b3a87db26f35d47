/**
 * The decoder believes what it reads: it allocates the window that a frame asks for, up to 2 GB, and
 * carries out every copy in a block, billions of bytes if so told. So a frame (RFC 8878) is measured
 * first, and is handed over under a header that asks for just that much.
 */
import { decompress } from 'fzstd';
import { InputError } from '../../level/input-error.ts';
import { joinBytes } from '../../share/decompress.ts';
import { Bits, DAMAGED, expectSound } from './bits.ts';
import { BlockGauge } from './block.ts';

const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
const SINGLE_SEGMENT = 0x20;
const FOUR_BYTE_SIZE = 0x80;
const Block = { OneByte: 1, Compressed: 2 } as const;
const LONGEST_BLOCK = 128 * 1024;
/** Encoders cut blocks far longer than this. Each block may have tables, which are slow to build. */
const SHORTEST_BLOCK = 1024;

function skipHeader(input: Bits): void {
  expectSound(MAGIC.every((byte) => input.read(8) === byte));
  const flags = input.read(8);
  const isSingle = (flags & SINGLE_SEGMENT) !== 0;
  const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : Number(isSingle);
  const dictionaryBytes = (1 << (flags & 3)) >> 1;
  input.take(Number(!isSingle) + dictionaryBytes + sizeBytes);
}

/** Unpacks the first frame. One that would come to more than `limitBytes` is refused untouched. */
export function unzstd(bytes: Uint8Array, limitBytes: number, overflowMessage: string): Uint8Array {
  const input = new Bits(bytes);
  skipHeader(input);
  const firstBlock = input.at / 8;

  const gauge = new BlockGauge();
  let size = 0;
  for (let blocks = 0, isLast = false; !isLast; blocks++) {
    isLast = input.read(1) === 1;
    const [type, length] = [input.read(2), input.read(21)];
    const content = input.take(type === Block.OneByte ? 1 : length);
    const unpacked = type === Block.Compressed ? gauge.measure(content) : length;
    size += unpacked;
    if (size > limitBytes) throw new InputError(overflowMessage);
    expectSound(unpacked <= LONGEST_BLOCK && blocks <= 8 + limitBytes / SHORTEST_BLOCK);
  }

  const sizeField = [0, 8, 16, 24].map((shift) => size >>> shift);
  const header = Uint8Array.of(...MAGIC, SINGLE_SEGMENT | FOUR_BYTE_SIZE, ...sizeField);
  try {
    return decompress(joinBytes([header, bytes.subarray(firstBlock, input.at / 8)]));
  } catch {
    throw new InputError(DAMAGED);
  }
}
