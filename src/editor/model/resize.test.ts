import { expect, it } from 'vitest';
import type { Level } from '../../level/level.ts';
import { levelOf, linesOf } from '../test-levels.ts';
import { frameWithEdgeMoved, reframe, type Edge } from './resize.ts';

const moved = (level: Level, edge: Edge, cells: number): Level =>
  reframe(level, frameWithEdgeMoved(level, edge, cells));

it('adds empty cells at the edge that moves, and keeps shapes in place', () => {
  const level = moved(moved(levelOf('shape: 1,1 2,1 2,0', '🙂⬜'), 'left', 1), 'top', 1);
  expect(linesOf(level)).toEqual(['shape: 2,2 3,2 3,1', '⬜⬜⬜', '⬜🙂⬜']);
});

it('crops signs with their words, and shapes, but brings the start inside', () => {
  const level = levelOf('sign: a', 'sign: b', 'shape: 0,1 1,1 1,0', '🙂💬⬜💬');
  expect(linesOf(moved(level, 'left', -2))).toEqual(['sign: b', '🙂💬']);
});

it('forgets a definition whose last cell is cropped, but not one that had none', () => {
  const level = levelOf('define: 🐞 = 🐌 speed=3', 'define: 🐜 = 🐌 speed=4', '🙂🐞');
  expect(linesOf(moved(level, 'right', -1))).toEqual(['define: 🐜 = 🐌 speed=4', '🙂']);
});

it('stops at one cell, and at the limits', () => {
  const level = levelOf('🙂⬜');
  expect(frameWithEdgeMoved(level, 'right', -9).width).toBe(1);
  expect(frameWithEdgeMoved(level, 'left', 5000)).toMatchObject({ x: -1998, width: 2000 });
  expect(frameWithEdgeMoved(level, 'bottom', 5000).height).toBe(500);
});
