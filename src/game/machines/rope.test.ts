import { describe, expect, it } from 'vitest';
import { level, sky } from '../playground.ts';
import { Pivot } from './links.ts';

const ROPE = `${'⬜'.repeat(8)}🪢\n`;
const overPit = (header = '', options = {}) =>
  level(`${header}\n${ROPE.repeat(5)}🙂🎏${'⬜'.repeat(25)}\n🟩🟩🟩🟩\n${sky(8)}`, options);
const isSwinging = ({ hero }) => hero.state === 'swing';
const caught = () => overPit().play('26 R').until('RJ', isSwinging);
const angleOf = (game) => game.world.read(game.the('rope').entity, Pivot).angle;

function widestIn(game, ticks, buttons = () => '-') {
  const angles = Array.from({ length: ticks }, () => angleOf(game.play(`1 ${buttons(game)}`)));
  return Math.max(...angles.map(Math.abs));
}

describe('a rope', () => {
  it('swings on with the speed of the jump that caught it', () => {
    const game = caught().play('4 -');
    expect(game.hero.vx).toBeGreaterThan(8.6);
    expect(widestIn(game, 40)).toBeGreaterThan(0.6);
  });

  it('throws a jump further than the ground does', () => {
    const game = caught().play('8 R');
    const { x, y } = game.hero;
    game.play('1 RJ').until('RJ', ({ hero }) => hero.y > y);
    expect(game.hero.x - x).toBeGreaterThan(8);
    expect(game.count('grab')).toBe(1);
  });

  it('dies down, and is pumped up again by steering, but never over the top', () => {
    const game = caught().play('1500 -');
    expect(widestIn(game, 120)).toBeLessThan(0.1);
    const along = ({ hero }) => (hero.vx < 0 ? 'L' : 'R');
    expect(widestIn(game, 120, along)).toBeGreaterThan(0.7);
    expect(widestIn(game, 600, along)).toBeLessThan(1.3);
  });

  it('is climbed with up and down, to its ends and no further', () => {
    const game = caught().play('1500 -');
    expect(game.play('90 D').hero).toMatchObject({ y: expect.closeTo(6, 1), state: 'swing' });
    expect(game.play('90 U').hero.y).toBeCloseTo(2.2, 0);
  });

  it('is dropped from with down and jump', () => {
    expect(caught().play('5 -, 1 DJ, 14 D').hero.state).toBe('fall');
  });

  it('rebounds from a wall, and keeps its rider', () => {
    const game = level(`${`${'⬜'.repeat(6)}🪢⬜🟩\n`.repeat(5)}🙂\n🟩🟩🟩\n${sky(3)}`);
    game.play('14 R').until('RJ', isSwinging).play('40 -');
    expect(game.hero.state).toBe('swing');
    expect(game.hero.x).toBeLessThan(7);
  });

  it('is set swinging by the pennant', () => {
    const game = overPit().play('14 R, 6 J, 1 JT');
    expect(widestIn(game, 60)).toBeGreaterThan(0.4);
  });

  it('can sway by itself, for good', () => {
    const game = overPit('define: 🪢 = rope sway=30').play('1000 -');
    expect(widestIn(game, 130)).toBeCloseTo(Math.PI / 6, 1);
  });

  it('holds two', () => {
    const game = overPit('', { players: 2 }).play('26 R R, 40 RJ RJ');
    expect([0, 1].map((player) => game.heroOf(player).state)).toEqual(['swing', 'swing']);
  });
});
