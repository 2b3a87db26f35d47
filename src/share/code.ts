// A share code holds a level, and perhaps a run.
import { located } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import type { Reading } from '../level/read.ts';
import type { Run } from '../replay/run.ts';
import { ByteReader, ByteWriter } from './bytes.ts';
import { codeToPayload, openingOf, payloadToCode } from './envelope.ts';
import { encodeLevel, decodeLevel } from './level-bytes.ts';
import { encodeRun, decodeRun } from './run-bytes.ts';

const NAME = 'pennant';

export const CODE_OPENING = openingOf(NAME);

interface SharedLevel {
  readonly level: Level;
  readonly run?: Run;
}

export function writeCode({ level, run }: SharedLevel): string {
  const out = new ByteWriter();
  encodeLevel(level, out);
  if (run) encodeRun(run, out);
  return payloadToCode(NAME, out.toBytes());
}

/** Reads the code that `text` starts with. Text from a chat goes to `readPasted` instead. */
export function readCode(text: string): SharedLevel & Reading {
  const input = new ByteReader(codeToPayload(NAME, text));
  const reading = located('The level in the code', () => decodeLevel(input));
  if (input.isFinished) return reading;
  return { ...reading, run: located('The run in the code', () => decodeRun(input)) };
}
