/**
 * A code is `pennant<version>-<length>-<body>`. The body is a checksum and the deflated level and
 * run, in base 62. Its length tells a code that was cut off from one that a chat has added words to.
 */
import { deflateSync, Inflate } from 'fflate';
import { InputError, located } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { inMegabytes, LIMITS, withCommas } from '../level/limits.ts';
import type { Reading } from '../level/read.ts';
import type { Run } from '../replay/run.ts';
import { fromBase62, toBase62 } from './base62.ts';
import { ByteReader, ByteWriter, DAMAGED } from './bytes.ts';
import { BoundedOutput, pushInSlices, joinBytes } from './decompress.ts';
import { encodeLevel, decodeLevel } from './level-bytes.ts';
import { encodeRun, decodeRun } from './run-bytes.ts';

const VERSION = 1;
const CHECKSUM_BYTES = 4;

/** Matches as much of a code's opening as a cut may have left. */
export const CODE_OPENING = /pennant(\d{1,3})-(\d{0,9})(-?)/;

interface SharedLevel {
  readonly level: Level;
  readonly run?: Run;
}

/** FNV-1a. It is part of the format, so it is kept apart from the hashes that the rules may change. */
function checksumOf(bytes: Uint8Array): Uint8Array {
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return Uint8Array.of(hash >>> 24, hash >>> 16, hash >>> 8, hash);
}

export function payloadToCode(payload: Uint8Array): string {
  const packed = deflateSync(payload, { level: 9, mem: 8 });
  const body = toBase62(joinBytes([checksumOf(packed), packed]));
  return `pennant${VERSION}-${body.length}-${body}`;
}

function codeToPayload(code: string): Uint8Array {
  const [opening = '', version, digits, dash] = CODE_OPENING.exec(code) ?? [];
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

export function writeCode({ level, run }: SharedLevel): string {
  const out = new ByteWriter();
  encodeLevel(level, out);
  if (run) encodeRun(run, out);
  return payloadToCode(out.toBytes());
}

/** Reads the code that `text` starts with. Text from a chat goes to `readPasted` instead. */
export function readCode(text: string): SharedLevel & Reading {
  const input = new ByteReader(codeToPayload(text));
  const reading = located('The level in the code', () => decodeLevel(input));
  if (input.isFinished) return reading;
  return { ...reading, run: located('The run in the code', () => decodeRun(input)) };
}
