import { expect, it } from 'vitest';
import { holding, level, onFloor } from '../playground.ts';

it('keeps still while the hero faces it', () => {
  expect(level(onFloor('🙂⬜⬜⬜👻')).play('200 -').the('spook')).toMatchObject({
    x: 4.5,
    state: 'shy',
  });
});

it('warns, then comes through a wall at a turned back', () => {
  const game = level(onFloor('👻⬜🟩⬜🙂')).play('19 -');
  expect(game.the('spook')).toMatchObject({ x: 0.5, state: 'warn' });
  expect(game.play('90 -').progress.deaths).toBe(1);
});

it('stops as soon as the hero turns round', () => {
  const game = level(onFloor('👻⬜⬜⬜⬜⬜🙂')).play('60 -, 1 L');
  const { x } = game.the('spook');
  expect(x).toBeGreaterThan(1);
  expect(game.play('100 -').the('spook').x).toBe(x);
});

it('is held by a second hero who keeps watch', () => {
  const game = level(onFloor('👻⬜⬜⬜⬜🙂'), { players: 2 }).play('1 - L, 100 -');
  expect(game.the('spook').x).toBe(0.5);
});

it('lets a throw through, but is harmless near a planted pennant', () => {
  const game = holding(onFloor('🙂🎏⬜⬜👻')).play('1 T, 60 -');
  expect(game.the('spook').state).toBe('shy');
  expect(game.play('1 DT, 60 R, 100 -').the('spook').state).toBe('dazzled');
  expect(game.progress.deaths).toBe(0);
  expect(game.play('1 T, 40 -').the('spook').state).toBe('attack');
});
