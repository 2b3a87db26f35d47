import { holdsIn, PLAYGROUND } from '../support/playing.ts';
import type { Page } from './page.ts';
import { expect, test } from './test.ts';

const clockOf = (game: Page) =>
  game.evaluate(() => document.querySelector('[role=timer]')?.textContent);

/** The clock on show lags, so its first change may be from earlier ticks. */
async function nextTick(game: Page): Promise<void> {
  await game.screen('game');
  for (let changes = 0; changes < 2; changes++) {
    const before = await clockOf(game);
    await expect.poll(() => clockOf(game)).not.toBe(before);
  }
}

test('a key that is let go after a right-click or a tap of Alt does not stay held', async ({
  real,
  desktop,
}) => {
  const game = await real.open('tab');
  await game.click('Mute');
  await game.paste(PLAYGROUND);
  await game.screen('game');
  const lastHold = async () => {
    await game.screen('pause');
    const saved = await game.evaluate(() => localStorage.getItem('pennant:attempts'));
    return holdsIn(JSON.parse(saved ?? '').data[0].run).at(-1);
  };

  desktop.xdotool('keydown Up');
  await nextTick(game);
  desktop.xdotool('key alt keyup Up');
  await nextTick(game);
  await nextTick(game);
  desktop.xdotool('key p');
  expect(await lastHold(), 'after Alt').toBe('-');

  await game.click('Resume');
  await game.screen('game');
  desktop.xdotool('keydown Up');
  await nextTick(game);
  const windows = desktop.countWindows();
  desktop.xdotool('click 3');
  await expect.poll(() => desktop.countWindows(), "the browser's menu").toBeGreaterThan(windows);
  await game.screen('pause');
  desktop.xdotool('keyup Up key Escape');
  await expect.poll(() => desktop.countWindows()).toBe(windows);
  await game.click('Resume');
  await nextTick(game);
  desktop.xdotool('key p');
  expect(await lastHold(), 'after a right-click').toBe('-');
});

test('a frame has the keys or asks for a click, leaves its host still, and pauses after fullscreen', async ({
  real,
  desktop,
}) => {
  const game = await real.open('frame');
  const host = real.page('host');
  const hasFocus = () => game.evaluate(() => document.hasFocus());
  const hasHint = async () => (await game.text()).includes('Click the game');
  if (real.engine === 'webkit') expect([await hasFocus(), await hasHint()]).toEqual([false, true]);
  await game.click('Settings');
  await game.screen('settings');
  expect([await hasFocus(), await hasHint()]).toEqual([true, false]);

  // With the frame half out of sight, its lower controls are the host's to reveal.
  await host.evaluate(() => void (document.body.style.paddingTop = '40vh'));
  const focused = () =>
    game.evaluate(() =>
      [...document.querySelectorAll('*')].findIndex((each) => each === document.activeElement),
    );
  for (let presses = 0; presses < 7; presses++) {
    const before = await focused();
    desktop.xdotool('key Down');
    await expect.poll(focused).not.toBe(before);
  }
  expect(await host.evaluate(() => scrollY)).toBe(0);
  await host.evaluate(() => void (document.body.style.paddingTop = '0'));

  desktop.xdotool('key Escape');
  await game.click('Fullscreen');
  await expect.poll(() => game.evaluate(() => innerHeight === screen.height)).toBe(true);
  await game.paste(PLAYGROUND);
  await game.screen('game');
  desktop.xdotool('key Escape');
  await expect.poll(() => game.evaluate(() => !document.fullscreenElement)).toBe(true);
  await game.screen('pause');
});
