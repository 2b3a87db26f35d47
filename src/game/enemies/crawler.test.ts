import { expect, it } from 'vitest';
import { holding, level } from '../playground.ts';

/** The cells that it passes through, in order. */
function pathOf(rows, ticks) {
  const game = level(rows);
  const cells = new Set();
  for (let tick = 0; tick < ticks; tick++) {
    const { x, y } = game.play('1 -').the('crawler');
    cells.add(`${Math.floor(x)},${Math.floor(y - 0.35)}`);
  }
  return [...cells].join(' ');
}

const AWAY = '\n⬜\n⬜⬜⬜⬜🙂\n⬜⬜⬜⬜🟩';

it('goes round the outside of a block', () => {
  expect(pathOf(`⬜🦀\n⬜🟩${AWAY}`, 200)).toBe('1,0 0,0 0,1 0,2 1,2 2,2 2,1 2,0');
});

it('goes round the inside of a room', () => {
  expect(pathOf(`🟩🟩🟩🟩\n🟩⬜⬜🟩\n🟩⬜🦀🟩\n🟩🟩🟩🟩${AWAY}`, 200)).toBe('2,2 1,2 1,1 2,1');
});

it('starts on a ceiling if it has no floor', () => {
  expect(pathOf(`🟩🟩🟩🟩🟩\n⬜🦀${AWAY}`, 60)).toBe('1,1 2,1 3,1');
});

it('goes over a hill', () => {
  expect(pathOf(`⬜⬜↗️↘️⬜🦀\n🟩🟩🟩🟩🟩🟩${AWAY}`, 130)).toMatch(/^5,0 4,0 .*3,-1 2,-1 .*1,0/);
});

it.each([
  ['metal', '🔩🦀⬜🔩\n🟩🟩🟩🟩'],
  ['the ends of a platform', '⬜🦀⬜⬜\n⬜🟫🟫⬜'],
])('turns back at %s', (_, rows) => {
  expect(pathOf(rows + AWAY, 300)).not.toMatch(/,(-1|1|2)/);
});

it('cannot be stomped until the pennant knocks it off its wall', () => {
  expect(level('🙂\n⬜\n🦀\n🟩').play('14 -').progress.deaths).toBe(1);
  const game = holding(
    `define: 🐞 = 🦀 speed=0\n⬜⬜⬜⬜⬜🟩\n🙂🎏⬜⬜🐞🟩\n🟩🟩🟩⬜⬜🟩\n🟩🟩🟩🟩🟩🟩`,
  );
  expect(game.play('1 T, 20 -, 1 T, 20 -').the('crawler').y).toBeCloseTo(3);
  expect(game.until('R', () => game.count('stomp')).progress.deaths).toBe(0);
});
