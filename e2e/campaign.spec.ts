import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { Game, openGame } from './support/game.ts';
import { HeldClock } from './support/held-clock.ts';
import { clockOf, downloadFrom, holdsIn, SPRINT, winSprint } from './support/playing.ts';
import { expect, test } from './support/test.ts';

const FIRST_RUN = readFileSync('public/levels/meadow/1-first-steps.run', 'utf8');
const MANIFEST = JSON.parse(readFileSync('public/levels/pack.json', 'utf8'));
const LEVELS = MANIFEST.worlds.flatMap(({ levels }) => levels);
const pathOf = (levels) => levels.filter(({ from }) => !from);
const LAST_WORLD = MANIFEST.worlds.at(-1);

/** For tests of the way through the campaign, and not of its levels. */
async function openWithShortLevels(page: Page): Promise<Game> {
  await page.route('**/levels/*/*.bw.gz', (route) => route.fulfill({ body: SPRINT }));
  const clock = await HeldClock.install(page);
  const game = await openGame(page);
  await clock.race();
  return game;
}

test('splash, menu, game and victory, by keyboard alone', async ({ page }) => {
  const clock = await HeldClock.install(page);
  const game = await openGame(page);
  await expect(game.button('Play')).toBeFocused();
  await page.keyboard.press('Enter');
  await game.screen('game');
  await expect(page.getByText(MANIFEST.story[1])).toBeAttached();

  await clock.type(FIRST_RUN);
  await clock.pass(90);
  await game.screen('victory');
  await expect(page.getByRole('img', { name: 'Gold medal', exact: true })).toBeVisible();
  await expect(page.getByRole('term')).toContainText(['Time', 'Coins', 'Deaths']);
  await expect(game.button('Next')).toBeFocused();
  expect(holdsIn(await downloadFrom(game, 'Save run'))).toEqual(holdsIn(FIRST_RUN));

  await game.reload();
  await game.button('Continue').click();
  await expect(page.getByText('Meadow 2')).toBeVisible();
});

test('Show me plays the way, and hands the game back where it was', async ({ page }) => {
  const clock = await HeldClock.install(page);
  const game = await openGame(page);
  await game.button('Play').click();
  await game.screen('game');
  await clock.type('6 J');
  await page.keyboard.press('KeyP');
  await game.button('Show me').click();
  await game.screen('replay');
  await page.keyboard.press('Escape');
  await game.screen('game');
  await expect(clockOf(game)).toHaveText('0:00.10');
});

test('the map opens a level when the one before is won or skipped', async ({ page }) => {
  const game = await openWithShortLevels(page);
  await game.button('Levels').click();
  await expect(game.button(/^1: /)).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await expect(game.button(/^2: .*locked/)).toBeFocused();
  await expect(game.button('Play')).toBeDisabled();

  await page.keyboard.press('ArrowLeft');
  await game.button('Skip level').click();
  await game.button(/^2: [^(]*$/).click();
  await game.screen('game');
  await page.keyboard.down('ArrowRight');
  await game.screen('victory');
  await page.keyboard.up('ArrowRight');

  await game.button('Levels').click();
  await expect(game.button(/^3: [^(]*$/)).toBeFocused();
  await game.button(/^2: /).hover();
  await game.button('Watch your best run').click();
  await game.screen('replay');
});

test("a world's speedrun has a split for every level, and the last boss leads to the ending", async ({
  page,
}) => {
  const route = pathOf(LAST_WORLD.levels);
  await page.addInitScript((first) => {
    const data = { levels: {}, opened: [first], seen: [] };
    localStorage['pennant:progress'] ??= JSON.stringify({ version: 2, data });
  }, `${MANIFEST.id}:${route[0].id}`);
  const game = await openWithShortLevels(page);
  await game.button('Speedrun').click();
  await game.button(LAST_WORLD.name).click();
  await game.button('Start').click();
  await game.screen('game');
  await page.keyboard.down('ArrowRight');
  await expect(page.getByRole('timer', { name: 'Total time' })).toBeVisible();
  // A held key repeats. Without that, the dialog of a level that is slow to load would release it.
  await expect(async () => {
    await page.keyboard.down('ArrowRight');
    await expect(page.getByText('New best!')).toBeVisible({ timeout: 1000 });
  }).toPass();
  await page.keyboard.up('ArrowRight');
  await expect(page.getByRole('rowheader')).toHaveCount(route.length);

  await game.button('Back').click();
  await game.button('Levels').click();
  await game.button(LAST_WORLD.name).click();
  await game.button(new RegExp(`^${route.length}: `)).click();
  await game.screen('game');
  await page.keyboard.down('ArrowRight');
  await game.button('Next').click();
  await game.screen('story');
  await expect(page.getByText(LAST_WORLD.story[0])).toBeVisible();
  await game.button('Skip').click();
  await game.screen('results');
  await expect(page.getByRole('row', { name: /Total/ })).toContainText(
    `${route.length}/${LEVELS.length}`,
  );
});

test('a boss gives back a piece of the village, where coins buy a hat that a run then wears', async ({
  page,
}) => {
  const [first] = MANIFEST.worlds;
  const [hat, price] = Object.entries(MANIFEST.shop.hat)[0];
  await page.addInitScript(
    ([boss, coins]) => {
      const levels = {
        [boss]: { best: { ticks: 9999, assisted: false }, gems: 0, coins, skipped: false },
      };
      localStorage['pennant:progress'] ??= JSON.stringify({
        version: 2,
        data: { levels, seen: [] },
      });
    },
    [`${MANIFEST.id}:${pathOf(first.levels).at(-1).id}`, price + 1],
  );
  const game = await openWithShortLevels(page);
  await game.button('Levels').click();
  await game.button('Village').click();
  await expect(page.getByText(first.story[1])).toBeVisible();
  await game.screen('village');

  await game.button(/^Wardrobe/).click();
  await page.getByRole('group', { name: 'Hats' }).getByRole('button').nth(1).focus();
  await page.keyboard.press('Enter');
  await expect(game.button(`Buy for ${price}`)).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status', { name: 'Coins to spend: 1' })).toBeVisible();
  await page.keyboard.press('Escape');
  await game.screen('village');
  await page.keyboard.press('Escape');
  await game.screen('levels');
  await winSprint(game);
  expect(await downloadFrom(game, 'Save run')).toContain(`outfit: hat=${hat}\n`);
});
