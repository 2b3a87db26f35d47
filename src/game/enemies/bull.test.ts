import { expect, it } from 'vitest';
import { holding, level, onFloor, sky } from '../playground.ts';

const riding = (cells, floor = '🟩'.repeat(30)) =>
  level(`${sky(4)}⬜🙂\n⬜\n⬜🐂${cells}\n${floor}`).waitFor('bull', 'ridden');

it('hurts from the side', () => {
  expect(level(onFloor('🙂⬜⬜🐂')).play('40 R').progress.deaths).toBe(1);
});

it('carries its rider over spikes and through enemies', () => {
  const game = riding('⬜⬜🔺🔺🔺🔺🦔⬜🌵🛡️').play('100 -');
  expect(game.hero).toMatchObject({ state: 'ride', x: game.the('bull').x });
  expect([game.count('defeat'), game.progress.deaths]).toEqual([3, 0]);
});

it('leaps a gap of four and a step of one', () => {
  const game = riding(`${'⬜'.repeat(13)}🟩`, `${'🟩'.repeat(6)}⬜⬜⬜⬜${'🟩'.repeat(20)}`).play(
    '150 -',
  );
  expect(game.hero.state).toBe('ride');
  expect(game.hero.x).toBeGreaterThan(18);
});

it('is steered, and stands harmless when its rider jumps off', () => {
  const game = riding('').play('60 -, 30 L');
  expect(game.the('bull').facing).toBe(-1);
  expect(game.play('10 RJ, 60 R, 1 -').the('bull').state).toBe('calm');
  expect(game.hero).toMatchObject({ y: 7, grounded: true });
  expect(game.progress.deaths).toBe(0);
});

it('leaves its rider behind at a low roof', () => {
  const game = level(`⬜🙂⬜⬜⬜🟩\n⬜⬜⬜⬜⬜🟩\n⬜🐂\n${'🟩'.repeat(12)}`)
    .waitFor('bull', 'ridden')
    .play('90 -');
  expect(game.hero).toMatchObject({ state: 'idle', y: 3 });
});

it('comes back if it is ridden into a pit', () => {
  const game = riding('⬜'.repeat(20), '🟩'.repeat(6))
    .play('45 -, 40 LJ')
    .until('-', (game) => game.count('reappear'));
  expect(game.all('bull')).toHaveLength(1);
});

it('warns, charges over spikes to a planted pennant, and waits there to be mounted', () => {
  const game = holding(onFloor('⬜⬜⬜🙂🎏⬜🔺🔺🔺⬜🐂⬜🟩'))
    .play('1 DT, 20 L')
    .waitFor('bull', 'warn');
  game.waitFor('bull', 'calm').play('300 -');
  expect(game.the('bull').state).toBe('calm');
  expect(game.the('bull').x).toBeCloseTo(game.the('pennant').x, 0);
});

it('breaks blocks', () => {
  expect(riding('⬜⬜🪨🪨').play('60 -').count('smash')).toBe(2);
});

it('breaks a way for its rider too', () => {
  const game = level(`⬜🙂\n⬜⬜⬜⬜⬜🪨\n⬜🐂⬜⬜⬜🪨\n${'🟩'.repeat(30)}`)
    .waitFor('bull', 'ridden')
    .play('90 -');
  expect([game.count('smash'), game.hero.state]).toEqual([2, 'ride']);
});
