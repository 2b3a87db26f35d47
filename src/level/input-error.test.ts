import { expect, it } from 'vitest';
import { quote } from './input-error.ts';

it.each(['a', '🐌'])('a quote of %s is marked as cut only past 40 characters', (character) => {
  const most = character.repeat(40);
  expect(quote(most)).toBe(`"${most}"`);
  expect(quote(most + character)).toBe(`"${most}…"`);
});
