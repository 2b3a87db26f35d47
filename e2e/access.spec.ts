import type { Locator } from '@playwright/test';
import { audit } from './support/audit.ts';
import type { Game } from './support/game.ts';
import { HeldClock } from './support/held-clock.ts';
import { clockOf, closeSettings, downloadFrom, nextTick } from './support/playing.ts';
import { openSettings, winSprint } from './support/playing.ts';
import { expect, test } from './support/test.ts';

test('assists change the game, are recorded in the run and marked', async ({ embedded: game }) => {
  await openSettings(game, 'Assists');
  await game.frame.getByRole('slider', { name: 'Game speed' }).press('Home');
  await game.frame.getByRole('switch', { name: 'Invincible' }).check();
  await game.button('2').click();
  await closeSettings(game);

  await game.playLevel('🙂🔺🏁\n🟩🟩🟩');
  await game.page.keyboard.down('ArrowRight');
  await game.screen('victory');
  await expect(game.frame.getByText('Assisted').filter({ visible: true })).toBeVisible();
  expect(await downloadFrom(game, 'Save run')).toContain('speed=0.5 invincible=true air-jumps=2');
});

test('text size and fullscreen follow the settings', async ({ embedded: game }) => {
  await game.button('Settings').click();
  const label = game.frame.getByText('Text size');
  const fontSize = () => label.evaluate((text) => parseFloat(getComputedStyle(text).fontSize));
  const usual = await fontSize();
  await game.button('Largest').click();
  await expect.poll(fontSize).toBeCloseTo(usual * 1.5);

  const fullscreen = game.frame.getByRole('switch', { name: 'Fullscreen' });
  for (const wanted of [true, false]) {
    await fullscreen.click();
    await expect.poll(() => game.page.evaluate(() => !!document.fullscreenElement)).toBe(wanted);
    await expect(fullscreen).toBeChecked({ checked: wanted });
  }
  await game.page.keyboard.press('Escape');
  await game.screen('menu');
});

/** Runs in the page, and does what Chrome's translator does: each text becomes a `<font>`. */
function translatePage(): void {
  const texts = document.evaluate('//body//text()', document, null, 7);
  for (let index = 0; index < texts.snapshotLength; index++) {
    const text = texts.snapshotItem(index) as Text;
    const font = Object.assign(document.createElement('font'), { textContent: `«${text.data}»` });
    if (text.parentElement?.translate && text.data.trim()) text.replaceWith(font);
  }
}

test('texts go on changing in a translated page', async ({ game, page }) => {
  await game.button('Settings').click();
  await game.screen('settings');
  await page.evaluate(translatePage);
  await page.getByRole('slider', { name: 'Music' }).fill('0.15');
  await expect(page.getByText('15%')).toBeVisible();
  await expect(page.getByText('«Music»')).toBeVisible();

  await game.playLevel('🙂⬜🟡⬜\n🟩🟩🟩🟩');
  await page.evaluate(translatePage);
  await page.keyboard.down('ArrowRight');
  await expect(page.getByRole('img', { name: 'Coins: 1' })).toHaveText('1');
  await nextTick(game);
  await expect(clockOf(game)).toHaveText(/^0:\d\d\.\d\d$/);
});

test.describe('on an iPhone in forced colours', () => {
  test.use({ contextOptions: { forcedColors: 'active' }, userAgent: 'iPhone', hasTouch: true });

  test('Silent Mode is mentioned, and what is selected stands out', async ({ game, page }) => {
    await expect(page.getByText('Turn off Silent Mode')).toBeVisible();
    await game.button('Settings').click();
    const colourOf = (control: Locator) =>
      control.evaluate((element) => getComputedStyle(element).backgroundColor);
    const toggle = (name: string) => page.getByRole('switch', { name });
    expect(await colourOf(game.button('General'))).not.toBe(await colourOf(game.button('Data')));
    expect(await colourOf(toggle('Race a ghost'))).not.toBe(await colourOf(toggle('Mute')));
  });
});

test.describe('at 360×640, axe finds nothing and every control is in reach', () => {
  test.use({ viewport: { width: 360, height: 640 }, contextOptions: { reducedMotion: 'reduce' } });

  async function check(game: Game, name: string): Promise<void> {
    expect.soft(await audit(game), name).toEqual([]);
  }

  /** Opens a screen or a dialog by its button, checks it, and backs out. */
  async function visit(game: Game, button: string | RegExp, screen?: string): Promise<void> {
    const from = (await game.frame.locator('body').getAttribute('data-screen')) ?? '';
    await game.button(button).click();
    await (screen ? game.screen(screen) : expect(game.frame.getByRole('dialog')).toBeVisible());
    await check(game, String(button));
    await game.page.keyboard.press('Escape');
    await game.screen(from);
  }

  test('from the title', async ({ embedded: game }) => {
    // The story would end by itself.
    await HeldClock.install(game.page);
    await game.reload();
    await check(game, 'title');
    await visit(game, 'Daily', 'daily');
    await visit(game, 'Speedrun', 'speedrun');
    await visit(game, 'Credits', 'credits');
    await visit(game, 'Open');
    await game.button('Levels').click();
    await game.screen('levels');
    await check(game, 'map');
    await visit(game, 'Story', 'story');
    await visit(game, 'Village', 'village');
    await visit(game, /^Wardrobe/, 'wardrobe');
    await visit(game, /^Results/, 'results');
    await game.button('Back').click();
    await game.button('Settings').click();
    for (const page of ['Assists', 'Controls', 'Gamepad', 'Touch', 'Data', 'General', 'Largest']) {
      await game.button(page).click();
      await check(game, page);
    }
    await closeSettings(game);
    await check(game, 'title in the largest text');
  });

  test('around a level', async ({ embedded: game }) => {
    await winSprint(game);
    await check(game, 'victory');
    await visit(game, 'Share');
    await game.button('Replay').click();
    await game.screen('replay');
    await check(game, 'replay');

    await game.playLevel('🙂\n🟩');
    await check(game, 'game');
    await visit(game, 'Pause', 'pause');
    await game.drop({ name: 'bad.bw', content: '🙂🙂' });
    await expect(game.frame.getByRole('alertdialog')).toBeVisible();
    await check(game, 'error');
  });
});
