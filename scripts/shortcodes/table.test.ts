import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { TABLE_FILE, writeTable } from './table.ts';

it('the table of shortcodes is up to date (npm run shortcodes)', () => {
  expect(readFileSync(TABLE_FILE, 'utf8')).toBe(writeTable());
});
