import { InputError } from './input-error.ts';
import { inMegabytes, LIMITS } from './limits.ts';

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** With no byte-order mark, UTF-16 shows in the high halves of its emoji, or else of its letters. */
function utf16Flavour(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const isEmojiLead = (byte: number, at: number): boolean =>
    byte === 0xd8 && [bytes[at - 1], bytes[at + 1]].some((low) => low === 0x3d || low === 0x3e);
  const highHalf = [bytes.findIndex(isEmojiLead), bytes.indexOf(0)].find((at) => at >= 0);
  if (highHalf === undefined) return undefined;
  return highHalf % 2 === 1 ? 'utf-16le' : 'utf-16be';
}

/** Reads a file as UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array, limitBytes: number = LIMITS.textBytes): string {
  if (bytes.length > limitBytes) {
    throw new InputError(`The file is larger than the limit of ${inMegabytes(limitBytes)}.`);
  }
  // Plain letters in UTF-16 are valid UTF-8 too, with a zero between each two.
  const utf8 = decodeAs('utf-8', bytes);
  if (utf8 !== undefined && !bytes.subarray(0, 2).includes(0)) return utf8;
  const flavour = utf16Flavour(bytes);
  const text = flavour && decodeAs(flavour, bytes);
  if (text !== undefined) return text;
  throw new InputError('The file is not UTF-8 or UTF-16 text. Save it as UTF-8.');
}
