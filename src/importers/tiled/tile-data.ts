import { Gunzip, Unzlib } from 'fflate';
import { InputError } from '../../level/input-error.ts';
import { withCommas } from '../../level/limits.ts';
import { BoundedOutput, pushInSlices } from '../../share/decompress.ts';
import type { TiledChunk, TiledLayer } from './schema.ts';
import { unzstd } from './zstd.ts';

export const BYTES_PER_TILE = 4;
const INFLATERS = { zlib: Unzlib, gzip: Gunzip };

function fromBase64(text: string): Uint8Array {
  try {
    const binary = atob(text);
    return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  } catch {
    throw new InputError('Its data is not base64.');
  }
}

function decompress(
  bytes: Uint8Array,
  method: TiledLayer['compression'],
  size: number,
): Uint8Array {
  if (method === '') return bytes;
  if (method === 'zstd') return unzstd(bytes, size);
  const overflow = `Its ${method} data unpacks to more than its size.`;
  const output = new BoundedOutput(size, overflow);
  pushInSlices(new INFLATERS[method](output.add), bytes, `Its ${method} data is damaged.`);
  return output.toBytes();
}

function toWords({ buffer, byteOffset, length }: Uint8Array): Uint32Array {
  const view = new DataView(buffer, byteOffset);
  const words = new Uint32Array(Math.floor(length / BYTES_PER_TILE));
  return words.map((_, index) => view.getUint32(index * BYTES_PER_TILE, true));
}

/** The global tile ids of a layer or of one chunk of it, row by row. */
export function readTileData(
  { width, height, data }: TiledChunk,
  compression: TiledLayer['compression'],
): Uint32Array | readonly number[] {
  const count = width * height;
  const ids =
    typeof data === 'string'
      ? toWords(decompress(fromBase64(data), compression, count * BYTES_PER_TILE))
      : data;
  if (ids.length === count) return ids;
  throw new InputError(`It should have ${width} x ${height} tiles, not ${withCommas(ids.length)}.`);
}
