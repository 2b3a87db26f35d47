import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { CATALOGUE } from '../src/game/catalogue.ts';
import { readLevel } from '../src/level/read.ts';
import { writeCode } from '../src/share/code.ts';
import { DIST, gameUrlOn, PORT } from './support/addresses.ts';
import { Game, openGame } from './support/game.ts';
import { PLAYGROUND, startAttempt } from './support/playing.ts';
import { expect, test } from './support/test.ts';

const ENGINE = '**/assets/engine-*.js';

/** Returns the function that lets the engine's code arrive. */
async function holdEngine(page: Page): Promise<() => void> {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(ENGINE, (route) => released.then(() => route.continue()));
  return release;
}

test('the splash names what failed to load, and retries', async ({ page, problems }) => {
  problems.allow(/503/);
  await page.route('**/1-first-steps.bw.gz', (route) => route.fulfill({ status: 503 }));
  await page.goto(gameUrlOn(PORT));
  const game = new Game(page);
  await expect(page.getByRole('alert')).toContainText('levels/meadow/1-first-steps.bw');
  await game.screen('splash');

  await game.button('Skip').click();
  await game.button('Play').click();
  await expect(page.getByRole('alertdialog')).toContainText('1-first-steps.bw');
  await page.unrouteAll();
  await game.button('Retry').click();
  await game.screen('game');
});

test('Esc skips the splash, and so does a dropped level', async ({ page }) => {
  await page.route('**/1-first-steps.run', () => {});
  const game = await openGame(page, { screen: 'splash' });
  await expect(game.button('Skip')).toBeFocused();
  await page.keyboard.press('Escape');
  await game.screen('menu');

  await game.reload('splash');
  await expect(game.button('Skip')).toBeFocused();
  await game.playLevel(PLAYGROUND);
});

test("the page offers a retry when the game's code does not arrive", async ({ page, problems }) => {
  problems.allow(/503/);
  await page.route('**/assets/index-*.js', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto(gameUrlOn(PORT));
  await expect(page.getByRole('alert')).toContainText(/Could not load .*index-/);
  const game = new Game(page);
  await game.button('Retry').click();
  await game.screen('menu');
});

test("the page says so when the game's code cannot run", async ({ page, problems }) => {
  problems.allow(/planted bug/);
  const broken = { contentType: 'text/javascript', body: 'throw new Error("planted bug")' };
  await page.route('**/assets/index-*.js', (route) => route.fulfill(broken));
  await page.goto(gameUrlOn(PORT));
  await expect(page.getByRole('alert')).toContainText('planted bug');
});

test('the menu works before the engine arrives, and is not disturbed by it', async ({ page }) => {
  const release = await holdEngine(page);
  const game = await openGame(page);
  await expect(game.button('Play')).toBeFocused();
  await game.button('Open').click();
  await page.getByRole('textbox').fill('half a co');
  await expect(page.locator('canvas')).toHaveCount(0);

  release();
  // The canvas is fitted to the window once the menu's scene draws its level.
  await expect(page.locator('canvas')).toHaveAttribute('width', /^\d{3,}$/);
  await page.keyboard.type('de');
  await expect(page.getByRole('textbox')).toHaveValue('half a code');
});

test('Play waits for the engine, and the wait can be cancelled', async ({ page }) => {
  const release = await holdEngine(page);
  const game = await openGame(page);
  await game.button('Settings').dblclick();
  await game.button('Cancel').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await game.button('Play').click();
  await expect(page.getByRole('dialog')).toContainText('Loading');

  release();
  await startAttempt(game);
  await expect(page.locator('.screen')).toHaveCount(1);
});

test('Play offers a retry when the engine does not arrive', async ({ page, problems }) => {
  problems.allow(/503/);
  await page.route(ENGINE, (route) => route.fulfill({ status: 503 }));
  const game = await openGame(page);
  await game.button('Play').click();
  await expect(page.getByRole('alertdialog')).toContainText('Could not load');
  await page.unrouteAll();
  await Promise.all([page.waitForEvent('load'), game.button('Retry').click()]);
  await game.button('Play').click();
  await game.screen('game');
});

test('a link outlives an engine that does not arrive', async ({ page, problems }) => {
  problems.allow(/503/);
  await page.route(ENGINE, (route) => route.fulfill({ status: 503 }));
  const { level } = readLevel(PLAYGROUND, CATALOGUE);
  const game = await openGame(page, { hash: `#${writeCode({ level })}` });
  await game.button('Play').click();
  await expect(page.getByRole('alertdialog')).toContainText('Could not load');
  await page.unrouteAll();
  await game.button('Retry').click();
  await game.screen('game');
});

test('offline, Retry keeps the game until the page can be had', async ({
  game,
  context,
  problems,
}) => {
  problems.allow(/DISCONNECTED/);
  await game.playLevel(PLAYGROUND);
  await game.page.keyboard.press('Escape');
  await context.setOffline(true);
  await game.button('Share').click();
  await game.button('Retry').click();
  await expect(game.frame.getByText('Still no connection')).toBeVisible();
  await game.screen('pause');
  await context.setOffline(false);
  await game.button('Retry').click();
  await game.screen('menu');
});

test('the page explains a file on disk, and a browser that is too old', async ({
  page,
  problems,
}) => {
  problems.allow(/CORS|ERR_FAILED/);
  await page.goto(pathToFileURL(`${DIST}/index.html`).href);
  await expect(page.getByRole('alert')).toContainText('from a file on disk');

  await page.addInitScript('delete Array.prototype.toSorted');
  await page.goto(gameUrlOn(PORT));
  await expect(page.getByRole('alert')).toContainText('too old');
  await expect(page.getByRole('button')).toHaveCount(0);
});
