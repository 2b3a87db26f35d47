import { expect, it } from 'vitest';
import { nearest } from './nearest.ts';

const box = (left: number, top: number, width = 9) => ({
  left,
  top,
  right: left + width,
  bottom: top + 9,
});
// 0 0 0
// 1 2 3
// 4   5
const boxes = [box(0, 0, 29), box(0, 10), box(10, 10), box(20, 10), box(0, 20), box(20, 20)];

it.each([
  [0, 'down', 2],
  [3, 'up', 0],
  [1, 'right', 2],
  [3, 'left', 2],
  [3, 'down', 5],
  [4, 'down', -1],
  [0, 'left', -1],
] as const)('steps from %i %s to %i', (from, direction, to) => {
  expect(nearest(boxes[from], boxes, direction)).toBe(to);
});

it('keeps to its row when a box in the next row overlaps it', () => {
  expect(nearest(box(0, 10, 100), [box(60, 0, 100), box(101, 10, 100)], 'right')).toBe(1);
});
