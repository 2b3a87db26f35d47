import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { catalogueOf } from '../../../text/i18n/catalogue.ts';
import { translator } from '../../../text/i18n/translator.ts';
import { importFiles, layer, objects, tileset, tmx } from '../../test-maps.ts';

const [BROWN, GREY, GREEN, GOLD, BLUE, RED] = [
  [120, 80, 40, 255],
  [150, 150, 150, 255],
  [40, 160, 40, 255],
  [240, 200, 30, 255],
  [40, 90, 220, 150],
  [230, 70, 10, 255],
];
const all = () => true;

/** The tiles, each by its letter: its colour, and which of its 10 × 10 pixels are drawn. */
const TILES = {
  '#': [BROWN, all],
  '=': [GREEN, all],
  x: [GREY, all],
  ' ': [GREY, () => false],
  '"': [GREEN, (x, y) => y > 5 && x % 2 === 0],
  '^': [GREY, (x, y) => Math.abs((x % 5) - 2) * 3 <= y - 2],
  '-': [BROWN, (x, y) => y < 3],
  '/': [GREEN, (x, y) => x + y >= 9],
  H: [BROWN, (x, y) => x < 2 || x > 7 || y % 5 === 2],
  o: [GOLD, (x, y) => Math.hypot(x - 4.5, y - 4.5) < 3.5],
  '~': [BLUE, all],
  '!': [RED, all],
  '*': [[170, 40, 30, 255], all],
};
const LETTERS = Object.keys(TILES);
const SYMBOLS = { '⬜': '.', '🟩': '#', '🙂': '.', '🏁': '.', '🪜': 'H', '🟡': 'o', '💧': '~' };

function sheet() {
  const png = new PNG({ width: 10 * LETTERS.length, height: 10 });
  for (let at = 0; at < png.width * png.height; at++) {
    const [x, y] = [at % png.width, Math.floor(at / png.width)];
    const [colour, isDrawn] = TILES[LETTERS[Math.floor(x / 10)]];
    png.data.set(isDrawn(x % 10, y) ? colour : [0, 0, 0, 0], 4 * at);
  }
  return PNG.sync.write(png);
}

const csvOf = (rows) => [...rows.join('')].map((letter) => LETTERS.indexOf(letter) + 1).join();
const at = (type, x, y) =>
  `<object type="${type}" x="${10 * x}" y="${10 * y}" width="10" height="10"/>`;

function read(layers, { things = [], hasPicture = false, ...options } = {}) {
  const [rows] = Object.values(layers);
  const body = [
    tileset('<image source="tiles.png"/>'),
    ...Object.entries(layers).map(([name, rows]) => layer(name, csvOf(rows))),
    objects('things', ...things),
  ];
  const map = tmx(rows[0].length, rows.length, body.join(''));
  const imported = importFiles(
    { 'a.tmx': map, ...(hasPicture && { 'tiles.png': sheet() }) },
    options,
  );
  return {
    ...imported,
    rows: imported.level.rows.map((row) => row.map((symbol) => SYMBOLS[symbol] ?? '?').join('')),
    kinds: Object.fromEntries(imported.report.mapping.map(({ kind, count }) => [kind, count])),
  };
}
const readOne = (rows, options) => read({ 'Tile Layer 1': rows }, options);

describe('with no picture, a tile is', () => {
  it('air if it fills the map around the ground', () => {
    const { rows, notes } = readOne(['xxxxxx', 'xxx##x', 'xxxxxx', '######']);
    expect(rows).toEqual(['......', '...##.', '......', '######']);
    expect(notes).toContain('"Tile Layer 1 (other)" → none: it fills the map');
  });

  it('air if the start is in front of it', () => {
    const room = ['........', '.#xxxx#.', '.#xxxx#.', '.######.'];
    expect(readOne(room, { things: [at('player', 3, 2)] }).rows[2]).toBe('.#....#.');
  });

  it('decoration if it only stands on the floor, unless something stands on it', () => {
    const map = ['........', '........', '...x..x.', '========', '########'];
    expect(readOne(map).rows[2]).toBe('........');
    expect(readOne(map, { things: [at('player', 3, 1)] }).rows[2]).toBe('...#..#.');
  });

  it('decoration if several things stand in it', () => {
    const things = [at('player', 0, 1), at('enemy', 3, 1)];
    expect(readOne(['......', 'xxxxxx', '======'], { things }).kinds.none).toBe(6);
  });

  it('ground though a large exit is drawn over it', () => {
    const exit = '<object type="exit" x="40" y="0" width="30" height="30"/>';
    const map = ['........', '....===.', '....#x#.', '....#x#.', '========'];
    expect(readOne(map, { things: [at('player', 0, 3), exit] }).rows[3]).toBe('....###.');
  });

  it('a marker if it is used once and floats alone, in a map with no objects', () => {
    const map = ['......', '...x..', '......', '......', '======'];
    expect(readOne(map).rows[1]).toBe('......');
    expect(readOne(map, { things: [at('player', 0, 3)] }).rows[1]).toBe('...#..');
  });

  it('ground if it is stacked into steps', () => {
    expect(readOne(['........', '....x...', '...xx...', '========']).kinds).toEqual({ ground: 11 });
  });

  it('spikes in the bottom of a pit, and water if it is deeper', () => {
    const top = ['..........', '====..===='];
    expect(readOne([...top, '####xx####']).kinds.spikes).toBe(2);
    expect(readOne([...top, '####xx####', '####oo####']).kinds.water).toBe(4);
  });

  it('ground in a dip that is floored like the rest', () => {
    expect(readOne(['..........', '====..====', '####==####']).kinds).toEqual({ ground: 18 });
  });

  it('a ladder if it makes a column up to a floor', () => {
    const { rows } = readOne(['......', '..x===', '..x...', '..x...', '======']);
    expect(rows.map((row) => row[2]).join('')).toBe('.HHH#');
  });

  it('a ladder if it hangs in a thin column, but ground if a cap makes a pillar of it', () => {
    const column = ['...x...', '...x...', '...x...'];
    expect(readOne(['.......', '..===..', ...column, '.......', '=======']).kinds.ladder).toBe(3);
    expect(readOne(['.......', '...=...', ...column, '=======']).kinds).toEqual({ ground: 11 });
  });

  it('a cloud if it makes lumps high in the sky', () => {
    const sky = ['.xx..xx..xx.', '.oo..oo..oo.', ...Array(5).fill('............')];
    expect(readOne([...sky, '============']).kinds).toEqual({ none: 12, ground: 12 });
  });

  it('a tree if it is a crown on a trunk, but a platform if the crown is one row thick', () => {
    const trunk = ['...H...', '...H...', '=======', '#######'];
    expect(readOne(['.......', '..xxx..', '..xxx..', ...trunk]).kinds.ground).toBe(14);
    expect(readOne(['.......', '.......', '..xxx..', ...trunk]).rows[2]).toBe('..###..');
  });

  it('a coin if it floats singly just above the floor', () => {
    expect(readOne(['.......', '.x.x.x.', '.......', '=======']).rows[1]).toBe('.o.o.o.');
  });
});

