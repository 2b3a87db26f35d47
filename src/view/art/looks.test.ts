import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../../game/catalogue.ts';
import { assignChannels, CHANNELS } from './channels.ts';
import { fetchLooks } from './late-looks.ts';
import { lookOf, LOOKS } from './looks.ts';
import { drawLook, LookState } from './look.ts';
import { INK, tinted } from './palette.ts';
import { around, boundsOf, oval } from './paths.ts';
import { Pen, SpriteTransform } from './pen.ts';
import { figureOf } from './picture.ts';
import { flat } from './sprite.ts';

await fetchLooks();

const POSES = [...LOOKS].flatMap(([kind, { states = [''] }]) =>
  states.map((state) => ({ kind, state })),
);

describe('looks', () => {
  it.each(CATALOGUE.map(({ kind }) => kind))('has a picture of %s', (kind) => {
    const { left, top, right, bottom } = figureOf(kind).bounds();
    expect(Math.min(right - left, bottom - top)).toBeGreaterThan(10);
  });

  it('says where to add a missing look', () => {
    expect(() => lookOf('unicorn')).toThrow(/"unicorn".*looks\.ts/);
  });

  it('can squash every enemy', () => {
    const enemies = CATALOGUE.filter(({ group }) => group === 'enemy');
    expect(enemies.filter(({ kind }) => !lookOf(kind).states?.includes('squashed'))).toEqual([]);
  });

  it('draws every state with valid paths and finite numbers, and hands the pen back as it was', () => {
    for (const { kind, state } of POSES) {
      const last = new SpriteTransform();
      const pen = new Pen({
        put(sprite, stamp) {
          last.copy(stamp);
          const numbers = [stamp.a, stamp.d, stamp.e, stamp.f, ...Object.values(sprite.bounds())];
          expect(numbers.every(Number.isFinite), `${kind} ${state}`).toBe(true);
        },
      });
      for (const time of [0, 0.1, 500]) {
        const pose = {
          state,
          previous: 'other',
          time,
          age: time,
          fields: { length: 3, tint: '#ff0000' },
        };
        drawLook(pen, lookOf(kind), Object.assign(new LookState(), pose));
      }
      pen.stamp(flat(oval(0, 0, 1)));
      expect(last, `${kind} ${state}`).toEqual(new SpriteTransform());
    }
  });
});

describe('paths', () => {
  it('bounds copies turned round the origin', () => {
    const { left, bottom } = boundsOf(around(4, oval(0, -10, 2)), 1);
    expect(left).toBeCloseTo(-13);
    expect(bottom).toBeCloseTo(13);
  });

  it.each(['M0 0 h10', 'M0 0 A5 5 0 0 1 9 9', 'M0,0 L1,1'])(
    'refuses %s, which it cannot bound',
    (path) => {
      expect(() => boundsOf(path, 0)).toThrow(/M, L, Q, C and Z/);
    },
  );
});

describe('colours', () => {
  it('tints orange blue, and leaves the ink alone', () => {
    expect(tinted('#ff9a3d', '#0000ff')).toMatch(/^#0.0.f.$/);
    expect(tinted(INK, '#0000ff')).toBe(INK);
  });

  it('gives a channel the colour that it names, and the others one each', () => {
    const channels = assignChannels([
      { channel: '1' },
      {},
      { channel: 'yellow' },
      { channel: 'x' },
      { channel: '1' },
    ]);
    const names = [...channels].map(([word, index]) => `${word} ${CHANNELS[index]?.name}`);
    expect(names).toEqual(['1 blue', 'x green', 'yellow yellow']);
  });

  it("keeps a switch's colour when a gate's channel wants it too", () => {
    const switches = [{ channel: 'i' }];
    const colourWith = (channel) => assignChannels([...switches, { channel }], switches).get('i');
    expect(['a', 'blue'].map(colourWith)).toEqual([colourWith('i'), colourWith('i')]);
  });

  it("keeps a channel's colour when another channel comes before it", () => {
    const alone = assignChannels([{ channel: '1' }]);
    expect(assignChannels([{ channel: 'tower' }, { channel: '1' }]).get('1')).toBe(alone.get('1'));
  });
});
