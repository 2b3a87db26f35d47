import { describe, expect, it } from 'vitest';
import { level, sky } from '../playground.ts';

/** The cells that a thing's middle passes through, in order. */
function cellsVisited(game, kind, ticks) {
  const cells = [];
  for (let tick = 0; tick < ticks; tick++) {
    const { x, y, height } = game.the(kind);
    const cell = `${Math.floor(x)},${Math.floor(y - height / 2)}`;
    const isCentred = Math.hypot(x - Math.floor(x) - 0.5, ((y - height / 2) % 1) - 0.5) < 0.2;
    if (isCentred && cell !== cells.at(-1)) cells.push(cell);
    game.play('1 -');
  }
  return cells.join(' ');
}

const withHero = (rows, header = '') => level(`${header}\n${rows}\n⬜\n⬜\n🙂\n🟩`);

describe('a rider', () => {
  it('turns back at both ends, and takes diagonals', () => {
    const game = withHero('⬜⬜⬜🛤️\n🛤️⚙️🛤️⬜');
    expect(cellsVisited(game, 'saw', 180)).toBe('1,1 2,1 3,0 2,1 1,1 0,1 1,1');
  });

  it.each([
    ['', '0,0 1,0 2,0 2,1 2,2 1,2 0,2 0,1 0,0'],
    ['backwards=true', '0,0 0,1 0,2 1,2 2,2 2,1 2,0 1,0 0,0'],
  ])('goes round a loop: %s', (fields, cells) => {
    const game = withHero('❓🛤️🛤️\n🛤️⬜🛤️\n🛤️🛤️🛤️', `define: ❓ = ⚙️ ${fields}`);
    expect(cellsVisited(game, 'saw', 165)).toBe(cells);
  });

  it('goes straight over a crossing, and past a branch', () => {
    const game = withHero('⬜⬜🛤️⬜⬜⬜\n⚙️🛤️🛤️🛤️🛤️🛤️\n⬜⬜🛤️⬜🛤️⬜');
    expect(cellsVisited(game, 'saw', 120)).toBe('0,1 1,1 2,1 3,1 4,1 5,1');
  });

  it('passes through the cells of another', () => {
    expect(cellsVisited(withHero('⚙️🛤️⚙️🛤️'), 'saw', 80)).toBe('0,0 1,0 2,0 3,0');
  });
});

describe('a mover on a track', () => {
  const BEND = `${sky(2)}⬜⬜⬜⬜⬜🛤️🛤️\n⬜🙂🟡⬜🛤️\n↔️↔️↔️🛤️`;

  it('carries the hero, and what was typed on it, round a bend', () => {
    const game = level(BEND).play('158 -');
    expect(game.hero).toMatchObject({
      x: expect.closeTo(6.5, 1),
      y: expect.closeTo(2, 1),
      grounded: true,
    });
    expect(game.the('coin').x).toBeCloseTo(7.5, 1);
  });

  it('leaves the rail above it where it is', () => {
    const game = level('⬜🛤️\n⬜🛤️⬜⬜🙂\n↕️↕️↕️⬜🟩').play('60 -');
    expect(game.the('lift').y).toBeLessThan(1);
    expect(game.all('track').map(({ y }) => y)).toEqual([1, 2, 3]);
  });

  it('takes a pennant along', () => {
    const game = level('define: ❓ = ↔️ speed=1\n⬜\n🙂🎏⬜⬜❓🛤️🛤️🛤️\n🟩🟩');
    const before = game.play('8 R, 1 J, 1 T, 12 -').the('pennant');
    expect(before.state).toBe('stuck');
    expect(game.play('60 -').the('pennant').x - before.x).toBeCloseTo(1, 1);
  });
});

describe.each([
  ['a track', '❓🛤️🛤️🛤️🛤️'],
  ['no track', '❓⬜⬜⬜⬜'],
])('a channel works a mover with %s', (_, row) => {
  const worked = (powered, trigger = '🔲') =>
    level(
      `define: ❓ = ↔️ channel=1 powered=${powered}\n${row}\n${sky(2)}🙂${trigger}⬜⬜🔺\n🟩🟩🟩🟩🟩`,
    );
  const travelled = (game, holds) => -game.the('mover').x + game.play(holds).the('mover').x;
  const [ON, OFF] = ['8 R, 14 -', '12 L, 14 -'];

  it('run', () => {
    const game = worked('run');
    expect(travelled(game, '40 -')).toBe(0);
    expect(travelled(game, `${ON}, 20 -`)).toBeGreaterThan(0.5);
    expect(travelled(game.play(OFF), '40 -')).toBe(0);
    expect([game.count('motor-start'), game.count('motor-stop')]).toEqual([1, 1]);
  });

  it('stop', () => {
    const game = worked('stop');
    expect(travelled(game, '30 -')).toBeGreaterThan(0.5);
    expect(travelled(game.play(ON), '40 -')).toBe(0);
  });

  it('reverse', () => {
    expect(travelled(worked('reverse').play(`40 -, ${ON}, 12 -`), '15 -')).toBeLessThan(-0.3);
  });

  it('send', () => {
    const game = worked('send');
    expect(game.play(`${ON}, 300 -`).the('mover').x).toBeCloseTo(4.5);
    expect(game.play(`${OFF}, 300 -`).the('mover').x).toBeCloseTo(0.5);
  });

  it('and one that was sent away for good is back after a death', () => {
    const game = worked('send', '🔘').play(`${ON}, 200 -`);
    game.until('R', () => game.count('lose')).play('60 -');
    expect([game.the('mover').x, game.the('switch').state]).toEqual([expect.closeTo(0.5), 'off']);
  });
});

it('a cart with a timed plate aboard waits for the hero after a death', () => {
  const game = level(
    `define: 🛒 = ↔️ channel=1 powered=send distance=2\ndefine: 🟠 = 🔲 seconds=9\n${sky(2)}🙂⬜🟠⬜⬜⬜⬜⬜\n🟩🟩🛒⬜⬜⬜⬜⬜\n🟩🟩🔺🔺🔺🔺🔺🔺`,
  );
  game.until('R', () => game.count('lose'));
  expect(game.count('motor-start')).toBe(1);
  expect(game.play('120 -').the('mover').x).toBeCloseTo(2.5);
});
