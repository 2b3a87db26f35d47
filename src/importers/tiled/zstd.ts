import { ZSTDDecoder } from 'zstddec';
import { InputError } from '../../level/input-error.ts';

/** The reference decoder, as WebAssembly. Without that, only maps that use zstd are refused. */
const decoder = new ZSTDDecoder();
const isReady = await decoder.init().then(
  () => true,
  () => false,
);

/** Unpacks into a buffer of `size` bytes, and stops where that is full. */
export function unzstd(bytes: Uint8Array, size: number): Uint8Array {
  if (!isReady) {
    throw new InputError('Its zstd data needs WebAssembly, which is off. Save the map with zlib.');
  }
  // Given no size, the decoder would believe the one in the data.
  if (size === 0) return new Uint8Array();
  const unpacked = decoder.decode(bytes, size);
  if (unpacked.length > 0) return unpacked;
  throw new InputError('Its zstd data is damaged, or unpacks to more than its size.');
}
