import { expect, it } from 'vitest';
import { holding, level, sky } from '../playground.ts';

const hall = (floor) => `${sky(3)}⬜⬜⬜⬜⬜🗿\n${sky(3)}${floor}\n${'🟩'.repeat(16)}`;

it('warns, then crushes a hero who stays beneath it', () => {
  const game = level(hall('⬜⬜⬜⬜⬜🙂')).until('-', (game) => game.progress.deaths);
  expect(game.cues).toContain('warn');
  expect(game.progress.tick).toBeGreaterThan(50);
});

it('misses a hero who keeps running', () => {
  const game = level(hall('🙂')).play('100 R');
  expect([game.count('slam'), game.progress.deaths]).toEqual([1, 0]);
});

it('is ridden back up', () => {
  const game = level(hall('⬜⬜⬜⬜🙂')).waitFor('dropper', 'lie').play('8 J, 7 R');
  expect(game.waitFor('dropper', 'idle').play('60 -').hero.y).toBeCloseTo(3);
});

it('does not lift its rider into a ceiling', () => {
  const game = level(hall('⬜⬜⬜⬜🙂').replace(sky(3), `${'🟩'.repeat(8)}\n`));
  game.waitFor('dropper', 'lie').play('8 J, 7 R, 300 -');
  expect([game.progress.deaths, game.the('dropper').state]).toEqual([0, 'return']);
  expect(game.hero.y).toBeCloseTo(2, 0);
});

it('presses plates and flattens enemies', () => {
  expect(level(hall('⬜⬜⬜⬜🙂🔲')).waitFor('dropper', 'lie').the('plate').state).toBe('on');
  expect(level(hall('⬜⬜⬜⬜🙂🌵')).waitFor('dropper', 'lie').all('cactus')).toEqual([]);
});

it('is set off from afar by the pennant, which glances off it', () => {
  const game = holding(`🙂🎏⬜⬜⬜🗿\n🟩🟩🟩\n⬜\n${'🟩'.repeat(8)}`).play('1 T, 70 -');
  expect([game.count('glance'), game.count('slam')]).toEqual([1, 1]);
});

it('breaks blocks', () => {
  expect(level(hall('⬜⬜⬜⬜🙂🪨')).waitFor('dropper', 'lie').count('smash')).toBe(1);
});
