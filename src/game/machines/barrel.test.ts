import { describe, expect, it } from 'vitest';
import { level, sky } from '../playground.ts';

const FLOOR = '🟩'.repeat(24);
const loaded = (fields, rest = '') =>
  level(`define: ❓ = 🛢️ ${fields}\n${sky(10)}🙂⬜⬜❓${rest}\n${FLOOR}`).until(
    'R',
    ({ hero }) => hero.state === 'barrel',
  );

describe('a barrel', () => {
  it('holds the hero until jump is pressed', () => {
    const game = loaded('aim=up').play('100 R');
    expect(game.hero).toMatchObject({ x: 3.5, state: 'barrel' });
    expect(11 - game.play('1 J, 40 -').peak).toBeCloseTo(7.4, 0);
  });

  it('fires dead straight for its range, whatever is held', () => {
    const game = loaded('aim=up-right range=8').play('5 -, 1 J, 24 L');
    expect(game.hero.x - 3.5).toBeCloseTo(10.95 - game.hero.y);
    expect(game.hero.x).toBeGreaterThan(10.5);
  });

  it('fires through enemies, and not through walls', () => {
    const game = loaded('aim=right range=12', '⬜⬜🦔⬜🌵⬜🟩').play('5 -, 1 J, 30 -');
    expect([game.count('defeat'), game.progress.deaths]).toEqual([2, 0]);
    expect(game.hero).toMatchObject({ x: expect.closeTo(9.69), state: 'idle' });
  });

  it('fires through breakable blocks', () => {
    const game = loaded('aim=right range=8', '⬜🪨🪨🪨').play('5 -, 1 J, 20 -');
    expect(game.count('smash')).toBe(3);
    expect(game.hero.x).toBeGreaterThan(11);
  });

  it('keeps enemies off the hero inside', () => {
    expect(loaded('aim=up', '⬜⬜🐌').play('300 -').progress.deaths).toBe(0);
  });

  it('can fire by itself, into the next', () => {
    const game = loaded('aim=right auto=true', '⬜⬜⬜⬜❓⬜⬜⬜⬜🛢️').play('60 -');
    expect([game.count('blast'), game.hero.x, game.hero.state]).toEqual([2, 13.5, 'barrel']);
  });

  it('keeps a press that comes just before the next', () => {
    const game = loaded('aim=right', '⬜⬜⬜⬜🛢️').play('5 -, 1 J, 6 -, 1 J, 10 -');
    expect(game.count('blast')).toBe(2);
  });

  it.each([
    ['turn=2', 30, [1, -1]],
    ['turn=2', 55, [1, 0]],
    ['turn=2', 80, [1, -1]],
    ['turn=-8', 55, [-1, 0]],
    ['turn=8', 175, [-1, -1]],
  ])('with %s points another way after %i ticks', (fields, ticks, way) => {
    const { vx, vy } = loaded(fields).play(`${ticks} -, 1 J`).hero;
    expect([Math.sign(vx) + 0, Math.sign(vy) + 0]).toEqual(way);
  });

  it('takes the hero along a track', () => {
    const game = loaded('speed=2', '🛤️🛤️🛤️🛤️').play('60 -');
    expect(game.hero.x).toBeCloseTo(game.the('barrel').x);
    expect(game.hero.x).toBeCloseTo(3.5 + 2 * (game.progress.tick / 60 - 0.15));
  });

  it('is empty again after the hero gives up', () => {
    const game = loaded('aim=up').play('1 K, 40 -');
    expect([game.hero.x, game.the('barrel').state]).toEqual([0.5, 'empty']);
  });

  it('turns the pennant back', () => {
    expect(level(`🙂🎏⬜⬜🛢️\n${FLOOR}`).play('8 R, 1 T, 20 -').count('glance')).toBe(1);
  });
});
