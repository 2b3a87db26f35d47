import { InputError } from '../level/input-error.ts';

/** Deflate expands by 1,000 times at most, so one slice overshoots a limit by 4 MB at most. */
const SLICE_BYTES = 4096;

interface Stream {
  push(bytes: Uint8Array, final: boolean): void;
}

/** Gathers the output of a decompressor, and stops it at a limit. */
export class BoundedOutput {
  private readonly chunks: Uint8Array[] = [];
  private length = 0;

  constructor(
    private readonly limitBytes: number,
    private readonly overflowMessage: string,
  ) {}

  readonly add = (chunk: Uint8Array): void => {
    this.length += chunk.length;
    if (this.length > this.limitBytes) throw new InputError(this.overflowMessage);
    this.chunks.push(chunk);
  };

  toBytes(): Uint8Array {
    return joinBytes(this.chunks);
  }
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

/** Feeds a decompressor a slice at a time, so that a bomb is noticed while it is still small. */
export function pushInSlices(stream: Stream, bytes: Uint8Array, damageMessage: string): void {
  try {
    for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
      stream.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(damageMessage);
  }
}
