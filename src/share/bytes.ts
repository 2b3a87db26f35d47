import { strFromU8, strToU8 } from 'fflate';
import { InputError } from '../level/input-error.ts';

export const DAMAGED = 'The code is damaged, or its end is missing. Copy all of it again.';

/** Seven bits to a byte, lowest first. The top bit says that more follow. */
const CONTINUATION_BIT = 0x80;
const LONGEST_NUMBER = 5;

export class ByteWriter {
  private readonly bytes: number[] = [];

  number(value: number): void {
    let rest = value;
    for (; rest >= CONTINUATION_BIT; rest = Math.floor(rest / CONTINUATION_BIT))
      this.bytes.push((rest % CONTINUATION_BIT) + CONTINUATION_BIT);
    this.bytes.push(rest);
  }

  text(value: string): void {
    const encoded = strToU8(value);
    this.number(encoded.length);
    for (const byte of encoded) this.bytes.push(byte);
  }

  toBytes(): Uint8Array {
    return Uint8Array.from(this.bytes);
  }
}

export class ByteReader {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get isFinished(): boolean {
    return this.at >= this.bytes.length;
  }

  number(): number {
    let value = 0;
    for (let place = 0; place < LONGEST_NUMBER; place++) {
      const byte = this.bytes[this.at++];
      if (byte === undefined) break;
      value += (byte % CONTINUATION_BIT) * CONTINUATION_BIT ** place;
      if (byte < CONTINUATION_BIT) return value;
    }
    throw new InputError(DAMAGED);
  }

  text(): string {
    const length = this.number();
    this.at += length;
    if (this.at > this.bytes.length) throw new InputError(DAMAGED);
    return strFromU8(this.bytes.subarray(this.at - length, this.at));
  }
}
