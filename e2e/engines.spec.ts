import { expect, test } from '@playwright/test';
import { replayCases } from '../scripts/engines/replay-cases.ts';
import { scriptFor } from '../scripts/engines/script.ts';
import { engineCases } from '../scripts/engines/trials.ts';

test('every run ends in the same state in Chromium as in Node', async ({ page }) => {
  const cases = engineCases();
  expect(await page.evaluate(await scriptFor(cases))).toEqual(replayCases(cases));
});
