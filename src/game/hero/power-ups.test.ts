import { describe, expect, it } from 'vitest';
import { level, sky } from '../playground.ts';

const holding = (powerUp) =>
  level(`${'⬜'.repeat(9)}🙂\n${'⬜'.repeat(9)}${powerUp}\n${'🟩'.repeat(20)}`).play('30 -');

it('the high jump clears five tiles', () => {
  const rise = 2 - holding('🍄').play('60 J').peak;
  expect(rise).toBeGreaterThan(5.25);
  expect(rise).toBeLessThan(5.8);
});

it('the double jump gives one more jump, and landing gives it back', () => {
  const game = holding('🎈').play('20 J, 1 -, 20 J, 1 -, 20 J');
  expect(game.count('double-jump')).toBe(1);
  expect(2 - game.peak).toBeGreaterThan(5.5);
  expect(game.play('60 -, 20 J, 1 -, 1 J').count('double-jump')).toBe(2);
});

describe('the dash', () => {
  it('needs its power-up', () => {
    expect(holding('⬜').play('10 X').hero.x).toBe(9.5);
  });

  it.each(['R', 'L', 'U', 'D', 'RU', 'RD', 'LU', 'LD'])('goes 3.5 tiles towards %s', (way) => {
    const game = level(`⬜⬜⬜⬜⬜🙂⬜⬜⬜⬜⬜\n⬜⬜⬜⬜⬜⚡\n${sky(20)}`).play('20 -');
    const from = game.hero;
    const to = game.play(`10 ${way}X`).hero;
    expect(Math.hypot(to.x - from.x, to.y - from.y)).toBeCloseTo(3.5);
    expect(Math.sign(to.x - from.x)).toBe(way.includes('R') - way.includes('L'));
    expect(Math.sign(to.y - from.y)).toBe(way.includes('D') - way.includes('U'));
  });

  it('refills on landing, and not before', () => {
    const game = holding('⚡').play('12 UX, 12 -, 1 UX');
    expect(game.count('dash')).toBe(1);
    expect(game.play('60 -, 1 X').count('dash')).toBe(2);
  });

  it('slides round a corner', () => {
    const game = level(`
      🙂⬜⬜⬜⬜⬜
      ⚡⬜🟩🟩🟩🟩
      ⬜⬜⬜⬜⬜⬜
      ⬜⬜🟩🟩🟩🟩`).until('-', ({ hero }) => hero.y > 3.1);
    expect(game.play('10 RX').hero.x).toBeCloseTo(4);
  });
});
