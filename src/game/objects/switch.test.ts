import { describe, expect, it } from 'vitest';
import { level } from '../playground.ts';

const onGround = (fields, row) => level(`define: ❓ = 🔘 ${fields}\n${row}\n${'🟩'.repeat(20)}`);

it('the flag does not wait for an optional switch', () => {
  expect(onGround('optional=true', '❓🙂🏁').play('20 R').progress.won).toBe(true);
});

describe('a toggle', () => {
  it('flips at each touch, and not while it is stood on', () => {
    const game = onGround('toggles=true', '🙂⬜❓⬜⬜⬜⬜🚧');
    expect(game.play('16 R, 60 -').the('gate').state).toBe('open');
    expect(game.play('16 R, 30 L').the('gate').state).toBe('closed');
  });

  it('is flipped once by a throw that comes straight back', () => {
    const game = onGround('toggles=true', '🙂🎏⬜⬜❓').play('8 R, 1 T, 70 -');
    expect(game.the('switch').state).toBe('on');
    expect(game.play('1 T, 70 -').the('switch').state).toBe('off');
  });

  it('is flipped again by a pennant that is called back later', () => {
    const game = onGround('toggles=true', '🙂🎏⬜⬜❓⬜⬜🟩').play('8 R, 1 T, 70 -, 1 T, 40 -');
    expect([game.count('switch'), game.the('switch').state]).toEqual([1, 'off']);
  });

  it('goes back to how it was at the checkpoint', () => {
    const game = onGround('toggles=true', '🙂❓🚩⬜❓⬜🔺').play('50 R, 40 -');
    expect(game.all('switch').map(({ state }) => state)).toEqual(['on', 'off']);
  });

  it('goes back to how it was on coming back to an earlier checkpoint', () => {
    const game = onGround('toggles=true', '🙂🚩⬜❓⬜🚩⬜').play('60 R');
    expect(game.the('switch').state).toBe('on');
    game.play('60 L, 1 K, 60 -');
    expect([game.count('respawn'), game.the('switch').state]).toEqual([1, 'off']);
  });
});
