import { describe, expect, it } from 'vitest';
import { level, sky } from '../playground.ts';

describe('a conveyor', () => {
  it.each([
    ['⏩', 4],
    ['⏪', -4],
  ])('%s carries the hero at its speed', (belt, speed) => {
    expect(level(`⬜⬜⬜⬜⬜🙂\n${belt.repeat(11)}`).play('60 -').hero.x - 5.5).toBeCloseTo(
      speed,
      1,
    );
  });

  it('lends its speed to a jump', () => {
    const game = level(`${sky(4)}🙂\n${'⏩'.repeat(11)}`).play('1 -, 5 J');
    const { x } = game.hero;
    expect(game.play('30 J').hero).toMatchObject({ x: expect.closeTo(x + 2), grounded: false });
  });

  it.each([
    ['📦', 'crate'],
    ['🟤', 'boulder'],
    ['🌵', 'cactus'],
  ])('carries %s, and tips it off the end', (symbol, kind) => {
    const game = level(`🙂${symbol}\n🟩⏩⏩⏩⏩\n⬜\n🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`).play('110 -');
    expect(game.the(kind).x).toBeGreaterThan(5);
    expect(game.the(kind).y).toBeCloseTo(3, 0);
  });

  it('takes a planted pennant to a plate', () => {
    const game = level('🙂🎏⬜⬜⬜⬜⬜\n🟩🟩⏩⏩⏩⬜🟩\n🟩🟩🟩🟩🟩🔲🟩\n🟩🟩🟩🟩🟩🟩🟩')
      .until('R', ({ hero }) => hero.x > 2.4)
      .play('1 DT')
      .until('L', ({ hero }) => hero.x < 1);
    expect(game.play('90 -').the('plate').state).toBe('on');
  });

  it('turns a thrown pennant away', () => {
    expect(level('🙂🎏⬜⬜⏩\n🟩🟩🟩🟩🟩').play('10 R, 1 T, 20 -').count('glance')).toBe(1);
  });

  it('runs backwards while its channel is on', () => {
    const game = level(`define: ❓ = ⏩ channel=1\n⬜⬜⬜⬜⬜🙂🔘\n${'❓'.repeat(11)}`).play(
      '80 -',
    );
    expect([game.count('belt-reverse'), game.hero.x < 5]).toEqual([1, true]);
  });
});
