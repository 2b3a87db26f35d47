import { expect, it } from 'vitest';
import { readRun, writeRun } from './run-text.ts';

it('a run keeps what was worn, even from a later release, and says nothing of the usual look', () => {
  const text = 'rules: 2\noutfit: scarf=ivy hat=not-made-yet\n5 R\n';
  expect(readRun(text).outfit).toEqual({ scarf: 'ivy', hat: 'not-made-yet' });
  expect(writeRun(readRun(text))).toBe(text);
  expect(writeRun({ ...readRun(text), outfit: {} })).toBe('rules: 2\n5 R\n');
});

it.each(['boots=red', 'hat', 'hat=<b>'])('refuses the outfit %s', (outfit) => {
  expect(() => readRun(`outfit: ${outfit}\n5 R`)).toThrow(/Line 1.*scarf, hat or pennant/);
});
