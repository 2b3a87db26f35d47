import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../game/catalogue.ts';
import { readLevel } from './read.ts';

const read = (text) => readLevel(text, CATALOGUE);
const gridOf = (text) => read(text).level.rows.map((row) => row.join(''));

const PIT = ['⬜⬜⬜🟡⬜⬜', '🙂⬜⬜⬜⬜🏁', '🟩🟩🟩⬜🟩🟩'];
const CSV = ',,,🟡,,\n🙂,,,,,🏁\n🟩,🟩,🟩,,🟩,🟩\n';
const SPACES = '      🟡\n🙂        🏁\n🟩🟩🟩  🟩🟩\n';

describe('a spreadsheet', () => {
  it.each([
    ['commas', CSV],
    ['semicolons', `sep=;\n${CSV.replaceAll(',', ';')}`],
    ['tabs', CSV.replaceAll(',', '\t')],
    ['tabs, and some of its empty cells typed', CSV.replace(',,', ',⬜,').replaceAll(',', '\t')],
    ['quoted cells', CSV.replace(/[^,\n]+/g, '"$&"')],
    ['spaces after its commas', CSV.replaceAll(',', ', ')],
    ['blank rows and columns round it', `,,,,,,\n${CSV.replace(/^(?=.)/gm, ',')},,,,,,`],
  ])('with %s keeps its blank cells', (_, text) => {
    expect(gridOf(text)).toEqual(PIT);
    expect(read(text).warnings).toEqual([]);
  });

  it.each([',', '\t'])('keeps a blank row between %j', (delimiter) => {
    expect(gridOf('🙂,🏁\n,\n🟩,🟩'.replaceAll(',', delimiter))).toEqual(['🙂🏁', '⬜⬜', '🟩🟩']);
  });

  it('has a header in one cell or two', () => {
    const header = 'theme,frost,,\n"name: Up, ""up""",,,\n"par: 7,5",,,\nshape: 0,0 1,0 1,1,,\n';
    const { level } = read(header + CSV);
    expect(level).toMatchObject({ theme: 'frost', name: 'Up, "up"', par: 7.5 });
    expect(level.shapes[0]).toHaveLength(3);
  });

  it('names a cell that holds a word', () => {
    expect(() => read('🙂,🏁\n🟩,🟩,checked')).toThrow('Line 2, column 3: "checked" is more than');
  });

  it('is not taken for one because of its title, or a ; that it defines', () => {
    expect(read('A,B\n🙂🏁').level.name).toBe('A,B');
    expect(gridOf('define: ; = coin\n🙂;🏁')).toEqual(['🙂;🏁']);
  });

  it('of tile ids is refused as what it is, unless it defines them', () => {
    expect(() => read('-1,-1,-1\n-1,12,0')).toThrow(/table of tile ids, as Tiled/);
    const header = 'define: 0 = ⬜\ndefine: 1 = ground\ndefine: 2 = start\n';
    expect(gridOf(`${header}2,0\n1,1`)).toEqual(['2⬜', '11']);
  });
});

describe('spaces', () => {
  it.each([
    ['two', SPACES],
    ['two', SPACES.replace(/^/gm, '   ')],
    ['two', SPACES.replaceAll('  ', '\u3000')],
    ['one', SPACES.replaceAll('  ', ' ')],
    ['three', PIT.map((row) => [...row].join(' ').replaceAll('⬜', '  ')).join('\n')],
  ])('in place of ⬜ are read as drawn, %s to a cell (%#)', (count, text) => {
    expect(gridOf(text)).toEqual(PIT);
    expect(read(text).warnings).toEqual([expect.stringContaining(`${count} to a cell`)]);
  });

  it('in place of ⬜ make a blank line a row', () => {
    expect(gridOf('🙂  🏁\n\n🟩🟩🟩')).toEqual(['🙂⬜🏁', '⬜⬜⬜', '🟩🟩🟩']);
  });

  it.each([
    ['🙂 🟡 🏁\n🟩 🟩 🟩 🟩'],
    ['🙂\t🟡\t🏁\n🟩\t🟩\t🟩\t🟩'],
    ['🙂 🟡 🏁 ⬜\n🟩🟩🟩🟩'],
    ['  🙂🟡🏁\n\n  🟩🟩🟩🟩'],
    ['🙂\t\t🟡\t\t🏁\t\t⬜\n🟩\t\t🟩\t\t🟩\t\t🟩'],
  ])('round cells mean nothing: %j', (text) => {
    expect(gridOf(text)).toEqual(['🙂🟡🏁⬜', '🟩🟩🟩🟩']);
    expect(read(text).warnings).toEqual([]);
  });

  it.each([
    ['🙂⬜    🏁\n🟩🟩🟩🟩🟩', '🙂⬜🏁⬜⬜'],
    ['🙂    🏁\n🟩🟩', '🙂🏁'],
  ])('that may mean either are skipped, with a warning: %j', (text, row) => {
    expect(gridOf(text)[0]).toBe(row);
    expect(read(text).warnings).toEqual([expect.stringMatching(/^Line 1: spaces and tabs were/)]);
  });

  it('cannot make a level wider than the limit', () => {
    expect(() => read(`🙂${' '.repeat(9999)}🏁\n🟩🟩🟩`)).toThrow(/Line 1: .* 2,000 columns/);
  });
});

