import type { Page } from '@playwright/test';
import type { Figure } from '../figure.ts';
import type { BenchHarness } from './harness.ts';

const WATCH_MS = 8000;
/** By then a pause's music has faded out. */
const RESTED_MS = 20_000;

/** Of all the browser's processes together. */
async function shareOfACore(
  { browser }: BenchHarness,
  page: Page,
  afterMs = 3000,
): Promise<string> {
  const session = await browser.newBrowserCDPSession();
  const cpuSeconds = async (): Promise<number> => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  };
  await page.waitForTimeout(afterMs);
  const [before, start] = [await cpuSeconds(), performance.now()];
  await page.waitForTimeout(WATCH_MS);
  const share = (((await cpuSeconds()) - before) * 1000) / (performance.now() - start);
  return `${(share * 100).toFixed(1)}% of a core`;
}

/** A driven browser never really hides a tab, so the page is only told that it has. */
function hide(): void {
  Object.defineProperty(document, 'hidden', { value: true });
  document.dispatchEvent(new Event('visibilitychange'));
}

export function benchIdle(harness: BenchHarness): Promise<Figure[]> {
  return harness.withGame(async (game) => {
    const { page } = game;
    const target = 'nearly none';
    await game.button('Play').click();
    await game.button('Pause').click();
    const figures: Figure[] = [
      { what: 'just paused, with the music playing', measured: await shareOfACore(harness, page) },
      { what: 'left paused', measured: await shareOfACore(harness, page, RESTED_MS), target },
    ];
    await game.button('Resume').click();
    await game.screen('game');
    await page.evaluate(hide);
    figures.push({ what: 'hidden', measured: await shareOfACore(harness, page), target });
    await page.goto('about:blank');
    return [...figures, { what: 'a blank page', measured: await shareOfACore(harness, page) }];
  });
}
