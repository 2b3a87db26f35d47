import { expect, it } from 'vitest';
import { holding, level, sky } from '../playground.ts';

const pool = (top, fish) =>
  `${sky(5)}${top}\n🟩🟩🟩💧💧💧💧💧💧🟩\n🟩🟩🟩💧💧💧💧💧💧🟩\n🟩🟩🟩${fish}🟩\n${'🟩'.repeat(10)}`;

it('goes to and fro, and stays in its water', () => {
  const game = level(`🙂${'⬜'.repeat(8)}💧🐡💧⬜\n${'🟩'.repeat(13)}`);
  const xs = Array.from({ length: 300 }, () => game.play('1 -').the('swimmer').x);
  expect(Math.min(...xs)).toBeCloseTo(9.45, 1);
  expect(Math.max(...xs)).toBeCloseTo(11.55, 1);
});

it('warns, then darts at a swimmer', () => {
  const game = level(pool('⬜⬜⬜🙂', '💧💧💧💧🐡💧')).waitFor('swimmer', 'warn');
  expect(game.play('30 -').progress.deaths).toBe(0);
  expect(game.play('40 -').progress.deaths).toBe(1);
});

it('leaps at a hero overhead, and falls back in', () => {
  const game = level(
    'define: 🐟 = 🐡 leap=1.5\n⬜⬜🙂\n⬜⬜🟫\n⬜\n⬜\n🟩💧💧💧🟩\n🟩💧🐟💧🟩\n🟩🟩🟩🟩🟩',
  );
  game.until('-', () => game.the('swimmer').y < 3.2).waitFor('swimmer', 'swim');
  expect(game.the('swimmer').y).toBeGreaterThan(4);
  expect(game.count('splash')).toBe(2);
});

it('is puffed up by the pennant, floats to the surface, and can be stood on', () => {
  const game = holding(`define: 🐟 = 🐡 speed=0 range=0\n${pool('🙂🎏', '🐟💧💧💧💧💧')}`);
  game.play('20 RJ, 3 J, 1 DT').waitFor('swimmer', 'puffed').play('120 -');
  game.play('10 J, 60 -');
  expect(game.hero).toMatchObject({ grounded: true, ground: game.the('swimmer').entity });
  expect(game.hero.y).toBeLessThan(6);
  expect(game.waitFor('swimmer', 'limp').play('30 -').progress.deaths).toBe(0);
});
