import { describe, expect, it } from 'vitest';
import { NO_ASSISTS } from '../assists.ts';
import { level } from '../playground.ts';

const died = ({ progress }) => progress.deaths > 0;

describe('death', () => {
  it('gives control back at the last checkpoint within 0.7 s', () => {
    const game = level('🙂⬜🚩⬜🚩⬜⬜🔺\n🟩🟩🟩🟩🟩🟩🟩🟩').until('R', died);
    const { tick } = game.progress;
    game.until('L', ({ hero }) => hero.vx < 0);
    expect(game.progress.tick - tick).toBeLessThanOrEqual(42);
    expect(game.hero.x).toBeCloseTo(4.5, 1);
    expect(game.all('checkpoint').map(({ state }) => state)).toEqual(['off', 'on']);
  });

  it('comes from falling out, and from giving up', () => {
    expect(level('🙂⬜⬜⬜\n🟩⬜⬜⬜').play('45 R').progress.deaths).toBe(1);
    expect(level('🙂\n🟩').play('90 K').progress.deaths).toBe(1);
  });

  it('keeps progress, and brings enemies back', () => {
    const game = level(`
      define: 🐞 = 🐌 speed=0
      🙂⬜⬜⬜⬜⬜⬜
      ⬜⬜⬜⬜⬜⬜⬜
      🐞⬜🟡🔑🍄🔘🏁
      🟩🟩🟩🟩🟩🟩🟩`);
    game.play('60 -').until('R', (game) => game.count('switch'));
    expect(game.all('walker')).toHaveLength(0);
    game.play('1 K').until('-', (game) => game.count('respawn'));
    expect(game.all('walker')).toHaveLength(1);
    expect(game.progress).toMatchObject({ coins: 1, deaths: 1 });
    expect(game.hero.keys).toBe(1);
    expect(game.the('flag').state).toBe('ready');
  });

  it.each(['🔺', '🌵'])('needs more than a touch of the cell of %s', (hazard) => {
    const game = level(`🙂⬜${hazard}⬜\n🟩🟩🟩🟩`).until('R', died);
    expect(game.hero.x + game.hero.width / 2).toBeGreaterThan(2.19);
  });
});

describe('assists', () => {
  it('make the hero invincible, but not to pits', () => {
    const game = level('🙂🔺🌵⬜⬜⬜\n🟩🟩🟩🟩⬜⬜', {
      assists: { ...NO_ASSISTS, invincible: true },
    });
    expect(game.until('R', died).hero.y).toBeGreaterThan(2);
  });

  it('add air jumps', () => {
    const game = level('🙂\n🟩', { assists: { ...NO_ASSISTS, airJumps: 2 } });
    expect(game.play('9 J, 1 -, 9 J, 1 -, 9 J, 1 -, 9 J').count('double-jump')).toBe(2);
  });
});
