import type { Game } from '../../../e2e/support/game.ts';
import { levelsOf, mainPath } from '../../../src/campaign/pack.ts';
import { readRun } from '../../../src/replay/run-text.ts';
import { readCampaign } from '../../campaign/read-campaign.ts';
import { caseAt } from '../../engines/cases.ts';
import { median, type Figure } from '../figure.ts';
import { holdPad } from './frames.ts';
import type { BenchHarness } from './harness.ts';

const LEVELS = 5;
const RESTARTS = 7;

const summary = (ms: number[]): string =>
  `median ${median(ms).toFixed(0)} ms, slowest ${Math.max(...ms).toFixed(0)} ms`;

/** Wins the first levels by their proofs, and times each press of Next. */
async function timeNextLevels(game: Game): Promise<number[]> {
  const { page } = game;
  const pack = readCampaign('public/levels', { allowsBadLevels: false, warn: console.warn });
  const [first, ...later] = mainPath(levelsOf(pack)).map(({ file }) =>
    caseAt(`public/levels/${file}`),
  );
  await holdPad(game, first?.run ?? '');
  await game.button('Play').click();
  const times: number[] = [];
  for (const { run } of later.slice(0, LEVELS)) {
    const hasWon = (): boolean => document.body.dataset.screen === 'victory';
    await page.waitForFunction(hasWon, undefined, { timeout: 120_000, polling: 500 });
    await page.waitForTimeout(2000);
    // In one go, as the level just won would use up the pad's next run while it cheers.
    const press = (button: HTMLElement, inputs: number[]): Promise<number> => {
      probe.holdPad(inputs);
      return probe.timeUntilDrawn(() => button.click(), 'game');
    };
    times.push(await game.button('Next').evaluate(press, [...readRun(run).inputs]));
  }
  return times;
}

async function timeRestarts({ page }: Game): Promise<number[]> {
  const press = (): Promise<number> =>
    probe.timeUntilDrawn(() => {
      document.body.dispatchEvent(new KeyboardEvent('keydown', { code: 'KeyR', bubbles: true }));
    }, 'game');
  const times: number[] = [];
  while (times.length < RESTARTS) {
    await page.waitForTimeout(3000);
    times.push(await page.evaluate(press));
  }
  return times;
}

export function benchWaits(harness: BenchHarness): Promise<Figure[]> {
  return harness.withGame(async (game) => [
    { what: 'next level', measured: summary(await timeNextLevels(game)), target: '100 ms' },
    { what: 'restart', measured: summary(await timeRestarts(game)), target: '100 ms' },
  ]);
}
