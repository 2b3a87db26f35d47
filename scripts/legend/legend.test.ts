import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { LEGEND_PAGE, writeLegend } from './legend.ts';

it('the legend in the docs is up to date (npm run generate)', () => {
  expect(readFileSync(LEGEND_PAGE, 'utf8')).toBe(writeLegend(CATALOGUE));
});
