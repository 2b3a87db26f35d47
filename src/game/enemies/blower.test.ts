import { expect, it } from 'vitest';
import { holding, level, onFloor, sky } from '../playground.ts';

it('draws breath, then shoves a hero along', () => {
  const game = level(onFloor('⬜⬜⬜⬜⬜⬜⬜🙂⬜🐘')).waitFor('blower', 'warn').play('35 -');
  expect(game.hero.x).toBe(7.5);
  expect(game.play('100 -').hero.x).toBeLessThan(1);
});

it('does not blow through a wall', () => {
  expect(level(onFloor('⬜⬜🙂⬜🟩⬜🐘')).play('250 -').hero.x).toBe(2.5);
});

it('carries a sail much further than it glides alone', () => {
  const flightWith = (behind) => {
    const game = holding(
      `define: 🌪️ = 🐘 aim=right\n${sky(5)}${behind}🙂🎏${'⬜'.repeat(50)}\n🟩🟩🟩\n${sky(2)}`,
    );
    return game.play('85 -, 1 RJ').until('RJ', ({ hero }) => hero.y > 8).hero.x;
  };
  expect(flightWith('🌪️')).toBeGreaterThan(flightWith('⬜') + 8);
});

it('blowing upwards, lifts a sail and nothing else', () => {
  const peakWith = (pickup) =>
    level(`define: 🌪️ = 🐘 aim=up\n${sky(12)}🙂${pickup}🌪️\n🟩🟩🟩`).play(
      '9 R, 95 -, 20 J, 2 -, 100 J',
    ).peak;
  expect(peakWith('⬜')).toBeGreaterThan(9);
  expect(peakWith('🎏')).toBeLessThan(4.5);
});

it('blows a throw back, but is stunned by one between gusts', () => {
  const text = onFloor('🟩🙂🎏⬜⬜⬜🐘');
  expect(holding(text).waitFor('blower', 'attack').play('1 RT, 40 -').count('stun')).toBe(0);
  expect(holding(text).play('1 T, 140 -').the('blower').state).toBe('stun');
});
