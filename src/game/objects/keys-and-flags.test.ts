import { describe, expect, it } from 'vitest';
import { heroOf } from '../hero/hero.ts';
import { level } from '../playground.ts';

const COLOURS = 'define: 🔴 = 🔑 colour=red\ndefine: 🟥 = 🚪 colour=red';
const onGround = (row) => level(`${COLOURS}\n${row}\n${'🟩'.repeat(12)}`);
const keysOf = ({ world }) => heroOf(world).inventory.keys;

describe('a coloured key', () => {
  it.each(['🙂🔴🚪', '🙂🔑🟥'])(
    'opens no other door, and no other key opens its own: %s',
    (row) => {
      const game = onGround(row).play('30 R');
      expect([game.the('door').state, game.count('locked')]).toEqual(['closed', 1]);
    },
  );

  it('is the one that is spent, and the one that giving up brings back', () => {
    const game = onGround('🙂🔑🔴🔑🟥').play('40 R');
    expect(keysOf(game)).toEqual(['plain', 'plain']);
    expect(keysOf(game.play('1 K, 40 -'))).toEqual(['plain', 'plain', 'red']);
  });
});

it.each([
  ['L', true],
  ['R', false],
])('either flag wins, and the progress says which: %s', (way, secret) => {
  expect(onGround('🎌⬜🙂⬜🏁').play(`30 ${way}`).progress).toMatchObject({ won: true, secret });
});
