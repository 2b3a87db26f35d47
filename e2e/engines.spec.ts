import { expect, test } from '@playwright/test';
import { everyCase } from '../scripts/engines/cases.ts';
import { replayCases } from '../scripts/engines/replay-cases.ts';
import { scriptFor } from '../scripts/engines/script.ts';

test('every run ends in the same state in Chromium as in Node', async ({ page }) => {
  const cases = everyCase();
  expect(await page.evaluate(await scriptFor(cases))).toEqual(replayCases(cases));
});
