import { describe, expect, it } from 'vitest';
import { level, sky } from '../playground.ts';

const field = () => level(`🙂\n${'🟩'.repeat(40)}`);
const airborne = ({ hero }) => !hero.grounded;
const landed = ({ hero }) => hero.grounded;

describe('running', () => {
  it('reaches a top speed of 8 to 10 within 0.15 s, and stops as quickly', () => {
    const game = field().play('9 R');
    const { vx } = game.hero;
    expect(vx).toBeGreaterThanOrEqual(8);
    expect(vx).toBeLessThanOrEqual(10);
    expect(game.play('60 R').hero.vx).toBe(vx);
    expect(game.play('9 -').hero.vx).toBe(0);
  });

  it('fits a one-tile corridor and a one-tile hole', () => {
    const game = level(`
      ⬜🟩🟩🟩🟩
      🙂⬜⬜⬜🟩
      🟩🟩🟩⬜🟩
      🟩🟩🟩⬜🟩
      🟩🟩🟩🟩🟩`).play('90 R');
    expect(game.hero.y).toBeCloseTo(4);
  });

  it('keeps its speed and its footing over seams', () => {
    const game = level(`🙂\n${'🟩🟫🧱🟩🟩'.repeat(8)}`).play('9 R');
    const { vx } = game.hero;
    for (let tick = 0; tick < 200; tick++) {
      expect(game.play('1 R').hero).toMatchObject({ vx, grounded: true });
    }
  });
});

describe('jumping', () => {
  it('rises 3.25 to 3.7 tiles when held', () => {
    const rise = 1 - field().play('60 J').peak;
    expect(rise).toBeGreaterThan(3.25);
    expect(rise).toBeLessThan(3.7);
  });

  it.each([1, 2, 3, 4])('rises over 1 tile and under 1.6 for a tap of %i ticks', (ticks) => {
    const rise = 1 - field().play(`${ticks} J, 60 -`).peak;
    expect(rise).toBeGreaterThan(1);
    expect(rise).toBeLessThan(1.6);
  });

  it('hangs at the apex while held', () => {
    const pullWhen = (game) => -game.hero.vy + game.play('1 J').hero.vy;
    const rising = pullWhen(field().play('5 J'));
    const atApex = pullWhen(
      field()
        .play('5 J')
        .until('J', ({ hero }) => hero.vy > -1),
    );
    expect(atApex).toBeCloseTo(rising / 2);
  });

  const clears = (gap, jumpTick) => {
    const game = level(`🙂\n🟩🟩🟩🟩${'⬜'.repeat(gap)}🟩🟩🟩`).play(`${jumpTick} R, 44 RJ`);
    game.play('1 R, 30 RJ, 20 R');
    return game.progress.deaths === 0 && game.hero.grounded;
  };
  const winningTicks = (gap) => [...Array(45).keys()].filter((tick) => clears(gap, tick));

  it('clears a 5-tile gap with time to spare', () => {
    expect(winningTicks(5).length).toBeGreaterThan(12);
  });

  it('never clears an 8-tile gap', () => {
    expect(winningTicks(8)).toEqual([]);
  });

  it('falls no faster than a top speed', () => {
    const game = level(`🙂\n${sky(60)}🟩`);
    expect(game.play('40 -').hero.vy).toBe(game.play('60 -').hero.vy);
    expect(game.hero.vy).toBeGreaterThan(10);
  });

  it('does not jump again while held', () => {
    expect(field().play('200 J').count('jump')).toBe(1);
  });
});

describe('forgiveness', () => {
  it.each([
    [6, 1],
    [7, 0],
  ])('a press %i ticks after leaving a ledge gives %i jump', (ticks, jumps) => {
    const game = level(`🙂\n🟩🟩⬜⬜⬜⬜⬜⬜\n${sky(5)}`).until('R', airborne);
    expect(game.play(`${ticks - 1} R, 1 RJ`).count('jump')).toBe(jumps);
  });

  it.each([
    [6, 1],
    [7, 0],
  ])('a press %i ticks before landing gives %i jump', (ticks, jumps) => {
    const drop = () => level(`🙂\n${sky(4)}🟩`);
    const landing = drop().until('-', landed).progress.tick;
    expect(
      drop()
        .play(`${landing - ticks - 1} -, 1 J, 20 -`)
        .count('jump'),
    ).toBe(jumps);
  });

  it('slides a head round a corner that it only clips', () => {
    const underCorner = (x) =>
      level(`⬜⬜🟩\n⬜⬜⬜\n⬜🙂⬜\n🟩🟩🟩`)
        .until('R', ({ hero }) => hero.x > x)
        .play('10 -, 30 J');
    expect(underCorner(1.6).peak).toBeLessThan(0);
    expect(underCorner(2).peak).toBeCloseTo(1.9);
  });
});

describe('walls', () => {
  const tower = (row) => `${`${row}\n`.repeat(14)}`;

  it('slow a fall while held against', () => {
    const game = level(`🙂🟩\n${tower('⬜🟩')}🟩🟩`).play('60 R');
    expect(game.hero.state).toBe('wall-slide');
    expect(game.hero.vy).toBeLessThan(5);
  });

  it.each([1, 2, 3, 4])('can be climbed in a shaft %i wide', (width) => {
    const gap = '⬜'.repeat(width - 1);
    const game = level(`${tower(`🟩⬜${gap}🟩`)}🟩🙂${gap}🟩\n${'🟩'.repeat(width + 2)}`).play(
      '12 RJ',
    );
    for (const way of 'RLRLRLRLRLRL') {
      const wallX = way === 'R' ? width + 0.6 : 1.4;
      const atWall = ({ hero }) => (way === 'R' ? hero.x > wallX : hero.x < wallX);
      game.until(`${way}J`, atWall).play(`1 ${way}, 14 ${way === 'R' ? 'L' : 'R'}J`);
      if (game.peak < 1) break;
    }
    expect(game.peak).toBeLessThan(1);
  });

  it('cannot be climbed alone: a wall jump comes back to the wall no higher than it left', () => {
    for (let held = 1; held < 45; held++) {
      const game = level(`${'⬜'.repeat(7)}🙂🟩\n${tower(`${'⬜'.repeat(8)}🟩`)}`).play('15 R');
      const { x, y } = game.hero;
      game.play('1 RJ');
      expect(game.count('wall-jump')).toBe(1);
      for (let tick = 1; tick < 4 || game.hero.x < x - 0.2; tick++)
        game.play(tick < held ? '1 RJ' : '1 R');
      expect(game.hero.y).toBeGreaterThan(y);
    }
  });

  it.each([
    ["the level's side", '🙂'],
    ['ice', '🧊🙂'],
  ])('give no jump when they are %s', (_, top) => {
    const game = level(`${top}\n${tower(top === '🙂' ? '⬜' : '🧊')}`).play('20 L, 1 LJ');
    expect(game.count('wall-jump')).toBe(0);
  });
});

describe('one-way platforms', () => {
  it('are jumped up through and landed on', () => {
    expect(level('🟫\n⬜\n🙂\n🟩').play('60 J').hero).toMatchObject({ y: 0, grounded: true });
  });

  it.each([1, 3, 60])('drop exactly one layer for down and jump held %i ticks', (ticks) => {
    const game = level('🙂\n🟫\n🟫\n🟫\n🟩').play(`${ticks} DJ, 60 -`);
    expect(game.hero.y).toBeCloseTo(2);
    expect(game.peak).toBe(1);
  });

  it('leave down and jump an ordinary jump on solid ground', () => {
    expect(field().play('5 DJ').count('jump')).toBe(1);
  });
});
