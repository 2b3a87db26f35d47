import { expect, it } from 'vitest';
import { holding, level, onFloor, sky } from '../playground.ts';

const stomped = (cells) =>
  level(`define: 🐞 = 🐢 speed=0\n${sky(4)}⬜⬜⬜🙂\n⬜\n⬜⬜⬜🐞${cells}\n${'🟩'.repeat(30)}`)
    .waitFor('turtle', 'shell')
    .play('14 L, 30 -');

it('hides when stomped, and comes out if it is left alone', () => {
  const game = stomped('');
  expect(game.play('200 -').the('turtle').state).toBe('shell');
  expect(game.play('130 -').the('turtle').state).toBe('walk');
});

it('is kicked by a touch, through enemies and on to a switch', () => {
  const game = stomped('⬜⬜🌵⬜🦔⬜🔘').play('20 R, 60 -');
  expect([game.count('defeat'), game.count('switch'), game.progress.deaths]).toEqual([2, 1, 0]);
});

it('rebounds from a wall, and then hurts', () => {
  const game = stomped('⬜⬜⬜⬜🟩').play('20 R, 60 -');
  expect([game.count('knock') > 0, game.progress.deaths]).toEqual([true, 1]);
});

it('is stopped by a stomp', () => {
  const game = stomped('⬜⬜⬜⬜⬜⬜🟩')
    .play('16 R')
    .until('-', (game) => game.count('knock'));
  game.until('-', ({ hero }) => game.the('turtle').x < hero.x + 4).play('2 J, 22 -');
  expect([game.the('turtle').state, game.progress.deaths]).toEqual(['shell', 0]);
});

it('hides at one throw, and slides away at the next', () => {
  const game = holding(onFloor('🙂🎏⬜⬜⬜🐢')).play('1 T, 60 -');
  expect(game.the('turtle').state).toBe('shell');
  expect(game.play('1 T, 50 -').the('turtle')).toMatchObject({ state: 'slide', facing: 1 });
});

it('is pulled by a recall', () => {
  const game = holding(onFloor('🙂🎏⬜⬜⬜🐢⬜🟩'))
    .play('1 T, 70 -, 1 T')
    .waitFor('turtle', 'slide');
  expect(game.the('turtle').facing).toBe(-1);
});

it('breaks through blocks without slowing', () => {
  const game = stomped('⬜⬜🪨🪨⬜🪨').play('20 R, 45 -');
  expect([game.count('smash'), game.count('knock')]).toEqual([3, 0]);
});

it('is swallowed by lava, and another comes', () => {
  const game = stomped('⬜⬜🔥')
    .play('16 R, 1 -')
    .until('-', (game) => game.count('defeat'));
  expect(game.play('100 L').the('turtle')).toMatchObject({ x: 3.5, state: 'walk' });
});

it('breaks a block that a stride brings it just up to', () => {
  const game = holding(
    `define: 🐞 = 🐢 speed=0 slide=9\n${onFloor('🙂🎏⬜⬜🐞⬜⬜🪨⬜⬜⬜⬜⬜⬜')}`,
  );
  game.play('1 T, 50 -, 1 T, 30 -');
  expect([game.count('smash'), game.count('knock')]).toEqual([1, 0]);
});
