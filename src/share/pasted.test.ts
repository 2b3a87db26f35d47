import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../game/catalogue.ts';
import { hashLevel } from '../level/hash.ts';
import { InputError } from '../level/input-error.ts';
import { BLANK_LEVEL } from '../level/level.ts';
import { readLevel } from '../level/read.ts';
import { bare } from '../level/symbols.ts';
import { readRun } from '../replay/run-text.ts';
import { writeCode } from './code.ts';
import { writeLink } from './link.ts';
import { readPasted } from './pasted.ts';
import { EMOJI_BY_SHORTCODE } from './shortcodes.ts';

const TEXT = 'name: Hop\ndefine: 🐞 = 🐌 speed=3\n🙂⬜🐞🏁\n🟩🟩↗️🟩';
const { level } = readLevel(TEXT, CATALOGUE);
const run = readRun('30 R\n5 RJ');
const code = writeCode({ level, run });
const link = writeLink('https://example.test/game/?a=1#old', code);
const wrap = (text: string, gap: string): string => text.replace(/.{7}/g, `$&${gap}`);

describe('a pasted code', () => {
  it.each([
    ['padded', `\n\t  ${code}  \r\n`],
    ['wrapped', wrap(code, '\r\n')],
    ['wrapped in a reply', `> ${wrap(code, '\n> ')}`],
    ['wrapped in escaped HTML', wrap(code, '<br>&gt; ')],
    ['hyphenated', code.slice(0, 30) + wrap(code.slice(30), '-\n')],
    ['with invisible breaks', wrap(code, '\u200b\u00ad')],
    ['with its dashes prettified', code.replaceAll('-', '–')],
    ['with a capital', code.replace('p', 'P')],
    ['in quote marks', `“${code}”`],
    ['in a code fence', `\`\`\`text\n${code}\n\`\`\``],
    ['in a message', `alex: try ${code} and beat my time 🙂`],
    ['in a link', link],
    ['in a link with escaped spaces', link.slice(0, 50) + wrap(link.slice(50), '%20')],
    ['in a link that is also shown shortened', `[${link.slice(0, 60)}…](${link})`],
  ])('opens %s', (_, text) => {
    expect(readPasted(text)).toEqual({ level, run, warnings: [] });
  });

  it('says when either end is missing', () => {
    expect(() => readPasted(`${code.slice(0, -9)}…`)).toThrow(/cut off: it lacks 9 of/);
    expect(() => readPasted(code.slice(20))).toThrow(/start of the code is cut off/);
  });

  it('on a sign is only text', () => {
    expect(readPasted(`sign: ${code}\n🙂💬`).level?.signs).toEqual([code]);
  });
});

describe('a pasted level', () => {
  it.each([
    ['as it is', TEXT],
    ['in quote marks', `"${TEXT}"`],
    ['in a reply', TEXT.replace(/^/gm, '> ')],
    ["in Discord's block quote", `>>> ${TEXT}`],
    [
      "in Discord's shortcodes",
      `name: Hop\ndefine: :lady_beetle: = :snail: speed=3
       :slight_smile: :white_large_square: :lady_beetle: :checkered_flag:
       :green_square::green_square::arrow_upper_right::green_square:`,
    ],
    [
      "partly in Slack's",
      TEXT.replaceAll('🟩', ':large_green_square:').replaceAll('🐞', ':ladybug:'),
    ],
    ['with escaped shortcodes', TEXT.replaceAll('🟩', ':green\\_square:')],
  ])('opens %s', (_, text) => {
    expect(readPasted(text)).toEqual({ level, warnings: [] });
  });

  it('can use a shortcode for every symbol of the legend', () => {
    const known = new Set(EMOJI_BY_SHORTCODE.values());
    expect(CATALOGUE.map(({ symbol }) => bare(symbol)).filter((it) => !known.has(it))).toEqual([]);
  });

  it('can use every shortcode of release 1', () => {
    const released = JSON.parse(readFileSync('releases/1/shortcodes.json', 'utf8'));
    expect(Object.fromEntries(EMOJI_BY_SHORTCODE)).toMatchObject(released);
  });

  it('plays the same when it defines an emoji whose shortcode is unknown', () => {
    const pasted = readPasted(TEXT.replaceAll('🐞', ':our_mascot:')).level ?? BLANK_LEVEL;
    expect(hashLevel(pasted, CATALOGUE)).toBe(hashLevel(level, CATALOGUE));
  });

  it('names a shortcode that means nothing', () => {
    expect(() => readPasted('🙂\n:green_square::our_mascot:')).toThrow(
      'Line 2: unknown symbol ":our_mascot:"',
    );
  });

  it('keeps a shortcode that its author typed on a sign', () => {
    expect(readPasted('sign: type :key:\n🙂💬').level?.signs).toEqual(['type :key:']);
  });

  it('may be followed by a run, and by talk', () => {
    const warnings = ['Line 5: ignored "good luck 🙂".'];
    expect(readPasted(`${TEXT}\ngood luck 🙂\n30 R\n5 RJ`)).toEqual({ level, run, warnings });
  });

  it('keeps a last row of letters that it defines', () => {
    expect(readPasted('define: x = ice\n🙂\nxxx').level?.rows[1]).toEqual(['x', 'x', 'x']);
  });

  it.each(['', '> '])('keeps a > that it defines at the start of a row, after "%s"', (marks) => {
    const text = 'define: > = slope-down\n🙂⬜\n>🟩'.replace(/^/gm, marks);
    expect(readPasted(text).level?.rows[1]).toEqual(['>', '🟩']);
  });

  it.each([
    ['spaces for air, in a reply', '>   🏁\n> 🙂🟩\n> have fun'],
    ['blank cells', '\t🏁\n🙂\t🟩'],
    ['quoted cells', '"","🏁"\n"🙂","🟩"'],
    ['ASCII', 'theme = sky\n.F\nP#\nhave fun'],
  ])('is read as drawn with %s', (_, text) => {
    expect(readPasted(text).level?.rows).toEqual([[...'⬜🏁'], [...'🙂🟩']]);
  });

  it('with a typo in its last row is refused, not shortened', () => {
    expect(() => readPasted('🙂⬜⬜\n🟩ab 🟩🟩')).toThrow(/Line 2, column 2/);
  });
});

describe('any other text', () => {
  it('is a run if it looks like one', () => {
    expect(readPasted('> 30 R\n> 5 RJ')).toEqual({ run, warnings: [] });
  });

  it.each(['', 'hello there'])('such as "%s" says that it holds nothing', (text) => {
    expect(() => readPasted(text)).toThrow(/no level, run or share code/);
  });

  it('gives a level, a run or a clear error', () => {
    const scraps = fc.constantFrom(
      TEXT,
      code,
      'pennant1-',
      '\n',
      '"',
      '> ',
      ':',
      ':key:',
      '9 R',
      'define:',
    );
    fc.assert(
      fc.property(fc.array(fc.oneof(scraps, fc.string({ unit: 'binary' }))), (parts) => {
        try {
          const pasted = readPasted(parts.join(''));
          expect(pasted.level ?? pasted.run).toBeDefined();
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { seed: 8, numRuns: 300 },
    );
  });
});
