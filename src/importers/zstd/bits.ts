import { InputError } from '../../level/input-error.ts';

export const DAMAGED = 'Its zstd data is damaged.';

export function expectSound(isSound: boolean): asserts isSound {
  if (!isSound) throw new InputError(DAMAGED);
}

/** Reads numbers of up to 24 bits, lowest bit first. Going past either end counts as damage. */
export class Bits {
  /** In bits. */
  at = 0;

  constructor(readonly bytes: Uint8Array) {}

  read(count: number): number {
    const value = this.peek(count);
    this.skip(count);
    return value;
  }

  /** A block's sequences are written to be read from their end. */
  readBack(count: number): number {
    this.skip(-count);
    return this.peek(count);
  }

  skip(count: number): void {
    this.at += count;
    expectSound(this.at >= 0 && this.at <= 8 * this.bytes.length);
  }

  /** Passes over the rest of the present byte, and gives the bytes that follow. */
  take(length: number): Uint8Array {
    this.skip((-this.at & 7) + 8 * length);
    return this.bytes.subarray(this.at / 8 - length, this.at / 8);
  }

  private peek(count: number): number {
    let word = 0;
    for (let byte = 3; byte >= 0; byte--)
      word = (word << 8) | (this.bytes[(this.at >> 3) + byte] ?? 0);
    return (word >>> (this.at & 7)) & ((1 << count) - 1);
  }
}

export const highestBit = (value: number): number => 31 - Math.clz32(value);
