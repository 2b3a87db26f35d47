import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../game/catalogue.ts';
import { hashLevel } from '../level/hash.ts';
import { readLevel } from '../level/read.ts';
import { writeLevel } from '../level/write.ts';
import { ArtAdopter } from './adopt.ts';
import { measureImage } from './image.ts';
import { pngOfSize } from './test-images.ts';
import { readTileArt } from './tile-art.ts';

const read = (header) => readLevel(`${header}\n🙂🏁\n🟩🟩`, CATALOGUE);
const bytesOf = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));

describe('the lines that name art', () => {
  const LINES =
    'art: my map.json -2,3 hidden\nsprite: hero = a/pip.png frame=16x24 size=1.5 facing=left idle=0 run=1-4';

  it('read back as written, and leave the hash alone', () => {
    const { level, warnings } = read(LINES);
    expect(warnings).toEqual([]);
    expect(level.sprites[0]).toMatchObject({
      frame: { width: 16, height: 24 },
      states: { run: [1, 4] },
    });
    expect(writeLevel(level, CATALOGUE)).toContain(LINES);
    expect(hashLevel(level, CATALOGUE)).toBe(hashLevel(read('').level, CATALOGUE));
  });

  it.each([
    ['sprite: hero = ../pip.png', "outside the level's folder"],
    ['sprite: hero = https://example.com/pip.png', "outside the level's folder"],
    ['sprite: ground = a.png', 'neither the hero nor the kind of a thing'],
    ['sprite: coin = a.png idle=4-1', 'a frame or a range'],
    ['art: game.js', 'like "art: castle.json"'],
  ])('never stop a level from being played: %s', (line, cause) => {
    const { level, warnings } = read(line);
    expect([level.art, level.sprites]).toEqual([undefined, undefined]);
    expect(warnings.join()).toContain(cause);
  });

  it('may still be a title', () => expect(read('Art: Deco').level.name).toBe('Art: Deco'));
});

it.each([
  ['gif', 'GIF89a\x03\x00\x02\x00'],
  ['jpg', '\xff\xd8\xff\xe0\x00\x02\xff\xc0\x00\x09\x08\x00\x02\x00\x03'],
  ['webp', 'RIFF....WEBPVP8X........\x02\x00\x00\x01\x00\x00'],
  ['webp', 'RIFF....WEBPVP8L..../\x02\x40\x00\x00'],
  ['webp', 'RIFF....WEBPVP8 ..........\x03\x00\x02\x00'],
])(
  'the size of a %s is read from its header, and one that is cut off is refused',
  (extension, header) => {
    expect(measureImage(bytesOf(header))).toMatchObject({ extension, width: 3, height: 2 });
    expect(() => measureImage(bytesOf(header.slice(0, -2)))).toThrow('not a PNG');
  },
);

describe('adopting art', () => {
  it('names files after their content, whatever they were called', () => {
    const adopter = new ArtAdopter();
    const { level } = read('sprite: hero = a.png\nsprite: coin = b.png\nsprite: gem = c.png');
    const { sprites } = adopter.adopt(level, (path) =>
      path === 'c.png' ? undefined : pngOfSize(8, 8),
    );
    const [name, ...others] = adopter.files.keys();
    expect(sprites.map(({ file }) => file)).toEqual([name, name, 'c.png']);
    expect([others, [...adopter.missing]]).toEqual([[], ['c.png']]);
  });

  it('refuses pictures that would decode to too much', () => {
    const kinds = ['hero', 'coin', 'gem', 'key'];
    const { level } = read(
      kinds.map((kind, at) => `sprite: ${kind} = ${4000 + at}.png`).join('\n'),
    );
    expect(() => new ArtAdopter().adopt(level, (path) => pngOfSize(4000, parseInt(path)))).toThrow(
      '50,000,000 pixels',
    );
  });

  it.each([
    ['{', 'not JSON'],
    ['{"format":"pennant-art","version":1,"cell":[0,0]}', 'at cell.0'],
  ])('refuses damaged layers: %s', (text, cause) => {
    expect(() => readTileArt(bytesOf(text))).toThrow(cause);
  });
});
