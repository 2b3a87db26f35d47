import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NO_ASSISTS } from '../game/assists.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { InputError } from '../level/input-error.ts';
import { BLANK_LEVEL, EMPTY, type Level } from '../level/level.ts';
import { LIMITS } from '../level/limits.ts';
import { seededRandom } from '../level/random.ts';
import { readLevel } from '../level/read.ts';
import { readRun } from '../replay/run-text.ts';
import type { Run } from '../replay/run.ts';
import { fromBase62, toBase62 } from './base62.ts';
import { ByteWriter } from './bytes.ts';
import { readCode, writeCode } from './code.ts';
import { payloadToCode } from './envelope.ts';
import { encodeLevel } from './level-bytes.ts';

/** Written by the first release. It must open for ever: never make it again. */
const VERSION_1 =
  'pennant1-288-441PzIvJS8Ym2qk4JyYd3klVkhGK4iSV5ReXcJVnJmfZqVgk2XnkF8w0U9ZcaUkpuXmAaU95g9sM8gi2I6lEoLkhNTbE15irOSCwAShnpGCoYg7GBnikXl8ND9kzm4AKJ61ReLRmDkTjh9z9Y1AYv5KhUdt08979QD2Uu72JkY2BlZGViY2dnYPQpK8akFlspGHLlpJal5lgpGBgaGScmJadwJRYXZxaXWEEtBdqgkJlXlpmXnJmUk2qblphTnKqQmFmkm1WaW1Bsa8BiuUFIxMjMpJhDgIA';

const { level: LEVEL } = readLevel(
  `name: Café
   theme: frost
   sign: <b>Hop</b>
   define: 🐞 = 🐌 speed=3
   shape: 2,1 3,1 3,0.5
   🙂💬⬜🐞🏁
   🟩🟩↗️🧊🟩`,
  CATALOGUE,
);
const SEED = { seed: 8 };
const SYMBOLS = CATALOGUE.filter(({ role }) => role !== 'start').map(({ symbol }) => symbol);

const words = fc.string({ unit: 'grapheme' }).map((text) => text.replace(/\s+/g, ' ').trim());
const levels = fc
  .record({
    name: words,
    signs: fc.array(words),
    width: fc.integer({ min: 1, max: 12 }),
    cells: fc.array(fc.constantFrom(EMPTY, '🐞', ...SYMBOLS), { maxLength: 80, size: 'max' }),
  })
  .map(({ width, cells, ...header }): Level => {
    const all = ['🙂', ...cells];
    const rows = Array.from({ length: Math.ceil(all.length / width) }, (_, y) =>
      Array.from({ length: width }, (_, x) => all[y * width + x] ?? EMPTY),
    );
    return { ...LEVEL, ...header, rows };
  });

const runOf = (holds: (readonly [ticks: number, buttons: number])[]): Run => ({
  rules: 1,
  level: '0123456789abcdef',
  assists: NO_ASSISTS,
  inputs: Uint8Array.from(holds.flatMap(([ticks, buttons]) => Array(ticks).fill(buttons))),
});
const runs = fc.array(fc.tuple(fc.integer({ min: 1, max: 300 }), fc.nat(127))).map(runOf);

function payloadOf(write: (out: ByteWriter) => void): Uint8Array {
  const out = new ByteWriter();
  write(out);
  return out.toBytes();
}

