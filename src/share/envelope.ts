/**
 * A code is `<name><version>-<length>-<body>`. The body is a checksum and the deflated payload, in
 * base 62. Its length tells a code that was cut off from one that a chat has added words to.
 */
import { deflateSync, Inflate } from 'fflate';
import { InputError } from '../level/input-error.ts';
import { inMegabytes, LIMITS, withCommas } from '../level/limits.ts';
import { fromBase62, toBase62 } from './base62.ts';
import { DAMAGED } from './bytes.ts';
import { BoundedOutput, joinBytes, pushInSlices } from './decompress.ts';

const VERSION = 1;
const CHECKSUM_BYTES = 4;

/** Matches as much of a code's opening as a cut may have left. */
export const openingOf = (name: string): RegExp => new RegExp(`${name}(\\d{1,3})-(\\d{0,9})(-?)`);

/** It is part of the format, so it is kept apart from the hashes that the rules may change. */
export const fnv1a = (bytes: Uint8Array): number =>
  bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);

function checksumOf(bytes: Uint8Array): Uint8Array {
  const hash = fnv1a(bytes);
  return Uint8Array.of(hash >>> 24, hash >>> 16, hash >>> 8, hash);
}

export function payloadToCode(name: string, payload: Uint8Array): string {
  const packed = deflateSync(payload, { level: 9, mem: 8 });
  const body = toBase62(joinBytes([checksumOf(packed), packed]));
  return `${name}${VERSION}-${body.length}-${body}`;
}

export function codeToPayload(name: string, code: string): Uint8Array {
  const [opening = '', version, digits, dash] = openingOf(name).exec(code) ?? [];
  if (Number(version) > VERSION) {
    throw new InputError(`The code is of version ${version}: it needs a newer Pennant.`);
  }
  if (!dash) throw new InputError('The code is cut off. Copy all of it again.');
  const length = Number(digits);
  const body = code.slice(opening.length).replaceAll('-', '').slice(0, length);
  if (body.length < length) {
    const missing = `${withCommas(length - body.length)} of its ${withCommas(length)} characters`;
    throw new InputError(`The code is cut off: it lacks ${missing}. Copy all of it again.`);
  }

  const bytes = fromBase62(body);
  const packed = bytes.subarray(CHECKSUM_BYTES);
  if (checksumOf(packed).some((byte, at) => byte !== bytes[at])) throw new InputError(DAMAGED);
  const limit = inMegabytes(LIMITS.fileBytes);
  const output = new BoundedOutput(
    LIMITS.fileBytes,
    `The code unpacks to more than the limit of ${limit}.`,
  );
  pushInSlices(new Inflate(output.add), packed, DAMAGED);
  return output.toBytes();
}
