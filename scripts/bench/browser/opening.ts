import type { Page } from '@playwright/test';
import { median, type Figure } from '../figure.ts';
import type { BenchHarness } from './harness.ts';

const VISITS = 9;

/** Runs in the page: when the menu's buttons have been painted, and Play pressed then has drawn. */
export async function pressPlay(): Promise<{ menu: number; level: number }> {
  const menu = await probe.menuPainted;
  const pressed = performance.now();
  const play = document.querySelector<HTMLElement>('.title-play button');
  return { menu, level: pressed + (await probe.timeUntilDrawn(() => play?.click(), 'game')) };
}

const firstFrame = (page: Page): Promise<number> =>
  page.evaluate(() => probe.frames.find(({ quads }) => quads > 0)?.end ?? NaN);

/** Each visit is a first one, with nothing cached. */
export async function benchOpening(harness: BenchHarness): Promise<Figure[]> {
  const visits: { menu: number; level: number; bare: number }[] = [];
  while (visits.length < VISITS) {
    const times = await harness.withOpeningGame((page) => page.evaluate(pressPlay));
    visits.push({ ...times, bare: await harness.withBareScene(50, undefined, firstFrame) });
  }
  const bare = median(visits.map((visit) => visit.bare));
  const until = (moment: 'menu' | 'level'): string => {
    const ms = median(visits.map((visit) => visit[moment]));
    return `${ms.toFixed(0)} ms, ${(ms / bare).toFixed(2)}× bare`;
  };
  return [
    { what: 'open to a usable menu', measured: until('menu'), target: '1.5×' },
    {
      what: 'open to the first level, with Play pressed at once',
      measured: until('level'),
      target: '1.5×',
    },
  ];
}
