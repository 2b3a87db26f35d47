import { expect, it } from 'vitest';
import { holding, level, sky } from '../playground.ts';

const PASTURE = `define: ☁️ = 🐑 across=0 rise=8 speed=1\n${sky(8)}🙂🎏⬜⬜☁️\n🟩🟩🟩\n${sky(6)}`;

it('cannot be stomped', () => {
  expect(level('define: ☁️ = 🐑 across=0\n🙂\n⬜\n☁️\n⬜').play('16 -').progress.deaths).toBe(1);
});

it('holds the pennant in its wool, and carries whoever stands on that', () => {
  const game = holding(PASTURE)
    .play('1 T')
    .waitFor('pennant', 'stuck')
    .play('13 RJ, 3 J')
    .waitFor('pennant', 'bent');
  const { y } = game.hero;
  expect(game.play('120 -').hero.y).toBeLessThan(y - 2);
  expect([game.the('sheep').state, game.progress.deaths]).toEqual(['calm', 0]);
});

it('crackles a warning when the pennant is called back, before it hurts again', () => {
  const game = holding(PASTURE).play('1 T, 30 -, 1 T, 40 -');
  expect(game.the('sheep').state).toBe('warn');
  expect(game.play('20 -').the('sheep').state).toBe('fly');
});
