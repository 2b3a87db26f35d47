import { openGame, type Game } from './support/game.ts';
import { clockOf, closeSettings, holdsIn, nextTick, openSettings } from './support/playing.ts';
import { pausedRun, PLAYGROUND, pressesIn, startPlayground } from './support/playing.ts';
import { expect, test } from './support/test.ts';

const SCROLLING_KEYS = ['ArrowDown', 'ArrowRight', 'PageDown', 'End', 'Space'];

/** Presses the key at the place `code`, as a keyboard of another layout would report it. */
async function pressOnLayout({ page }: Game, code: string, key: string): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchKeyEvent', { type: 'keyDown', code, key });
  await session.send('Input.dispatchKeyEvent', { type: 'keyUp', code, key });
}

test('a press shorter than a frame reaches exactly one tick', async ({ embedded: game }) => {
  await game.playLevel(PLAYGROUND);
  for (const code of ['Space', 'Backspace']) {
    await game.frame.evaluate((code) => {
      for (const type of ['keydown', 'keyup']) dispatchEvent(new KeyboardEvent(type, { code }));
    }, code);
    await nextTick(game);
  }
  await game.page.keyboard.press('Escape');
  expect(await pausedRun(game)).toMatch(/^1 J$[^]*^1 K$/m);
});

for (const { layout, code, key, held, caps } of [
  { layout: 'AZERTY', code: 'KeyW', key: 'z', held: 'U', caps: ['Space', 'X', 'R'] },
  { layout: 'Dvorak', code: 'KeyS', key: 'o', held: 'D', caps: ['Space', 'Q', 'P'] },
]) {
  test(`on ${layout}, keys go by place and prompts by what is printed`, async ({ embedded }) => {
    await embedded.playLevel(PLAYGROUND);
    await pressOnLayout(embedded, code, key);
    await expect(embedded.frame.locator('kbd')).toHaveText(caps);
    await nextTick(embedded);
    await embedded.page.keyboard.press('Escape');
    expect(pressesIn(await pausedRun(embedded))).toEqual([held]);
  });
}

test('keys are rebound with conflicts shown, kept, and reset', async ({ embedded: game }) => {
  const { keyboard } = game.page;
  await openSettings(game, 'Controls');
  await game.button('Jump, 1: Space').click();
  await keyboard.press('Control');
  await expect(game.frame.getByRole('alert')).toContainText('Ctrl, Alt and Cmd');
  await keyboard.press('KeyR');
  await expect(game.frame.getByRole('alert')).toContainText('Jump, Restart');
  await game.button('Jump, 1: R').click();
  await keyboard.press('Enter');
  await game.button('Pause, 1: Esc').click();
  await keyboard.press('KeyM');

  await game.reload();
  await game.playLevel(PLAYGROUND);
  await expect(game.frame.locator('kbd').last()).toHaveText('Enter');
  for (const key of ['Enter', 'Space']) {
    await keyboard.press(key);
    await nextTick(game);
  }
  await keyboard.press('Escape');
  expect(pressesIn(await pausedRun(game))).toEqual(['J']);

  await openSettings(game, 'Controls');
  await game.button('Reset controls').press('Enter');
  await expect(game.button('Jump, 1: Space')).toBeVisible();
  await closeSettings(game, 'pause');
});

test('Space and arrows never scroll the host page, yet work in text', async ({ page }) => {
  const game = await openGame(page, { embedded: 'cross-site' });
  const { frame } = game;
  // The styles ask for the same, but only recent Chromium heeds them for keys.
  await frame.addStyleTag({ content: '* { overscroll-behavior: auto !important }' });
  const pressAll = async (): Promise<void> => {
    // Playwright itself scrolls to what it clicks.
    await page.evaluate(() => scrollTo(0, 0));
    for (const key of SCROLLING_KEYS) await page.keyboard.press(key);
    await game.frames(4);
    expect(await page.evaluate(() => [scrollX, scrollY])).toEqual([0, 0]);
  };

  await game.button('Open').click();
  const field = frame.getByRole('textbox');
  await field.click();
  for (const key of ['a', 'd', 'ArrowLeft', 'Space']) await page.keyboard.press(key);
  await expect(field).toHaveValue('a d');
  await pressAll();
  await page.keyboard.press('Escape');

  await game.playLevel(PLAYGROUND);
  await pressAll();
  await page.keyboard.press('Escape');
  await openSettings(game, 'Assists');
  await frame.getByRole('slider').focus();
  await pressAll();
  await frame.getByRole('heading', { name: 'Settings' }).click();
  await pressAll();

  // The page does scroll when the keys are its own.
  await page.getByRole('button', { name: 'Fullscreen' }).focus();
  await page.keyboard.press('ArrowDown');
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test('losing the focus lets go and pauses; a click gives the keys back', async ({ embedded }) => {
  const { page } = embedded;
  await embedded.playLevel(PLAYGROUND);
  await page.keyboard.down('ArrowRight');
  await nextTick(embedded);
  await page.getByRole('button', { name: 'Fullscreen' }).focus();
  await embedded.screen('pause');
  await page.keyboard.up('ArrowRight');
  const hint = embedded.frame.getByText('Click the game');
  await expect(hint).toBeVisible();

  await embedded.button('Resume').click();
  await expect(hint).toBeHidden();
  await nextTick(embedded);
  await page.keyboard.press('Space');
  await nextTick(embedded);
  await page.keyboard.press('Escape');
  expect(holdsIn(await pausedRun(embedded)).join(' ')).toMatch(/R - J( -)?$/);
});

test("the host's fullscreen button leaves the keyboard with the game", async ({ page }) => {
  const embedded = await openGame(page, { embedded: 'cross-site' });
  await page.locator('iframe').evaluate(({ style }) => (style.width = '500px'));
  await embedded.playLevel(PLAYGROUND);
  await page.getByRole('button', { name: 'Fullscreen' }).click();
  await embedded.screen('pause');
  await expect(page.locator('iframe')).toBeFocused();
  await page.keyboard.press('Enter');
  await embedded.screen('game');

  await page.evaluate(() => document.exitFullscreen());
  await embedded.screen('pause');
});

test('a right-click, a pause and the end of fullscreen each let go of a key', async ({ game }) => {
  const { page } = game;
  await game.button('Fullscreen').click();
  await game.playLevel(PLAYGROUND);
  for (const interrupt of [
    () => page.mouse.click(300, 200, { button: 'right' }),
    () => page.keyboard.press('Escape'),
    () => page.evaluate(() => document.exitFullscreen()),
  ]) {
    // The release of this key never comes.
    await page.evaluate(() => dispatchEvent(new KeyboardEvent('keydown', { code: 'KeyW' })));
    await nextTick(game);
    await interrupt();
    await game.screen('pause');
    await page.keyboard.press('Enter');
    await nextTick(game);
  }
  await page.keyboard.press('Escape');
  expect(holdsIn(await pausedRun(game)).join(' ')).toBe('U - U - U -');
});

test('a hidden tab pauses, and no time has passed on return', async ({ embedded: game }) => {
  await game.page.clock.install();
  await game.reload();
  await startPlayground(game);
  // A headless browser never hides a tab, so the page is only told that it did.
  const setHidden = (value: boolean) =>
    game.frame.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);

  await setHidden(true);
  await game.screen('pause');
  await game.page.clock.fastForward('01:00:00');
  await setHidden(false);
  await game.button('Resume').click();
  await nextTick(game);
  await expect(clockOf(game)).toHaveText(/^0:/);
});
