/**
 * An encoded level is its header as text, the symbols it uses, and its cells column by column, since
 * a column is much like the one before it. Symbols are spelled out and never numbered by the
 * catalogue, so a code outlives changes to it. Decoding goes through the `.bw` reader's checks.
 */
import { CATALOGUE } from '../game/catalogue.ts';
import { checkSize } from '../level/check.ts';
import { InputError } from '../level/input-error.ts';
import { EMPTY, heightOf, widthOf, type Level } from '../level/level.ts';
import { readLevel, type Reading } from '../level/read.ts';
import { writeLevel } from '../level/write.ts';
import { DAMAGED, type ByteReader, type ByteWriter } from './bytes.ts';

const LONGEST_SYMBOL = 50;

export function encodeLevel(level: Level, out: ByteWriter): void {
  const palette = [...new Set(level.rows.flat())];
  const numbers = new Map(palette.map((symbol, index) => [symbol, index]));
  out.text(writeLevel({ ...level, rows: [] }, CATALOGUE));
  out.text(palette.join(' '));
  out.number(widthOf(level));
  out.number(heightOf(level));
  for (let x = 0; x < widthOf(level); x++) {
    for (const row of level.rows) out.number(numbers.get(row[x] ?? EMPTY) ?? 0);
  }
}

export function decodeLevel(input: ByteReader): Reading {
  const [header, palette] = [input.text(), input.text().split(' ')];
  const [width, height] = [input.number(), input.number()];
  checkSize(width, height);

  const rows = Array.from({ length: height }, (): string[] => []);
  for (let x = 0; x < width; x++) {
    for (const row of rows) {
      const symbol = palette[input.number()];
      if (!symbol || symbol.length > LONGEST_SYMBOL) throw new InputError(DAMAGED);
      row.push(symbol);
    }
  }
  return readLevel([header, ...rows.map((row) => row.join(' '))].join('\n'), CATALOGUE);
}
