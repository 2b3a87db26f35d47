import { readFileSync } from 'node:fs';
import { median, type Figure } from '../figure.ts';
import { holdPad } from './frames.ts';
import type { Lab } from './lab.ts';

const VISITS = 7;
const FIRST_RUN = 'public/levels/meadow/1-first-steps.run';

export async function benchOpening(lab: Lab): Promise<Figure[]> {
  const menu: number[] = [];
  const bare: number[] = [];
  for (let visit = 0; visit < VISITS; visit++) {
    menu.push(await lab.withGame(({ page }) => page.evaluate(() => probe.opened.menu ?? NaN)));
    const firstFrame = (): number => probe.frames.find(({ quads }) => quads > 0)?.end ?? NaN;
    bare.push(await lab.withBareScene(50, undefined, (page) => page.evaluate(firstFrame)));
  }
  const measured = `${median(menu).toFixed(0)} ms, ${(median(menu) / median(bare)).toFixed(2)}× bare`;
  return [{ what: 'open to a usable menu', measured, target: '1.5×' }];
}

/** Wins the first level, goes on to the next, restarts that a few times, and pauses it. */
export function benchWaits(lab: Lab): Promise<Figure[]> {
  return lab.withGame(async (game) => {
    const { page } = game;
    await holdPad(game, readFileSync(FIRST_RUN, 'utf8'));
    await game.button('Play').click();
    await page.waitForFunction(() => probe.opened.victory, undefined, {
      timeout: 120_000,
      polling: 500,
    });
    await page.waitForTimeout(2000);
    const next = await game
      .button('Next')
      .evaluate((button: HTMLElement) => probe.timeUntilDrawn(() => button.click(), 'game'));

    const restarts: number[] = [];
    while (restarts.length < VISITS) {
      await page.waitForTimeout(800);
      const press = (): Promise<number> =>
        probe.timeUntilDrawn(() => {
          document.body.dispatchEvent(
            new KeyboardEvent('keydown', { code: 'KeyR', bubbles: true }),
          );
        }, 'game');
      restarts.push(await page.evaluate(press));
    }

    await page.evaluate(() => void (navigator.getGamepads = () => []));
    await game.screen('pause');
    const idle = async (what: string): Promise<Figure> => {
      const share = await shareOfACore(lab, () => page.waitForTimeout(4000));
      return { what, measured: `${(share * 100).toFixed(1)}% of a core`, target: 'nearly none' };
    };
    const withMusic = await idle('paused, with the music playing');
    await game.button('Settings').click();
    await page.getByLabel('Mute').click();
    await game.button('Back').click();
    return [
      { what: 'next level', measured: `${next.toFixed(0)} ms`, target: '100 ms' },
      { what: 'restart', measured: `${median(restarts).toFixed(0)} ms`, target: '100 ms' },
      withMusic,
      await idle('paused and muted'),
    ];
  });
}

/** Over the second of two waits: the first lets the screen's own animation end. */
async function shareOfACore({ browser }: Lab, wait: () => Promise<void>): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const cpuSeconds = async (): Promise<number> => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  };
  await wait();
  const [before, start] = [await cpuSeconds(), performance.now()];
  await wait();
  return (((await cpuSeconds()) - before) * 1000) / (performance.now() - start);
}
