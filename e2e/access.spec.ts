import { audit } from './support/audit.ts';
import type { Game } from './support/game.ts';
import { closeSettings, downloadFrom, openSettings, winSprint } from './support/playing.ts';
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
    await check(game, 'title');
    await visit(game, 'Daily', 'daily');
    await visit(game, 'Speedrun', 'speedrun');
    await visit(game, 'Credits', 'credits');
    await visit(game, 'Open');
    await game.button('Levels').click();
    await game.screen('levels');
    await check(game, 'map');
    await visit(game, 'Story', 'story');
    await visit(game, 'Results', 'results');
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
