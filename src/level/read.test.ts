import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../game/catalogue.ts';
import { countKinds } from './check.ts';
import { decodeText } from './decode.ts';
import { hashLevel } from './hash.ts';
import { InputError } from './input-error.ts';
import { BLANK_LEVEL, EMPTY, THEMES } from './level.ts';
import { readLevel } from './read.ts';
import { writeLevel } from './write.ts';

const read = (text) => readLevel(text, CATALOGUE);

const CLEAN = `name: First steps
theme: frost
par: 12.5
sign: Press: the switch.
define: 🐞 = 🐌 speed=3 tint=red
shape: 1,2 3,2 3,1.5

⬜⬜↔️🏁⬜
🙂💬🐞↗️⬜
🟩🟩🟩🟩🟩
`;

describe('a level', () => {
  it('is read with its header', () => {
    const { level, warnings } = read(CLEAN);
    expect(level).toMatchObject({
      name: 'First steps',
      theme: 'frost',
      par: 12.5,
      signs: ['Press: the switch.'],
      definitions: [{ symbol: '🐞', kind: 'walker', overrides: { speed: 3, tint: '#ff6b6b' } }],
    });
    expect(level.shapes[0][2]).toEqual({ x: 3, y: 1.5 });
    expect(countKinds(level, CATALOGUE)).toMatchObject({ ground: 5, walker: 1, mover: 1 });
    expect(warnings).toEqual([]);
  });

  it.each([
    ['Windows line ends', CLEAN.replaceAll('\n', '\r\n')],
    ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
    ['no final newline', CLEAN.trimEnd()],
    ['no variation selectors', CLEAN.replaceAll('\ufe0f', '')],
    ['more variation selectors', CLEAN.replaceAll('⬜', '⬜\ufe0f')],
    ['black squares', CLEAN.replaceAll('⬜', '⬛')],
    ['spaces and tabs', CLEAN.replaceAll('🟩', ' 🟩\t')],
    ['blank lines', CLEAN.replaceAll('\n', '\n \n')],
    ['lines of only a zero-width space', CLEAN.replaceAll('\n', '\n\u200b\n')],
    ['short rows', CLEAN.replaceAll('⬜\n', '\n')],
    ['keys in any case', CLEAN.replace('name', 'NAME').replace('theme:', 'Theme :')],
    [
      'comments after a row or a setting',
      CLEAN.replace('🏁⬜', '🏁⬜ // go').replace('red', 'red // fast'),
    ],
    ['a bare title', CLEAN.replace('name: ', '')],
    ['a code fence', `\`\`\`text\n${CLEAN}\`\`\``],
    ['a code fence on its lines', `\`\`\`${CLEAN.trimEnd()}\`\`\``],
  ])('reads the same with %s', (_, text) => {
    expect(read(text)).toEqual(read(CLEAN));
  });

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${CLEAN}`)],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['UTF-16LE', Buffer.from(CLEAN, 'utf16le')],
    ['UTF-16BE with a mark', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
    ['UTF-16BE', Buffer.from(CLEAN, 'utf16le').swap16()],
  ])('reads the same in %s', (_, bytes) => {
    expect(read(decodeText(bytes))).toEqual(read(CLEAN));
  });

  it('is not taken for UTF-16 because of a stray zero or Arabic text', () => {
    const text = 'name: \0 =\u0627\n🙂';
    expect(decodeText(Buffer.from(text))).toBe(text);
  });

  it.each(['Level 2: 🐌 trouble', 'Go 🏁', '🌋 Volcano 🌋'])('takes "%s" as its title', (title) => {
    expect(read(`${title}\n🙂🏁`).level.name).toBe(title);
  });

  it.each([
    ['🙂', /no flag/],
    ['🙂💬🏁', /found 1 and 0/],
    ['thme: sky\n🙂🏁', /Line 1: ignored "thme: sky"/],
  ])('%j gives a warning', (text, warning) => {
    expect(read(text).warnings).toEqual([expect.stringMatching(warning)]);
  });

  it.each([
    ['', /no grid/],
    ['⬜🏁', /needs one start 🙂/],
    ['name: x\n\n🙂↔️🍕', /Line 3, column 3: unknown symbol 🍕/],
    ['🙂\n⬜🙂', /Line 2, column 2: a second 🙂/],
    ['🙂⬜⬜\n⬜x⬜', /Line 2, column 2: unknown symbol x/],
    ['theme: lava\n🙂', /Line 1: theme must be one of meadow, cavern, frost, sky/],
    ['par: 1,500\n🙂', /par must be a number/],
    [
      'define: 🐞 = 🐌 sped=3\n🙂',
      /no field "sped". Its fields are: speed, facing, ahead, behind, tint/,
    ],
    ['define: 🐞 = 🐌 speed=99\n🙂', /speed must be a number from 0 to 12/],
    ['define: 🐞 = 🐌 facing=up\n🙂', /one of left, right/],
    ['define: 🐞 = 🐗\ndefine: 🐞\ufe0f = 🐌\n🙂', /Line 2: .* is defined twice/],
    ['define: ⬛ = 🐗\n🙂', /is the empty cell/],
    ['define: 🐞 = 🍕\n🙂', /not in the legend/],
    ['shape: 0,0 1,1\n🙂', /at least 3 corners/],
    ['shape: 0,0 4,3 4,0 0,2\n🙂', /must not cross/],
  ])('%j is refused', (text, error) => {
    expect(() => read(text)).toThrow(error);
  });

  it.each([
    ['2,000 columns', `🙂${'⬜'.repeat(2000)}`],
    ['500 rows', `🙂\n${'⬜\n'.repeat(500)}`],
    ['20,000 things', `🙂\n${`${'🟡'.repeat(2000)}\n`.repeat(10)}`],
    ['8 MB', ' '.repeat(8 * 1024 * 1024 + 1)],
  ])('past the limit of %s is refused by it', (limit, text) => {
    expect(() => read(text)).toThrow(limit);
  });

  it('may be as large as the limits', () => {
    const { rows } = read(`🙂${'⬜'.repeat(1999)}\n${'🟩\n'.repeat(499)}`).level;
    expect([rows.length, rows[499].length]).toEqual([500, 2000]);
  });
});

describe("a level's hash", () => {
  const hashOf = (text) => hashLevel(read(text).level, CATALOGUE);

  it('ignores what does not affect play', () => {
    const redecorated = CLEAN.replace('First', 'Last')
      .replace('frost', 'sky')
      .replace('red', 'blue');
    expect(hashOf(redecorated.replaceAll('🐞', '🐛'))).toBe(hashOf(CLEAN));
  });

  it.each([
    ['speed=3', 'speed=4'],
    ['3,1.5', '3,1'],
    ['🏁⬜', '⬜🏁'],
  ])('changes when %s becomes %s', (from, to) => {
    expect(hashOf(CLEAN.replace(from, to))).not.toBe(hashOf(CLEAN));
  });
});

describe('for any input', () => {
  const line = fc
    .string({ unit: 'grapheme', maxLength: 12 })
    .map((text) => text.replace(/\s+/g, ' ').trim());
  const symbols = [
    EMPTY,
    '🐞',
    ...CATALOGUE.filter(({ role }) => !role).map(({ symbol }) => symbol),
  ];
  const row = fc.array(fc.constantFrom(...symbols), { minLength: 3, maxLength: 3 });

  it('writing then reading gives the same level', () => {
    const anyLevel = fc.record({
      name: line,
      author: line,
      theme: fc.constantFrom(...THEMES),
      par: fc.option(fc.double({ min: 0.001, max: 1e4, noNaN: true }), { nil: undefined }),
      signs: fc.array(line),
      comments: fc.array(line),
      definitions: fc
        .double({ min: 0, max: 12, noNaN: true })
        .map((speed) => [{ symbol: '🐞', kind: 'walker', overrides: { speed } }]),
      rows: fc.array(row).map((rows) => [...rows, ['🙂', EMPTY, EMPTY]]),
    });
    const roundTrip = (parts) => {
      const level = { ...BLANK_LEVEL, ...parts };
      expect(read(writeLevel(level, CATALOGUE)).level).toEqual(level);
    };
    fc.assert(fc.property(anyLevel, roundTrip), { seed: 1 });
  });

  it('damage gives a level or an InputError', () => {
    const damage = (at, length, text) => {
      try {
        expect(read(CLEAN.slice(0, at) + text + CLEAN.slice(at + length)).level.rows).not.toEqual(
          [],
        );
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    };
    const junk = fc.string({ unit: 'binary', maxLength: 3 });
    fc.assert(fc.property(fc.nat(CLEAN.length), fc.nat(9), junk, damage), {
      seed: 1,
      numRuns: 500,
    });
  });
});
