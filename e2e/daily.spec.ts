import { audit } from './support/audit.ts';
import { openGame, type Game } from './support/game.ts';
import { HeldClock } from './support/held-clock.ts';
import { downloadFrom } from './support/playing.ts';
import { expect, test } from './support/test.ts';

async function levelHash(game: Game): Promise<string | undefined> {
  return /^level: (\w+)$/m.exec(await downloadFrom(game, 'Save run'))?.[1];
}

test.use({ timezoneId: 'Pacific/Auckland' });

test("the daily level is the UTC date's, and three deaths end it", async ({ page }) => {
  await page.addInitScript(() => {
    // Already the 10th in Auckland.
    const now = Date.parse('2030-03-09T20:00:00Z');
    window.Date = new Proxy(Date, { construct: (Real, [time = now]) => new Real(time) });
  });
  const clock = await HeldClock.install(page);
  const game = await openGame(page);
  await game.button('Daily').click();
  await game.button("Play today's level").click();
  await game.screen('game');
  for (const lives of [3, 2, 1]) {
    await expect(page.getByRole('img', { name: `Lives: ${lives}` })).toBeVisible();
    await clock.type('1 K\n80 -');
  }
  await game.screen('defeat');
  await expect(page.getByLabel('Your result')).toHaveValue(/daily 2030-03-09\n.*🖤🖤🖤/);
  expect(await audit(game)).toEqual([]);
  const todays = await levelHash(game);
  expect(todays).toBeDefined();

  await game.button('Menu').click();
  await game.button('Daily').click();
  await expect(page.getByText('Not won yet')).toBeVisible();
  await page.getByRole('textbox').fill(' 2030-03-09 ');
  await page.keyboard.press('Enter');
  await game.screen('game');
  await page.keyboard.press('Escape');
  expect(await levelHash(game)).toBe(todays);
});
