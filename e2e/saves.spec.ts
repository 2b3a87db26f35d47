import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { audit } from './support/audit.ts';
import { openGame, type Game } from './support/game.ts';
import { downloadFrom, openSettings, SPRINT, winSprint } from './support/playing.ts';
import { expect, test } from './support/test.ts';

const FIXTURE = readFileSync('src/storage/fixtures/version-1.json', 'utf8');

const stored = ({ frame }: Game) => frame.evaluate(() => ({ ...localStorage }));
const notices = ({ frame }: Game) => frame.locator('.toast');
const expectMuted = (game: Game) =>
  expect(game.button('Mute')).toHaveAttribute('aria-pressed', 'true');

function saveWithWin(level: string): string {
  const won = { best: { ticks: 900, assisted: false }, gems: 0, coins: 0, skipped: false };
  const records = { progress: { levels: { [level]: won }, seen: [] } };
  return JSON.stringify({ format: 'pennant-save', version: 1, records });
}

async function winFirstLevel(page: Page, embedded?: 'cross-site'): Promise<Game> {
  await page.route('**/levels/**/*.bw.gz', (route) => route.fulfill({ body: SPRINT }));
  const game = await openGame(page, { embedded });
  await game.button('Play').click();
  await game.screen('game');
  await game.page.keyboard.down('ArrowRight');
  await game.screen('victory');
  await game.page.keyboard.up('ArrowRight');
  return game;
}

// A notice goes away after some seconds. Here it stays, so a slow machine cannot miss one.
test.beforeEach(({ context }) =>
  context.addInitScript(() => {
    window.setTimeout = new Proxy(setTimeout, {
      apply: (set, self, args) => (args[1] >= 3000 ? 0 : Reflect.apply(set, self, args)),
    });
  }),
);

test('with storage blocked, the game plays on and offers an export', async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied', 'SecurityError');
      },
    });
  });
  const game = await openGame(page, { embedded: true });
  await expect(notices(game)).toHaveText([/cannot save/]);
  await game.button('Mute').press('Enter');
  const { records } = JSON.parse(await downloadFrom(game, 'Export save'));
  expect(records.settings.muted).toBe(true);

  await game.button('Mute').press('Enter');
  expect(await notices(game).count(), 'it is said once').toBe(0);
  await winSprint(game);
});

test("full storage is reported once, and another game's keys stay", async ({ embedded: game }) => {
  const filled = await game.frame.evaluate(() => {
    for (let size = 2 ** 23, index = 0; size >= 1;) {
      try {
        localStorage.setItem(`other-${index}`, 'x'.repeat(size));
        index++;
      } catch {
        size /= 2;
      }
    }
    return Object.keys(localStorage).sort();
  });
  for (let clicks = 0; clicks < 3; clicks++) await game.button('Mute').press('Enter');
  await expectMuted(game);
  await expect(notices(game)).toHaveText([/cannot save/]);
  await winSprint(game);
  expect(await game.frame.evaluate(() => Object.keys(localStorage).sort())).toEqual(filled);
});

test('a save outlives a new upload, and damage, under prefixed keys', async ({
  embedded,
  page,
}) => {
  await embedded.button('Mute').click();
  expect(Object.keys(await stored(embedded))).toContain('pennant:settings');
  expect(Object.keys(await stored(embedded)).filter((key) => !/^pennant:/.test(key))).toEqual([]);

  const spoiled = { settings: '{"version":1,"da', progress: '{"version":99,"data":"future"}' };
  await embedded.frame.evaluate((records) => {
    for (const [key, text] of Object.entries(records)) localStorage.setItem(`pennant:${key}`, text);
  }, spoiled);
  const game = await openGame(page, { embedded: true, upload: 2 });
  await expect(notices(game)).toHaveText([/damaged/, /newer/]);
  await expectMuted(game);

  await game.drop({ name: 'save.json', content: FIXTURE });
  await expect(notices(game).last()).toContainText('added');
  expect(Object.values(await stored(game))).toEqual(expect.arrayContaining(Object.values(spoiled)));
});

test('two tabs add to one save, and follow each other', async ({ embedded: one, context }) => {
  const other = await openGame(await context.newPage(), { embedded: true });
  await one.drop({ name: 'save.json', content: saveWithWin('one') });
  await expect(notices(one)).toContainText('added');
  await one.button('Mute').press('Enter');
  await expectMuted(other);
  await other.drop({ name: 'save.json', content: saveWithWin('other') });
  await expect(notices(other)).toContainText('added');
  await one.page.close();

  await openSettings(other, 'Data');
  const { records } = JSON.parse(await downloadFrom(other, 'Export save'));
  expect(Object.keys(records.progress.levels)).toEqual(['one', 'other']);
});

test('a save file is imported and exported whole; a cut one is refused', async ({ embedded }) => {
  const choose = async (text: string): Promise<void> => {
    const chooser = embedded.page.waitForEvent('filechooser');
    await embedded.button('Import save').click();
    const file = { name: 'save.json', mimeType: 'application/json', buffer: Buffer.from(text) };
    await (await chooser).setFiles(file);
  };
  await openSettings(embedded, 'Data');
  await choose(FIXTURE.slice(0, 400));
  await expect(embedded.frame.getByRole('alertdialog')).toContainText('cut short');
  await embedded.button('OK').click();

  await choose(FIXTURE);
  await expect(notices(embedded)).toContainText('added');
  const exported = await downloadFrom(embedded, 'Export save');
  // Version 1 listed a speedrun's splits by position, as totals.
  const splits = [
    { level: 'campaign:first-steps', ticks: 1500 },
    { level: 'campaign:snail-trail', ticks: 1600 },
  ];
  expect(JSON.parse(exported).records).toMatchObject({
    ...JSON.parse(FIXTURE).records,
    speedrun: [{ splits, assisted: false }],
  });
});

test('a first win asks the browser to keep the save', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => Boolean((document.title = 'asked'));
  });
  await winFirstLevel(page);
  await expect(page).toHaveTitle('asked');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test.describe("with Safari's name, in another site's frame", () => {
  test.use({ userAgent: 'Mozilla/5.0 AppleWebKit/605.1.15 Version/18.0 Safari/605.1.15' });

  test('a first win brings a warning, and a code that restores it', async ({ page, browser }) => {
    const game = await winFirstLevel(page, 'cross-site');
    await expect(game.frame.getByRole('dialog')).toContainText('will erase');
    expect(await audit(game)).toEqual([]);
    const code = await game.frame.getByLabel('Progress code').inputValue();
    await page.close();

    const elsewhere = await openGame(await browser.newPage());
    await elsewhere.button('Open').click();
    await elsewhere.frame.getByRole('textbox').fill(code);
    await elsewhere.frame.getByRole('dialog').getByRole('button', { name: 'Open' }).click();
    await expect(elsewhere.button('Continue')).toBeVisible();
    await elsewhere.page.close();
  });
});
