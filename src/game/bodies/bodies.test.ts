import { describe, expect, it } from 'vitest';
import { isResting } from '../../physics/rigid/body.ts';
import { level, sky } from '../playground.ts';
import { Bodies } from './rigid.ts';

const allAtRest = ({ world, progress }) =>
  progress.tick > 0 && world.queryAwake(Bodies).every(({ rigid }) => isResting(rigid));

describe('crates', () => {
  it('are pushed smoothly, and stop soon after', () => {
    const game = level(`🙂📦\n${'🟩'.repeat(20)}`).play('20 R');
    for (let tick = 0; tick < 60; tick++) expect(game.play('1 R').hero.state).toBe('push');
    const { x } = game.the('crate');
    expect(x).toBeGreaterThan(5.5);
    expect(game.until('-', allAtRest).the('crate').x - x).toBeLessThan(0.4);
  });

  it('are pushed two at a time, and with another on top', () => {
    const game = level(`⬜📦\n🙂📦📦\n${'🟩'.repeat(20)}`).play('150 R');
    for (const crate of game.all('crate')) expect(crate.x).toBeGreaterThan(4);
    expect(game.the('crate').y).toBeCloseTo(1.06, 1);
  });

  it('stop at a wall', () => {
    const game = level('🙂📦⬜🟩\n🟩🟩🟩🟩').play('200 R');
    expect(game.the('crate')).toMatchObject({
      x: expect.closeTo(2.53, 1),
      y: expect.closeTo(1, 1),
    });
  });

  it('drop into a hole one tile wide', () => {
    const game = level('🙂📦⬜⬜⬜⬜⬜\n🟩🟩🟩⬜🟩🟩🟩\n🟩🟩🟩🟩🟩🟩🟩').play('120 R, 60 -');
    expect(game.the('crate').y).toBeCloseTo(2, 1);
  });

  it('slide over a hole that another has filled', () => {
    const game = level('🙂📦📦⬜⬜⬜⬜⬜\n🟩🟩🟩🟩⬜🟩🟩🟩\n🟩🟩🟩🟩🟩🟩🟩🟩').play('200 R');
    expect(game.all('crate').map(({ x }) => Math.floor(x))).toEqual([7, 4]);
  });

  it('rest five high without jitter, and bear the hero', () => {
    const game = level(`⬜🙂⬜\n${'⬜📦⬜\n'.repeat(5)}🟩🟩🟩`).play('240 -');
    const { x, y } = game.hero;
    expect(y).toBeCloseTo(6 - 5 * 0.94, 1);
    for (let tick = 0; tick < 300; tick++) {
      expect(game.play('1 -').hero).toMatchObject({ x: expect.closeTo(x), y: expect.closeTo(y) });
    }
    for (const crate of game.all('crate')) expect(crate.x).toBeCloseTo(1.5, 1);
  });

  it('come to rest, stacked', () => {
    const game = level(`${'⬜⬜📦⬜\n'.repeat(4)}🙂⬜📦⬜\n🟩🟩🟩🟩`).until('-', allAtRest);
    expect(game.progress.tick).toBeLessThan(180);
  });

  it('float, with the hero on top', () => {
    const game = level('⬜🙂⬜\n⬜📦⬜\n💧💧💧\n💧💧💧\n💧💧💧\n🟩🟩🟩').play('300 -');
    expect(game.hero.grounded).toBe(true);
    expect(game.hero.y).toBeGreaterThan(1.3);
    expect(game.hero.y).toBeLessThan(2);
  });

  it('rest on one-way platforms', () => {
    expect(level('⬜⬜📦\n⬜⬜⬜\n🙂⬜🟫\n🟩🟩🟩').play('90 -').the('crate').y).toBeCloseTo(2, 1);
  });

  it('come back from a pit', () => {
    const game = level('🙂⬜📦⬜⬜⬜⬜\n🟩🟩🟩🟩⬜⬜⬜').until(
      'R',
      (game) => game.the('crate').x > 4.2,
    );
    game.play('20 L').until('-', (game) => game.count('reappear'));
    expect(game.the('crate').x).toBeCloseTo(2.5);
  });
});

