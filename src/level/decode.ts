import { InputError } from './input-error.ts';
import { inMegabytes, LIMITS } from './limits.ts';

function detectEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';

  // With no byte-order mark, UTF-16 shows in the zero half of its line ends and plain letters,
  // or, in one row of nothing but emoji, in the first half of their surrogate pairs.
  const zero = bytes.indexOf(0);
  const isEmojiLead = (byte: number, at: number): boolean =>
    byte === 0xd8 && [bytes[at - 1], bytes[at + 1]].some((low) => low === 0x3d || low === 0x3e);
  const lead = bytes.findIndex(isEmojiLead);
  const highByte = lead >= 0 ? lead : zero;
  if (highByte < 0) return 'utf-8';
  return highByte % 2 === 1 ? 'utf-16le' : 'utf-16be';
}

/** Reads a file as UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array, limitBytes: number = LIMITS.textBytes): string {
  if (bytes.length > limitBytes) {
    throw new InputError(`The file is larger than the limit of ${inMegabytes(limitBytes)}.`);
  }
  try {
    return new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new InputError('The file is not UTF-8 or UTF-16 text. Save it as UTF-8.');
  }
}
