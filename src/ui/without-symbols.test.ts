import { expect, it } from 'vitest';
import { CATALOGUE } from '../game/catalogue.ts';
import { readLevel } from '../level/read.ts';
import { withoutSymbols } from './without-symbols.ts';

it("drops the symbol after a kind's name", () => {
  expect(readLevel('🙂🚪🏁', CATALOGUE).warnings.map(withoutSymbols)).toEqual([
    'The level has no key to work its door.',
  ]);
});

it('keeps a symbol that nothing else names', () => {
  expect(withoutSymbols('Line 3: ignored "nice 👍".')).toBe('Line 3: ignored "nice 👍".');
});
