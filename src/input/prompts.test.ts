import { expect, it } from 'vitest';
import { splitPrompts } from './prompts.ts';

it('finds the buttons that a sign names', () => {
  expect(splitPrompts('{move} and {jump}!')).toEqual([['left', 'right'], ' and ', ['jump'], '!']);
});

it('leaves other braces as text', () => {
  expect(splitPrompts('{fly} {constructor} {jump').join('')).toBe('{fly} {constructor} {jump');
});
