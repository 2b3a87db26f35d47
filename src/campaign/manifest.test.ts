import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../level/input-error.ts';
import { BLANK_LEVEL } from '../level/level.ts';
import { buildPack } from './build-pack.ts';
import { readManifest } from './manifest.ts';
import { levelAfter, levelsOf } from './pack.ts';
import { manifestOf, packOf } from './test-packs.ts';

const GOOD = JSON.stringify(manifestOf(['a', { id: 'b', from: 'a', needs: { gems: 3 } }], ['c']));
const many = (count) => Array.from({ length: count }, (_, index) => `l${index}`);

describe('a manifest', () => {
  it.each([
    [GOOD.slice(0, 50), /not JSON/],
    ['[]', /not a pack's manifest/],
    [GOOD.replace('"version":1', '"version":2'), /newer Pennant/],
    [GOOD.replace('"version":1,', ''), /^version is missing/],
    [
      GOOD.replace('"gems"', '"gem"'),
      /^worlds\[0\].levels\[1\].needs.gem is not a key here.*won, gems/,
    ],
    [GOOD.replace('"gems":3', '"gems":1.5'), /gems must be a whole number/],
    [GOOD.replace('{"gems":3}', '3'), /needs must be an object/],
    [GOOD.replace('meadow', 'moon'), /theme must be one of meadow/],
    [GOOD.replace('"Test"', '" "'), /^name must be text/],
    [GOOD.replace('"id":"c"', '"id":"C 1"'), /id must be up to 40 small letters/],
    [GOOD.replace('"id":"c"', '"id":"a"'), /Two levels have the id "a"/],
    [GOOD.replace('w1', 'w0'), /Two worlds have the id "w0"/],
    [GOOD.replace('"from":"a"', '"from":"c"'), /"c", which is not an earlier level of its world/],
    [GOOD.replace('"gems":3', '"secret":"z"'), /"b" needs "z", which is not in the pack/],
    [JSON.stringify(manifestOf(many(101))), /levels must be a list of 1 to 100/],
    [JSON.stringify(manifestOf()), /worlds must be a list of 1 to 12/],
    [GOOD + ' '.repeat(2 ** 20), /limit of 1 MB/],
  ])('is refused with the cause (%#)', (text, cause) => {
    expect(() => readManifest(text)).toThrow(cause);
  });

  it.each(['../a.bw', '/a.bw', 'x/../a.bw', 'http://x/a.bw', 'x\\\\a.bw', 'a.run', 'a%2f.bw'])(
    'cannot name the file %s',
    (file) => expect(() => readManifest(GOOD.replace('a.bw', file))).toThrow(/inside the pack/),
  );

  it('with any value replaced is read, or refused with an InputError', () => {
    const values = [...GOOD.matchAll(/(?<=:)("[^"]*"|\d+)/g)];
    const property = fc.property(
      fc.constantFrom(...values),
      fc.json(),
      ({ 0: old, index }, json) => {
        try {
          readManifest(GOOD.slice(0, index) + json + GOOD.slice(index + old.length));
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      },
    );
    fc.assert(property, { seed: 3 });
  });
});

describe('a pack', () => {
  it('numbers its path, letters its branches, and leads from world to world', () => {
    const pack = packOf(['a', { id: 'x', from: 'a' }, 'b', { id: 'y', from: 'x' }], ['c']);
    expect(levelsOf(pack).map((level) => [level.label, levelAfter(pack, level)?.id])).toEqual([
      ['1', 'p:b'],
      ['A', undefined],
      ['2', 'p:c'],
      ['B', undefined],
      ['1', undefined],
    ]);
  });

  it('may lock an early branch with what comes later', () => {
    expect(() =>
      packOf(['a', { id: 'x', from: 'a', needs: { gems: 6, won: ['b'] } }], ['b']),
    ).not.toThrow();
  });

  it.each([
    [{ gems: 4 }, /^b.bw can never be opened: it needs 4 gems, and only 3 can be found first/],
    [{ won: ['c'] }, /^b.bw can never be opened: it waits for c.bw/],
    [{ secret: 'b' }, /^b.bw can never be opened: it waits for b.bw/],
  ])('is refused if a lock can never open: %j', (needs, cause) => {
    expect(() => packOf(['a', { id: 'b', needs }, 'c'])).toThrow(cause);
  });

  it('is refused if a lock waits for a secret flag that is not there', () => {
    const manifest = manifestOf(['a', { id: 'b', from: 'a', needs: { secret: 'a' } }]);
    expect(() => buildPack(readManifest(JSON.stringify(manifest)), () => BLANK_LEVEL)).toThrow(
      'b.bw can never be opened: a.bw has no secret flag.',
    );
  });
});
