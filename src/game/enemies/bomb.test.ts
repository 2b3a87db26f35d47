import { expect, it } from 'vitest';
import { holding, level, onFloor, sky } from '../playground.ts';

const blast = (game) => game.count('explode');

it('lights when the hero is near, and kills one who stays', () => {
  const game = level(`define: 🧨 = 💣 speed=0\n${onFloor('🙂🧨')}`).play('145 -');
  expect([game.count('warn'), game.progress.deaths]).toEqual([1, 0]);
  expect(game.play('10 -').progress.deaths).toBe(1);
});

it('spares one who steps away, and another bomb comes', () => {
  const game = level(`define: 🧨 = 💣 speed=0\n${onFloor('⬜⬜⬜⬜🙂🧨')}`)
    .play('20 L')
    .until('-', blast);
  expect(game.play('130 -').the('bomb')).toMatchObject({ x: 5.5, state: 'walk' });
  expect(game.progress.deaths).toBe(0);
});

it('is lobbed over a low wall by one throw, clears enemies and blocks, and presses a switch', () => {
  const game = holding(
    `define: 🧨 = 💣 speed=0\n${sky(3)}🙂🎏⬜⬜🧨🔩⬜⬜🌵🔘\n🟩🟩🟩🟩🟩🟩🟩🟩🪨🟩`,
  )
    .play('1 T')
    .until('-', blast);
  expect(game.play('2 -').all('cactus')).toEqual([]);
  expect([game.count('kick'), game.count('switch'), game.count('smash')]).toEqual([1, 1, 1]);
});

it('is lobbed by a touch', () => {
  expect(level(onFloor('🙂⬜💣')).play('16 R, 40 -').the('bomb').x).toBeGreaterThan(5);
});

it('sets off the next', () => {
  const game = level(`define: 🧨 = 💣 speed=0\n${onFloor('🙂⬜🧨⬜🧨⬜🧨')}`)
    .play('1 -, 5 L')
    .until('-', blast);
  expect(blast(game.play('25 -'))).toBe(3);
});