describe('of several unnamed layers', () => {
  const floor = ['......', '......', '......', '======'];

  it('the backdrop and what stands on the ground are not solid, but what floats is', () => {
    const { rows } = read({
      A: Array(4).fill('xxxxxx'),
      B: ['......', '.#....', '.#....', '......'],
      C: floor,
      D: ['......', '...###', '......', '......'],
    });
    expect(rows).toEqual(['......', '...###', '......', '######']);
  });

  it('one that an enemy stands on is ground beside the named ground', () => {
    const layers = { Ground: floor, Front: ['......', '...###', '......', '......'] };
    expect(read(layers).rows[1]).toBe('......');
    expect(read(layers, { things: [at('enemy', 4, 0)] }).rows[1]).toBe('...###');
  });
});

describe('with its picture, a tile is', () => {
  const withPicture = (rows) => readOne(rows, { hasPicture: true });

  it.each([
    ['^', 'spikes'],
    ['"', 'none'],
    [' ', 'none'],
    ['o', 'coin'],
    ['H', 'ladder'],
  ])('by its outline: %s is %s', (letter, kind) => {
    expect(withPicture(['......', `..${letter}...`, '======']).kinds).toEqual({
      ground: 6,
      [kind]: 1,
    });
  });

  it('a crate, and not decoration, if it fills its tile', () => {
    expect(withPicture(['......', '..x...', '======']).kinds).toEqual({ ground: 7 });
  });

  it('a door, and not a crate, if it is one of two tiles that stand on each other', () => {
    expect(withPicture(['......', '..#...', '..x...', '======']).kinds.none).toBe(2);
  });

  it('lava if it lies under lava', () => {
    expect(withPicture(['........', '===!!===', '###**###', '########']).kinds.lava).toBe(4);
  });

  it('a one-way platform if it is a thin board, even with grass on it', () => {
    expect(withPicture(['.""...', '.---..', '......', '======']).kinds.platform).toBe(3);
  });

  it('a slope', () => {
    expect(withPicture(['......', '../===', '==####']).kinds['slope-up']).toBe(1);
  });

  it.each([
    ['~', 'water'],
    ['!', 'lava'],
  ])('a pool by its colour: %s is %s', (letter, kind) => {
    expect(withPicture(['........', `===${letter}${letter}===`]).kinds[kind]).toBe(2);
  });

  it('what it looks like when it is placed as an object too', () => {
    const coin = `<object gid="${LETTERS.indexOf('o') + 1}" x="20" y="10"/>`;
    expect(readOne(['....', '===='], { hasPicture: true, things: [coin] }).rows[0]).toBe('..o.');
  });
});

describe('a name', () => {
  const pit = ['..........', '====..====', '####xx####'];

  it("of a layer outweighs a tile's place, which then casts doubt", () => {
    const { kinds, notes } = read({ Ground: pit });
    expect(kinds).toEqual({ ground: 18 });
    expect(notes).toContain('its layer says so, but it only lies in the bottom of pits.');
  });

  it('of a layer keeps what looks like decoration solid, and says so', () => {
    const { kinds, notes } = read({ Ground: ['........', '...x..x.', '========'] });
    expect(kinds).toEqual({ ground: 10 });
    expect(notes).toContain('its layer says so, but it only stands on the floor');
  });

  it('that the user maps takes the whole layer, and each guess can be mapped alone', () => {
    expect(readOne(pit, { mapping: { 'Tile Layer 1': 'ground' } }).kinds).toEqual({ ground: 18 });
    const mapping = { 'Tile Layer 1 (spikes)': 'lava' };
    expect(readOne(pit, { mapping }).kinds).toEqual({ ground: 16, lava: 2 });
  });
});

it('gives its reason in the language of the moment', () => {
  const german = JSON.parse(readFileSync('src/text/translations/de.json', 'utf8'));
  const english = translator.locale;
  onTestFinished(() => translator.use(english));
  translator.use({ language: 'de', formats: 'de' }, catalogueOf(german));
  expect(readOne(['......', '######']).notes).toContain('nur der wahrscheinlichste Boden');
});