describe('a share code', () => {
  it('reads back as the same level and run', () => {
    fc.assert(
      fc.property(levels, fc.option(runs, { nil: undefined }), (level, run) => {
        const shared = readCode(writeCode({ level, run }));
        expect(shared.level).toEqual(level);
        expect(shared.run).toEqual(run);
      }),
      SEED,
    );
  });

  it('holds a level and a run for two', () => {
    const { level } = readLevel('players: 2\n🙂🏁\n🟩🟩', CATALOGUE);
    const run = readRun('players: 2\npartner-assist: air-jumps=1\n30 R LJT\n5 - K');
    expect(readCode(writeCode({ level, run }))).toMatchObject({ level, run });
  });

  it('holds any bytes in letters and digits', () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => {
        expect(toBase62(bytes)).toMatch(/^[A-Za-z0-9]*$/);
        expect(fromBase62(toBase62(bytes))).toEqual(bytes);
      }),
      { ...SEED, numRuns: 1000 },
    );
  });

  it('of version 1 still opens', () => {
    const { level, run } = readCode(VERSION_1);
    expect(level).toEqual(LEVEL);
    expect(run).toEqual(readRun('level: 0123abcd\nassist: speed=0.5\n200 R\n2 LJ\n1 UDXK\n3 -'));
  });

  it('opens when a symbol that it defines has since become a kind', () => {
    const definitions = [{ symbol: '🦇', kind: 'walker', overrides: { speed: 3 } }];
    const level = { ...BLANK_LEVEL, definitions, rows: [['🙂', '🦇']] };
    expect(readCode(writeCode({ level })).level).toEqual(level);
  });

  it('fits a busy level of 150 x 20 and a run of 200 changes in 2,000 characters', () => {
    const random = seededRandom(1);
    const pick = (count: number): number => Math.floor(random() * count);
    let floor = 14;
    const columns = Array.from({ length: 150 }, () => {
      if (pick(3) === 0) floor = 10 + pick(8);
      const column = Array.from({ length: 20 }, (_, y): string => (y >= floor ? '🟩' : EMPTY));
      column[floor - 1 - pick(4)] = SYMBOLS[pick(SYMBOLS.length)] ?? EMPTY;
      return column;
    });
    const rows = Array.from({ length: 20 }, (_, y) =>
      columns.map((column, x) => (x + y === 0 ? '🙂' : (column[y] ?? EMPTY))),
    );
    const signs = ['Hold jump to go higher.', 'The switch opens the gate, but not for long.'];
    const run = runOf(
      Array.from({ length: 200 }, (_, at) => [1 + pick(26), (at % 2) * 16 + pick(3)]),
    );
    expect(writeCode({ level: { ...LEVEL, signs, rows }, run }).length).toBeLessThan(2000);
  });

  it('says so wherever it is cut off', () => {
    for (let length = 'pennant1-'.length; length < VERSION_1.length; length++) {
      expect(() => readCode(VERSION_1.slice(0, length))).toThrow(/cut off/);
    }
  });

  it('says so when a character has changed', () => {
    for (let at = VERSION_1.lastIndexOf('-') + 1; at < VERSION_1.length - 1; at++) {
      const other = VERSION_1[at] === 'x' ? 'y' : 'x';
      const changed = VERSION_1.slice(0, at) + other + VERSION_1.slice(at + 1);
      expect(() => readCode(changed)).toThrow(/damaged/);
    }
  });

  it('from a later version asks for a newer game', () => {
    expect(() => readCode(VERSION_1.replace('pennant1', 'pennant2'))).toThrow(/newer Pennant/);
  });

  it('with a right checksum on wrong content gives a level or a clear error', () => {
    const payload = payloadOf((out) => encodeLevel(LEVEL, out));
    fc.assert(
      fc.property(fc.nat(payload.length - 1), fc.nat(255), fc.uint8Array(), (at, byte, tail) => {
        const changed = Uint8Array.of(...payload, ...tail).fill(byte, at, at + 1);
        try {
          expect(readCode(payloadToCode('pennant', changed)).level.rows.flat()).toContain('🙂');
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { ...SEED, numRuns: 300 },
    );
  });

  it('stops unpacking at the limit', () => {
    expect(() => readCode(payloadToCode('pennant', new Uint8Array(LIMITS.fileBytes + 1)))).toThrow(
      /limit of 32 MB/,
    );
  });

  it('is refused when it claims too many columns or ticks', () => {
    const wide = payloadOf((out) => {
      ['', '🙂'].forEach((text) => out.text(text));
      [4e9, 1].forEach((size) => out.number(size));
    });
    const long = payloadOf((out) => {
      encodeLevel(LEVEL, out);
      out.text('');
      [1, 4e9, 0].forEach((number) => out.number(number));
    });
    expect(() => readCode(payloadToCode('pennant', wide))).toThrow(/2,000 columns/);
    expect(() => readCode(payloadToCode('pennant', long))).toThrow(/4 hours/);
  });
});
