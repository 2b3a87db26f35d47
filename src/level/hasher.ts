/** A 64-bit running hash in two 32-bit lanes, with the same result on every engine. Not for secrets. */
export class Hasher {
  private low = 0x811c9dc5;
  private high = 0x9e3779b9;
  private readonly bits = new DataView(new ArrayBuffer(8));

  word(value: number): this {
    this.low = Math.imul(this.low ^ value, 0x01000193);
    this.low ^= this.low >>> 15;
    this.high = Math.imul(this.high + this.low, 0x85ebca6b);
    this.high ^= this.high >>> 13;
    return this;
  }

  text(value: string): this {
    for (let index = 0; index < value.length; index++) this.word(value.charCodeAt(index));
    return this.word(value.length);
  }

  /** Takes in numbers, strings, booleans, and arrays and records of them. */
  data(value: unknown): this {
    if (typeof value === 'number') {
      this.bits.setFloat64(0, value);
      return this.word(this.bits.getUint32(0)).word(this.bits.getUint32(4));
    }
    if (typeof value !== 'object' || value === null) return this.text(String(value));
    const parts = Object.values(value);
    for (const part of parts) this.data(part);
    return this.word(parts.length);
  }

  toNumber(): number {
    return this.high >>> 0;
  }

  toString(): string {
    return [this.high, this.low].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
  }
}
