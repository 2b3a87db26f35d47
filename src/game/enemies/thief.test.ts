import { expect, it } from 'vitest';
import { holding, level, onFloor, sky } from '../playground.ts';

const robbed = (text, options?) => holding(text, options).waitFor('pennant', 'stolen');
const isBack = (game) => game.the('pennant').state === 'carried';
const ROAD = onFloor('⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🙂🎏⬜⬜⬜🦝');

it('ignores a hero with no pennant, and does no harm', () => {
  const game = level(onFloor('🙂⬜⬜🦝')).play('100 -, 40 R');
  expect([game.count('warn'), game.progress.deaths]).toEqual([0, 0]);
});

it('warns, then takes the pennant from the hand, and a recall only tugs at it', () => {
  const game = robbed(ROAD).play('40 -, 1 T, 20 -');
  expect(game.cues.filter((cue) => ['warn', 'steal', 'tug'].includes(cue)).slice(0, 3)).toEqual([
    'warn',
    'steal',
    'tug',
  ]);
  expect(game.the('pennant')).toMatchObject({ state: 'stolen' });
  expect(game.the('pennant').x).toBeCloseTo(game.the('thief').x, 0);
});

it('catches a throw', () => {
  expect(holding(ROAD).play('1 T, 15 -').the('pennant').state).toBe('stolen');
});

it('takes a planted pennant off its plate', () => {
  const game = holding(onFloor('🙂🎏⬜⬜⬜🦝')).play('1 DT').waitFor('pennant', 'planted');
  expect(game.waitFor('pennant', 'stolen').count('steal')).toBe(1);
});

it('waits for a hero who falls behind, and gives the pennant up when touched', () => {
  const game = robbed(ROAD)
    .waitFor('thief', 'taunt')
    .until('L', (game) => game.count('stun'));
  expect(game.progress.tick).toBeLessThan(360);
  expect(game.play('20 -').the('pennant').state).toBe('carried');
});

it('jumps a low wall and a narrow gap, and cowers at a wide one', () => {
  const game = holding(`${sky(5)}🙂🎏⬜🦝⬜⬜🟩${'⬜'.repeat(17)}\n${'🟩'.repeat(11)}⬜⬜🟩🟩🟩🟩`);
  game.play('1 T, 10 -, 8 R, 20 RJ').until('R', ({ hero }) => hero.x > 10);
  expect(game.waitFor('thief', 'cower').the('thief').x).toBeGreaterThan(16);
});

it('tires and lets go if it cannot be reached', () => {
  const game = robbed(ROAD).play('590 -');
  expect(isBack(game)).toBe(false);
  expect(isBack(game.play('60 -'))).toBe(true);
});

it('even when it has been left asleep, far behind', () => {
  const game = robbed(`⬜🙂🎏⬜⬜🦝\n${'🟩'.repeat(120)}`);
  expect(game.until('R', isBack).hero.x).toBeGreaterThan(60);
});

it('loses the pennant if the hero dies, or if it falls into a pit itself', () => {
  expect(isBack(robbed(ROAD).play('1 K, 40 -'))).toBe(true);
  const game = holding(`🙂🎏⬜⬜⬜🦝⬜\n🟩🟩🟩⬜⬜🧱⬜\n⬜`)
    .play('1 T')
    .waitFor('pennant', 'stolen');
  expect(game.until('-', isBack).all('thief')).toEqual([]);
  expect(game.progress.tick).toBeLessThan(200);
});

it('robs one of two heroes, and the other can catch it', () => {
  const game = level(ROAD, { players: 2 }).play('10 R L, 70 - L').waitFor('pennant', 'stolen');
  game.until('- R', (game) => game.count('stun'));
  expect(isBack(game.play('40 -'))).toBe(true);
});
