import { describe, expect, it } from 'vitest';
import { level, sky } from '../playground.ts';

const gap = (cells) => '⬜'.repeat(cells);
const slope = (pickup = '🎏') =>
  level(`${sky(4)}⬜⬜⬜🚡\n⬜\n⬜\n🙂${pickup}\n🟩🟩🟩🟩${gap(15)}🚡${gap(20)}\n${sky(10)}`);
const isZipping = ({ hero }) => hero.state === 'zip';
const hooked = () => slope().play('10 R').until('RJ', isZipping);

describe('a zip line', () => {
  it('takes a hero who carries the pennant to its end, faster than running', () => {
    const game = hooked().until('R', (it) => !isZipping(it));
    expect(game.hero.x).toBeCloseTo(19.8, 0);
    expect(game.hero.vx + game.hero.platformVx).toBeGreaterThan(15);
  });

  it('is no use without it', () => {
    expect(slope('⬜').play('10 R, 60 RJ').count('hook')).toBe(0);
  });

  it('leaves its speed to a jump, all the way down', () => {
    const game = hooked().play('50 -, 1 RJ');
    const { x, vy } = game.hero;
    expect(vy).toBeLessThan(-18);
    expect(game.play('30 RJ').hero.x - x).toBeGreaterThan(7.5);
  });

  it('catches a hero who hops along it', () => {
    const game = hooked().play('5 -, 1 RJ').until('R', isZipping);
    expect([game.count('hook'), game.progress.deaths]).toEqual([2, 0]);
  });

  it.each(['D', 'T'])('is let go of with %s', (button) => {
    const game = hooked().play(`10 -, 1 ${button}, 30 -`);
    expect([game.count('hook'), game.hero.state]).toEqual([1, 'fall']);
  });

  it.each([
    ['R', 1],
    ['L', -1],
  ])('that is level goes the way that the hero does: %s', (way, sign) => {
    const game = level(`🚡${gap(14)}🚡\n⬜\n⬜\n${gap(7)}🎏\n${gap(7)}🙂\n${'🟩'.repeat(16)}`);
    expect(Math.sign(game.until(`${way}J`, isZipping).play('10 -').hero.vx)).toBe(sign);
  });
});

describe('a pennant that is thrown at a zip line', () => {
  const across = () =>
    level(`${gap(4)}🚡\n⬜\n🙂🎏\n🟩🟩\n${gap(12)}🚡\n${sky(5)}`).play('8 R, 1 T');

  it('draws the hero to it', () => {
    const game = across().until('-', isZipping);
    expect(game.progress.tick).toBeLessThan(45);
    expect(game.the('pennant').state).toBe('carried');
  });

  it('comes back if the hero jumps away instead', () => {
    const game = across();
    game.until('-', () => game.count('hook')).play('1 -, 1 LJ, 2 L');
    expect(game.the('pennant').state).toBe('returning');
  });
});
