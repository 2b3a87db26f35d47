/** An encoded run is its header as text, how long each set of buttons was held, then those sets. */
import { InputError } from '../level/input-error.ts';
import { LIMITS } from '../level/limits.ts';
import { readRun, writeRun } from '../replay/run-text.ts';
import { blankInputs, holdsOf, MAX_TICKS, type Run } from '../replay/run.ts';
import { DAMAGED, type ByteReader, type ByteWriter } from './bytes.ts';

export function encodeRun(run: Run, out: ByteWriter): void {
  const holds = [...holdsOf(run.inputs)];
  out.text(writeRun({ ...run, inputs: new Uint8Array() }));
  out.number(holds.length);
  for (const { ticks } of holds) out.number(ticks);
  for (const { buttons } of holds) out.number(buttons);
}

export function decodeRun(input: ByteReader): Run {
  const header = readRun(input.text());
  const ends = [];
  for (let count = input.number(), tick = 0; count > 0; count--) {
    const ticks = input.number();
    if (ticks === 0) throw new InputError(DAMAGED);
    tick += ticks;
    if (tick > MAX_TICKS) {
      throw new InputError(`The run is longer than the limit of ${LIMITS.replayHours} hours.`);
    }
    ends.push(tick);
  }
  const inputs = blankInputs(header, ends.at(-1) ?? 0);
  for (const [index, end] of ends.entries()) inputs.fill(input.number(), ends[index - 1], end);
  return { ...header, inputs };
}
