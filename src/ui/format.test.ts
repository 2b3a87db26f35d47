import { expect, it } from 'vitest';
import { fileStem, formatDifference, formatTime } from './format.ts';

it.each([
  [0, '0:00.00'],
  [741, '0:12.35'],
  [3599, '0:59.98'],
  [3600, '1:00.00'],
  [216_060, '1:00:01.00'],
])('shows %i ticks as %s', (ticks, text) => {
  expect(formatTime(ticks)).toBe(text);
});

it('signs a difference', () => {
  expect([75, -24, 0].map(formatDifference)).toEqual(['+1.25', '−0.40', '+0.00']);
});

it("makes a file name of a level's name", () => {
  expect(['../Été: à deux?', '🙂'].map(fileStem)).toEqual(['été-à-deux', 'level']);
});
