// A sample of `npm run check:audio`, which measures every tune, run and effect.
import { expect, test, type Page } from '@playwright/test';
import { installMeter } from '../scripts/audio/install-meter.ts';
import { breachesOf } from '../scripts/audio/limits.ts';
import { casesIn } from '../scripts/engines/cases.ts';
import type { MusicMixName } from '../src/audio/music/mixes.ts';
import { DEFAULT_VOLUMES } from '../src/audio/volumes.ts';

const SECONDS = 20;

let page: Page;

test.beforeAll(async ({ browser }) => {
  page = await browser.newPage();
  await installMeter(page);
});
test.afterAll(() => page.close());

for (const name of ['first-steps', 'the-deep-end', 'the-emperor']) {
  test(`${name} plays at the target loudness, with effects clear of the music`, async () => {
    const played = casesIn('public/levels').find((one) => one.name.endsWith(name));
    if (!played) throw new Error(`The campaign has no ${name}.`);
    const measured = await page.evaluate((args) => window.meter.play(...args), [
      played,
      SECONDS,
    ] as const);
    expect(breachesOf(name, measured)).toEqual([]);
  });
}

test('everything at once, at full volume, stays under the peak limit', async () => {
  const measured = await page.evaluate(() => window.meter.worstCase(1.5));
  expect(breachesOf('the worst case', measured)).toEqual([]);
});

test('a saved volume keeps its meaning: half a slider is 12 dB down', async () => {
  const loudnessAt = (change: object) =>
    page.evaluate((volumes) => window.meter.excerpt('frost', {}, volumes), {
      ...DEFAULT_VOLUMES,
      ...change,
    });
  const usual = await loudnessAt({ master: 0.8, music: 0.7 });
  expect((await loudnessAt({ master: 0.4 })) - usual).toBeCloseTo(-12.04, 1);
  expect((await loudnessAt({ music: 0.35 })) - usual).toBeCloseTo(-12.04, 1);
});

test('a tune thins under water and in a secret, and swells in a chase', async () => {
  const loudnessIn = (mix: MusicMixName) =>
    page.evaluate((name) => window.meter.excerpt('meadow', { mix: name }), mix);
  const usual = await loudnessIn('normal');
  expect(await loudnessIn('underwater')).toBeLessThan(usual - 2);
  expect(await loudnessIn('secret')).toBeLessThan(usual - 2);
  expect(await loudnessIn('chase')).toBeGreaterThan(usual + 1);
});
