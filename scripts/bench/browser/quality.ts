import type { Page } from '@playwright/test';
import type { Figure } from '../figure.ts';
import type { BenchHarness } from './harness.ts';
import { pressPlay } from './opening.ts';

const WATCH_MS = 10_000;
/** The smallest size has settled once it lasts this long. A later try of a larger does not count. */
const HOLD_MS = 3000;

/** Presses Play at once, and describes the level's first ten seconds. */
async function firstSeconds(page: Page): Promise<string> {
  const { level } = await page.evaluate(pressPlay);
  await page.waitForTimeout(WATCH_MS);
  const frames = (await page.evaluate(() => probe.frames)).filter(
    ({ end, width }) => width > 0 && end >= level && end < level + WATCH_MS,
  );
  const changes = frames.filter(({ width }, i) => width !== frames[i - 1]?.width);
  const smallest = Math.min(...changes.map(({ width }) => width));
  const settled = changes.find(
    ({ end, width }, i) =>
      width === smallest && (changes[i + 1]?.end ?? level + WATCH_MS) - end >= HOLD_MS,
  );
  const when = settled ? `after ${((settled.end - level) / 1000).toFixed(1)} s` : 'never';
  const fps = ((frames.length * 1000) / WATCH_MS).toFixed(0);
  return `${fps} fps; settles ${when}; widths ${changes.map(({ width }) => width).join(', ')}`;
}

export function benchQuality(harness: BenchHarness): Promise<Figure[]> {
  return harness.withOpeningGame(async (page) => {
    const first = await firstSeconds(page);
    await page.reload({ waitUntil: 'commit' });
    return [
      { what: 'first ten seconds of a first visit', measured: first, target: 'within 2 s' },
      { what: 'of the next visit', measured: await firstSeconds(page), target: 'at once' },
    ];
  });
}
