import { expect, it } from 'vitest';
import { levelOf, linesOf } from '../test-levels.ts';
import { withStartAt } from './footing.ts';

const level = levelOf('🙂⬜🟩🟩', '🟩🟡⬜🟩', '🟩🟩🟩🟩');

it('starts above the ground and things at the cursor, or else below them', () => {
  expect(linesOf(withStartAt(level, { x: 1, y: 2 }))[0]).toBe('⬜🙂🟩🟩');
  expect(linesOf(withStartAt(level, { x: 2, y: 0 }))[1]).toBe('🟩🟡🙂🟩');
});

it('starts as usual if the column is full', () => {
  expect(withStartAt(level, { x: 3, y: 1 })).toBe(level);
});
