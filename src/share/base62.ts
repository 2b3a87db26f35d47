/**
 * Bytes as letters and digits only, since chats take base64's `_` and `-` for formatting. A digit
 * holds six bits, except for the last two of the 62, which hold five: base64 at a cost of 1%.
 */
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const FIRST_SHORT = 60;
/** The five bits that the first short digit stands for. */
const SHORT_BITS = FIRST_SHORT >> 1;

export function toBase62(bytes: Uint8Array): string {
  let text = '';
  for (let bit = 0; bit < bytes.length * 8;) {
    const pair = ((bytes[bit >> 3] ?? 0) << 8) | (bytes[(bit >> 3) + 1] ?? 0);
    const six = (pair >> (10 - (bit & 7))) & 63;
    const isShort = six >= FIRST_SHORT;
    text += DIGITS.charAt(isShort ? FIRST_SHORT + (six >> 1) - SHORT_BITS : six);
    bit += isShort ? 5 : 6;
  }
  return text;
}

export function fromBase62(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  let [length, pending, pendingBits] = [0, 0, 0];
  for (const character of text) {
    const digit = DIGITS.indexOf(character);
    const [value, bits] = digit >= FIRST_SHORT ? [digit - FIRST_SHORT + SHORT_BITS, 5] : [digit, 6];
    pending = (pending << bits) | value;
    pendingBits += bits;
    if (pendingBits < 8) continue;
    pendingBits -= 8;
    bytes[length++] = pending >> pendingBits;
  }
  return bytes.subarray(0, length);
}
