import { describe, expect, it } from 'vitest';
import { level, sky } from './playground.ts';

const respawned = (game) => game.count('respawn');

it('pressing jump on a spring neither shortens the throw nor spends the double jump', () => {
  for (let delay = 0; delay < 3; delay++) {
    const game = level('🙂\n🎈\n🌀\n🟩').until('-', (game) => game.count('spring'));
    expect(game.play(`${delay} -, 50 J`).peak).toBeLessThan(-3.3);
  }
});

describe('what starts on a platform', () => {
  it.each([
    ['🐌', 'walker'],
    ['🌵', 'cactus'],
    ['📦', 'crate'],
  ])('is on it again after a death: %s', (symbol, kind) => {
    const game = level(`🙂⬜⬜${symbol}⬜⬜⬜⬜⬜⬜\n🟩⬜↔️↔️↔️\n${sky(3)}`).play('66 -, 1 K');
    const rider = game.until('-', respawned).play('60 -').the(kind);
    expect(rider.y).toBeCloseTo(1, 1);
    expect(Math.abs(rider.x - game.the('mover').x)).toBeLessThan(1.5);
  });

  it('includes the hero', () => {
    const game = level('🙂⬜⬜⬜⬜⬜\n↔️\n⬜').play('70 -, 1 K, 300 -');
    expect(game.progress.deaths).toBe(1);
  });

  it('is not left behind while the hero is far away', () => {
    const game = level(
      `🙂${'⬜'.repeat(50)}🐌⬜⬜⬜⬜⬜⬜\n${'🟩'.repeat(40)}${'⬜'.repeat(10)}↔️↔️`,
    );
    expect(game.play('60 -, 220 R').the('walker').y).toBeCloseTo(1);
  });
});

it('a mover that starts against a wall goes the other way', () => {
  expect(level('🙂⬜⬜⬜⬜⬜↔️🟩\n🟩').play('96 -').the('mover').x).toBeCloseTo(2.5);
});

describe('water', () => {
  it.each(['🟫🟫🟫', '🪜🪜🪜'])('fills the cells of %s in it, up and down', (row) => {
    const game = level(`⬜\n💧💧💧\n💧💧💧\n${row}\n💧🙂💧\n🟩🟩🟩`).play('240 -');
    expect(game.hero.y).toBeCloseTo(1.55);
    expect(game.count('splash')).toBe(1);
    expect(game.play('120 D').hero.y).toBeCloseTo(5);
  });

  it('is leapt out of once by a stroke that is held', () => {
    const game = level('⬜\n💧\n💧\n💧\n🙂\n🟩').play('300 J');
    expect(game.peak).toBeLessThan(-1);
    expect(game.count('jump')).toBe(1);
  });
});

describe('a ladder', () => {
  it('leads up through a platform, and ends at one that it stands on', () => {
    const game = level('⬜⬜\n🟫🟫\n⬜🪜\n🙂🪜\n🟫🟫\n⬜⬜\n🟩🟩').play('20 R, 60 U');
    expect(game.hero.y).toBeCloseTo(1);
    expect(game.play('120 D').hero.y).toBeCloseTo(4);
  });

  it.each([17, 20, 24])('is stepped off into a corridor after %i ticks of climbing', (ticks) => {
    const game = level('🪜🟩🟩\n🪜⬜⬜\n🪜🟩🟩\n🪜🙂🟩\n🟩🟩🟩');
    expect(game.play(`20 L, ${ticks} U, 40 R`).hero.x).toBeGreaterThan(2);
  });
});

it('a seesaw tips in a pit of its own length', () => {
  const game = level('⬜⬜🙂\n🟩⬜⬜⚖️⬜⬜🟩\n🟩⬜⬜⬜⬜⬜🟩\n🟩🟩🟩🟩🟩🟩🟩').play('120 -');
  expect(game.hero.y).toBeGreaterThan(1.6);
});

it('a crate left on a switch goes home after a death', () => {
  const game = level('🙂⬜📦⬜🔘🟩\n🟩🟩🟩🟩🟩🟩').play('100 R, 1 K').until('-', respawned);
  expect(game.the('crate').x).toBeCloseTo(2.5);
});

it.each(['🟫', '🚧', '🟥'])('a flag is not reached through a floor of %s', (floor) => {
  expect(level(`🙂⬜⬜\n🟩${floor}🟩\n⬜🏁⬜\n🟩🟩🟩`).play('40 R').progress.won).toBe(false);
});

it('a crate shoves a cactus, and shields the hero from it', () => {
  const game = level(`🙂📦⬜🌵\n${'🟩'.repeat(14)}`).play('120 R');
  expect(game.progress.deaths).toBe(0);
  expect(game.the('cactus').x).toBeGreaterThan(game.the('crate').x);
});