describe('boulders', () => {
  const hill = (below, header = '') =>
    level(`${header}
    🙂🟤
    🟩↘️
    🟩🟩↘️
    🟩🟩🟩↘️${below}
    ${'🟩'.repeat(20)}`);

  it('roll down slopes and flatten enemies, spiny ones too', () => {
    const game = hill('⬜⬜⬜🦔⬜🌵').play('240 -');
    expect(game.count('defeat')).toBe(2);
    expect(game.the('boulder').x).toBeGreaterThan(12);
  });

  it('flatten the hero at speed', () => {
    const game = level('🟤\n↘️\n🟩↘️\n🟩🟩↘️⬜🙂⬜⬜\n🟩🟩🟩🟩🟩🟩🟩').play('75 -');
    expect(game.progress.deaths).toBe(1);
  });

  it('can wait for the hero to come near', () => {
    const game = level(`define: 🪨 = 🟤 trigger=3\n⬜⬜⬜⬜⬜⬜🪨\n🙂\n${'🟩'.repeat(9)}`);
    expect(game.play('60 -').the('boulder').y).toBeCloseTo(1);
    expect(game.play('24 R, 40 -').the('boulder').y).toBeCloseTo(2, 1);
  });
});

describe('seesaws', () => {
  it('tip under the hero, who stays on, and come level when left', () => {
    const game = level('⬜⬜⬜⬜⬜🙂\n⬜⬜⬜⚖️\n⬜\n🟩🟩🟩🟩🟩🟩🟩🟩🟩').play('90 -');
    expect(game.hero.grounded).toBe(true);
    expect(game.hero.y).toBeCloseTo(2.1, 0);
    expect(game.play('40 R').until('-', allAtRest).the('seesaw').height).toBeLessThan(0.6);
  });

  it('throw a crate when the hero lands on the other end', () => {
    const game = level(`⬜⬜⬜⬜⬜🙂\n${sky(7)}⬜📦\n⬜⬜⬜⚖️\n⬜\n🟩🟩🟩🟩🟩🟩🟩`);
    expect(game.until('-', (game) => game.the('crate').y < 5.5).progress.tick).toBeLessThan(90);
  });

  it('throw a crate that had come to rest', () => {
    const game = level(
      `⬜⬜⬜⬜⬜⬜🙂\n${'⬜⬜⬜⬜⬜⬜🟩\n'.repeat(8)}⬜📦\n⬜⬜⬜⚖️\n⬜\n🟩🟩🟩🟩🟩🟩🟩`,
    );
    const { y } = game.until('-', allAtRest).play('9 L').the('crate');
    expect(game.until('-', (game) => game.the('crate').y < y - 3).count('creak')).toBe(1);
  });

  it('throw the hero when a boulder lands on the other end', () => {
    const game = level(`⬜🟤\n${sky(7)}⬜⬜⬜⬜⬜🙂\n⬜⬜⬜⚖️\n⬜\n🟩🟩🟩🟩🟩🟩🟩`).play('100 -');
    expect(game.peak).toBeLessThan(6);
  });
});

describe('bridges', () => {
  const bridge = () => level('🙂\n🟩🔗🔗🔗🔗🔗🔗🔗🔗🟩🟩\n⬜\n⬜');

  it('sag under the hero, and spring back', () => {
    const game = bridge()
      .until('R', ({ hero }) => hero.x > 4.7)
      .play('120 -');
    expect(game.hero.y).toBeCloseTo(1.7, 0);
    const loaded = game.all('plank')[4].y;
    expect(game.play('60 R').until('-', allAtRest).all('plank')[4].y).toBeLessThan(loaded - 0.25);
  });

  it('are run across without a stumble', () => {
    const game = bridge().play('60 -, 8 R');
    while (game.hero.x < 10)
      expect(game.play('1 R').hero).toMatchObject({ vx: 8.6, grounded: true });
  });

  it('hold a crate', () => {
    const game = level('🙂⬜⬜📦\n🟩🔗🔗🔗🔗🔗🟩\n⬜\n⬜').until('-', allAtRest);
    expect(game.the('crate').y).toBeCloseTo(1.5, 0);
  });
});
