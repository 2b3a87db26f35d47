import { decodeText } from '../level/decode.ts';
import { located } from '../level/input-error.ts';
import { LIMITS } from '../level/limits.ts';
import { readRun } from '../replay/run-text.ts';
import type { Run } from '../replay/run.ts';
import { readFileBytes } from './read-file.ts';

export function loadRun(path: string): Run {
  const bytes = readFileBytes(path, LIMITS.textBytes);
  return located(path, () => readRun(decodeText(bytes)));
}
