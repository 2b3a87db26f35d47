import fc from 'fast-check';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../game/catalogue.ts';
import { InputError } from '../level/input-error.ts';
import { LIMITS } from '../level/limits.ts';
import { readLevel } from '../level/read.ts';
import { writeLevel } from '../level/write.ts';
import {
  importFiles,
  importMap,
  layer,
  ldtkLevel,
  ldtkProject,
  objects,
  PLAYER,
  properties,
  tileset,
  tmx,
} from './test-maps.ts';

const RUNS = { seed: 8, numRuns: 200 };
const TMX = tmx(
  3,
  2,
  tileset('<tile id="1"><objectgroup><object y="5" width="10" height="5"/></objectgroup></tile>') +
    layer('ground', '0,0,0,1,2,1') +
    objects('walls', '<object x="10" rotation="5"><polygon points="0,0 9,0 9,4 3,3"/></object>') +
    objects('enemies', `<object gid="1" x="20" y="10">${properties({ speed: 3 })}</object>`) +
    PLAYER,
);
const TMJ = JSON.stringify({
  ...{ infinite: true, width: 2, height: 2, tilewidth: 10, tileheight: 10 },
  tilesets: [{ firstgid: 1, tilewidth: 10, tileheight: 10, tiles: [{ id: 0, type: 'ice' }] }],
  layers: [
    { type: 'tilelayer', chunks: [{ x: 0, y: 1, width: 2, height: 1, data: [1, 2] }] },
    {
      type: 'objectgroup',
      name: 'walls',
      objects: [{ ellipse: true, x: 10, width: 9, height: 6 }],
    },
    { type: 'group', layers: [{ type: 'objectgroup', objects: [{ name: 'gate', height: 20 }] }] },
  ],
});
const LDTK = JSON.stringify(
  ldtkProject({ levels: [ldtkLevel('A', [{ __identifier: 'Player', px: [0, 0], height: 12 }])] }),
);

/** Whatever comes out must be a level that can be saved and opened again. */
function expectLevelOrClearError(name: string, content: string | Uint8Array): void {
  let level;
  try {
    ({ level } = importFiles({ [name]: content }));
  } catch (error) {
    if (error instanceof InputError) return;
    throw error;
  }
  expect(readLevel(writeLevel(level, CATALOGUE), CATALOGUE).level).toEqual(level);
}

describe('a damaged file gives a level or a clear error', () => {
  const texts = [
    ['a.tmx', TMX],
    ['a.tmj', TMJ],
    ['a.ldtk', LDTK],
  ] as const;
  const zip = zipSync({ 'a.tmx': strToU8(TMX) }, { mtime: '2020-01-01' });

  it.each([
    ...texts.map(([name, text]) => [name, strToU8(text)] as const),
    ['a.zip', zip] as const,
  ])('when bytes of %s are changed or cut', (name, bytes) => {
    expect(importFiles({ [name]: bytes }).grid).toHaveLength(2);
    const places = fc.nat(bytes.length - 1);
    fc.assert(
      fc.property(places, fc.nat(255), (at, byte) => {
        expectLevelOrClearError(name, bytes.slice().fill(byte, at, at + 1));
        expectLevelOrClearError(name, bytes.subarray(0, at));
      }),
      RUNS,
    );
  });

  it.each(texts)('when numbers of %s are replaced', (name, text) => {
    const values = fc.constantFrom(
      ...'0 -1 -70 0.001 1e-99 33 99999999 1e99 4294967295 null [] {} true'.split(' '),
    );
    const places = fc.nat((text.match(/\d+/g)?.length ?? 1) - 1);
    fc.assert(
      fc.property(fc.array(fc.tuple(places, values), { maxLength: 3 }), (changes) => {
        const replacements = new Map(changes);
        let place = 0;
        expectLevelOrClearError(
          name,
          text.replace(/\d+/g, (old) => replacements.get(place++) ?? old),
        );
      }),
      RUNS,
    );
  });
});

describe('a file that asks for too much is refused', () => {
  const packed = (method: string, bytes: Uint8Array): string =>
    `<layer><data encoding="base64" compression="${method}">${Buffer.from(bytes).toString('base64')}</data></layer>`;

  it('a zip bomb, even one that lies about its size', () => {
    const bomb = zipSync({ 'a.tmx': new Uint8Array(LIMITS.fileBytes + 1) }, { level: 1 });
    const sizeInHeader = 22;
    new DataView(bomb.buffer).setUint32(sizeInHeader, 100, true);
    expect(() => importFiles({ 'a.zip': bomb })).toThrow(/limit of 32 MB/);
  });

  it('a gzip bomb', () => {
    expect(() => importMap([2, 2], packed('gzip', gzipSync(new Uint8Array(1e5))))).toThrow(
      /more than its size/,
    );
  });

  it('a zstd bomb', () => {
    const gigabyteWindow = [0x28, 0xb5, 0x2f, 0xfd, 0, 0xa0];
    const repeats = (count: number): Uint8Array =>
      Uint8Array.from([...gigabyteWindow, ...Array(count).fill([2, 0, 16, 0]).flat(), 3, 0, 16, 0]);
    for (const count of [2, 20_000]) {
      expect(() => importMap([2, 2], packed('zstd', repeats(count)))).toThrow(/more than its size/);
    }
  });

  it('an XML entity bomb', () => {
    const bomb = `<!DOCTYPE map [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>${tmx(1, 1, '&b;')}`;
    expect(() => importFiles({ 'a.tmx': bomb })).toThrow(/XML is damaged/);
  });

  it('huge sizes and coordinates', () => {
    const far = objects('any', '<object type="coin"/>', '<object type="coin" x="99999999"/>');
    expect(() => importMap([1e9, 1e9], layer('a', '1'))).toThrow(/limit of 8,388,608 cells/);
    expect(() => importMap([1e9, 1], '')).toThrow(/limit of 2,000 columns/);
    expect(() => importFiles({ 'a.tmx': tmx(1, 1, far, 'infinite="1"') })).toThrow(/2,000 columns/);
    expect(() => importMap([1, 1], objects('any', '<object x="1e30"/>'))).toThrow(
      /objects.0.x should be/,
    );
  });

  it.each([40, 50_000])('groups nested %i deep', (depth) => {
    expect(() => importMap([1, 1], '<group>'.repeat(depth) + '</group>'.repeat(depth))).toThrow(
      /nested/,
    );
  });
});
