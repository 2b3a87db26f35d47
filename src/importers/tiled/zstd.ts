import { InputError } from '../../level/input-error.ts';
import { joinBytes } from '../../share/unpack.ts';

const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
const SINGLE_SEGMENT = 0x20;
const FOUR_BYTE_SIZE = 0x80;
const REPEATED_BYTE_BLOCK = 1;
/** Encoders cut blocks far longer than this. Each block costs the decoder a copy of its window. */
const SHORTEST_BLOCK = 1024;

/**
 * The decoder allocates whatever window a frame asks for, up to 2 GB. A layer's size is known, so
 * this gives the first frame (RFC 8878) a header that asks for just that, and drops any others.
 */
export function boundZstdFrame(bytes: Uint8Array, size: number): Uint8Array {
  const damaged = new InputError('Its zstd data is damaged, or does not fit its size.');
  if (MAGIC.some((byte, at) => bytes[at] !== byte)) throw damaged;

  const flags = bytes[4] ?? 0;
  const isSingle = (flags & SINGLE_SEGMENT) !== 0;
  const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : Number(isSingle);
  const dictionaryBytes = (1 << (flags & 3)) >> 1;
  const firstBlock = 5 + Number(!isSingle) + dictionaryBytes + sizeBytes;

  let end = firstBlock;
  for (let blocks = 0, isLast = false; !isLast; blocks++) {
    const [low = 0, middle = 0, high = 0] = bytes.subarray(end, end + 3);
    const header = low | (middle << 8) | (high << 16);
    isLast = (header & 1) === 1;
    end += 3 + (((header >> 1) & 3) === REPEATED_BYTE_BLOCK ? 1 : header >> 3);
    if (end > bytes.length || blocks > 8 + size / SHORTEST_BLOCK) throw damaged;
  }

  const sizeField = [0, 8, 16, 24].map((shift) => size >>> shift);
  const header = Uint8Array.of(...MAGIC, SINGLE_SEGMENT | FOUR_BYTE_SIZE, ...sizeField);
  return joinBytes([header, bytes.subarray(firstBlock, end)]);
}