describe('an ASCII grid', () => {
  it.each([
    ['dots', '...o..\nP....F\n###.##'],
    ['spaces', '   o\nP    F\n### ##'],
    ['a title', 'Fox hop\n...$..\n@....G\nXXX.XX'],
  ])('with %s plays, and says how it was read', (_, text) => {
    expect(gridOf(text)).toEqual(PIT);
    expect(read(text).warnings).toEqual([expect.stringMatching(/. as ground, . as start/)]);
  });

  it('may define its own characters, and one for the empty cell', () => {
    const header = 'define: # = ground\ndefine: P = start\ndefine: F = flag\ndefine: + = ⬜\n';
    expect(read(`${header}P++F\n####`)).toMatchObject({
      level: { rows: [[...'P⬜⬜F'], [...'####']] },
      warnings: [],
    });
  });

  it('keeps a row of water, which looks like a code fence', () => {
    expect(gridOf('P.F\n~~~\n###')[1]).toBe('💧💧💧');
  });

  it('is told how to define an unknown character', () => {
    expect(() => read('P.Z.F\n#####')).toThrow(/column 3: .* "define: Z = coin"/);
  });

  it('may have emoji among its dots', () => {
    expect(gridOf('...🟡..\n🙂....🏁\n🟩🟩🟩.🟩🟩')).toEqual(PIT);
  });
});

describe('a header', () => {
  it.each(['theme = frost', 'Theme=frost', 'theme：frost', 'theme\tfrost', 'theme: “frost”'])(
    'may say %j',
    (line) => {
      expect(read(`${line}\n🙂🏁`)).toMatchObject({ level: { theme: 'frost', name: '' } });
    },
  );

  it('still has a title that only looks like a setting, and says why it is not one', () => {
    expect(read('Music = life\n🙂🏁')).toMatchObject({
      level: { name: 'Music = life' },
      warnings: [expect.stringMatching(/^Line 1: music must be one of/)],
    });
  });

  it.each([
    ['🐌 speed=1,5', { speed: 1.5 }],
    ['🐌 speed=1,5,facing=right,', { speed: 1.5, facing: 'right' }],
    ['walker, speed = "3" facing=‘right’', { speed: 3, facing: 'right' }],
    ['🔘 channel=“tower”', { channel: 'tower' }],
  ])('may define %s', (text, overrides) => {
    expect(read(`define: 🐞 = ${text}\n🙂`).level.definitions[0].overrides).toEqual(overrides);
  });

  it('keeps the quote marks of a name', () => {
    expect(read('name: “Go”\n🙂').level.name).toBe('“Go”');
  });
});

it.each([
  ['😀', '🙂 (start)'],
  ['🪙', '🟡 (coin)'],
  ['🏳️', '🏁 (flag)'],
  ['◻️', '⬜ (empty)'],
  ['#', '🟩 (ground)'],
])('the look-alike %s is told %s', (symbol, meant) => {
  expect(() => read(`⬜⬜\n${symbol}⬜`)).toThrow(`Did you mean ${meant}?`);
});
