import { readTranslations } from '../scripts/translations/files.ts';
import { gameUrlOn, PORT } from './support/addresses.ts';
import { Game, openGame } from './support/game.ts';
import { expect, test } from './support/test.ts';

const [de, ja] = [readTranslations('de'), readTranslations('ja')];

test.use({ locale: 'de-AT' });

test("the game opens in the browser's language, and changes it mid-level", async ({ page }) => {
  await page.addInitScript(() => {
    const seen = new Set();
    Object.assign(window, { seen });
    const note = () => document.querySelectorAll('button').forEach((it) => seen.add(it.innerText));
    new MutationObserver(note).observe(document, { subtree: true, childList: true });
  });
  const game = await openGame(page);
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  const seen = await page.evaluate('[...seen]');
  expect(seen).toContain(de.menu.Play);
  expect(seen).not.toContain('Play');
  expect(seen).not.toContain('Skip');

  await game.button(de.menu.Play).click();
  await expect(page.getByRole('heading', { name: de.campaign['First Steps'] })).toBeVisible();
  await game.button(de.game.Pause).click();
  await game.button(de.pause.Settings).click();
  await page.getByRole('combobox', { name: de.settings.Language }).selectOption('ja');
  await expect(page.locator('html')).toHaveAttribute('lang', 'ja');
  await game.button(ja.common.Back).click();
  await game.button(ja.pause.Resume).click();
  await expect(page.getByRole('heading', { name: ja.campaign['First Steps'] })).toBeVisible();
  await expect(page.getByText(`${ja.campaign.Meadow} 1`)).toBeVisible();

  await game.reload();
  await expect(game.button(ja.menu.Settings)).toBeVisible();
  await game.button(ja.menu.Editor).click();
  await game.screen('editor');
  await game.button(ja.names.Ground).hover();
  const help = ja.help['Solid. Its walls can be slid down and jumped from.'];
  await expect(page.getByText(`${ja.names.Ground}: ${help}`)).toBeVisible();
  await game.button(ja.common.Menu).click();
  await game.screen('menu');

  // A maker's words stay as they are, even where they are also ours.
  await game.playLevel('name: First Steps\n🙂⬜🏁\n🟩🟩🟩');
  await expect(page.getByRole('heading', { name: 'First Steps' })).toBeVisible();
});

test('a language that does not arrive leaves English, and an old browser is told in its own', async ({
  page,
  problems,
}) => {
  problems.allow(/assets\/de-|ERR_FAILED/);
  await page.route('**/assets/de-*', (route) => route.abort());
  await page.goto(gameUrlOn(PORT));
  await expect(page.getByRole('alertdialog', { name: 'Loading failed' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(new Game(page).button('Play')).toBeVisible();

  await page.addInitScript('delete Array.prototype.toSorted');
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('zu alt');
});
