import { describe, expect, it } from 'vitest';
import { level } from '../playground.ts';

/** Pip has the pennant, and stands near the edge of a cliff in air that is all one symbol. */
function cliff(air) {
  const row = (start) => `${start}${air.repeat(70)}\n`;
  const rows = `${row(air.repeat(4)).repeat(5)}${row(`${air}🙂🎏${air}`)}${row('🔩🔩🔩🔩').repeat(6)}`;
  return level(`define: ❓ = 🌬️ towards=left\n${rows}`).play('10 R, 20 -');
}
const inEachAir = (measure) => ['❓', '⬜', '🌬️'].map((air) => measure(cliff(air)));

describe('a side wind', () => {
  it('leaves a standing hero alone', () => {
    expect(inEachAir((game) => game.hero.x - game.play('30 -').hero.x)).toEqual([0, 0, 0]);
  });

  it('nudges a jump', () => {
    const drifts = inEachAir((game) => -game.hero.x + game.play('20 J').hero.x);
    expect(drifts.map(Math.round)).toEqual([-1, 0, 1]);
  });

  it('carries a sail twice as fast, sinking far less, and lets none make headway against it', () => {
    const [against, still, along] = inEachAir((game) => game.play('5 R, 130 RJ').hero);
    expect(along.vx).toBeGreaterThan(2 * still.vx);
    expect(along.vy).toBeLessThan(still.vy / 3);
    expect(against.vx).toBeLessThan(0);
  });

  it('lengthens a throw, or shortens it', () => {
    const ranges = inEachAir((game) => {
      game.play('1 T').until('-', () => game.the('pennant').state === 'returning');
      return game.the('pennant').x + game.the('pennant').width / 2 - game.hero.x;
    });
    expect(ranges.map(Math.floor)).toEqual([4, 7, 10]);
  });
});
