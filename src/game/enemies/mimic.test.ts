import { expect, it } from 'vitest';
import { holding, level, onFloor } from '../playground.ts';

it('wakes with a warning, then mirrors the hero’s run and jump', () => {
  const game = level(onFloor('⬜⬜⬜⬜⬜🙂⬜⬜⬜🐒')).waitFor('mimic', 'copy').play('20 L, 10 J');
  expect(game.count('warn')).toBe(1);
  expect((game.hero.x + game.the('mimic').x) / 2).toBeCloseTo(7.5, 0);
  expect(game.the('mimic').y).toBeCloseTo(game.hero.y, 0);
});

it('is led on to a plate from behind a wall', () => {
  const game = level(onFloor('🟩🙂🟩🐒⬜⬜🔲🟩')).play('90 L');
  expect(game.the('plate').state).toBe('on');
});

it('is led into spikes', () => {
  expect(level(onFloor('🟩🙂⬜🐒⬜🔺')).play('70 L').all('mimic')).toEqual([]);
});

it('without a mirror, runs the same way', () => {
  const game = level(`define: 🐵 = 🐒 mirror=false\n${onFloor('🙂⬜⬜🐵')}`).play('35 -, 60 R');
  expect(game.the('mimic').x - game.hero.x).toBeCloseTo(3, 0);
});

it('stays where it is while the pennant has it stunned', () => {
  expect(holding(onFloor('🙂🎏⬜⬜⬜🐒')).play('1 T, 30 -, 20 L').the('mimic')).toMatchObject({
    x: 5.5,
    state: 'stun',
  });
});
