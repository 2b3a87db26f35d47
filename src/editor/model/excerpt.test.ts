import { expect, it } from 'vitest';
import { levelOf } from '../test-levels.ts';
import { excerpt } from './excerpt.ts';

it('keeps what is in view where it is, and blanks what is far off', () => {
  const [row = []] = excerpt(levelOf('🙂' + '🟡'.repeat(999)), { left: 480.5, right: 520.5 }).rows;
  expect([0, 480, 520, 999].map((x) => row[x])).toEqual(['⬜', '🟡', '🟡', '⬜']);
});
