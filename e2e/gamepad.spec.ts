import { openGame } from './support/game.ts';
import { allowPads, Pad, PAD } from './support/pad.ts';
import { closeSettings, nextTick, openSettings } from './support/playing.ts';
import { pausedRun, PLAYGROUND, pressesIn } from './support/playing.ts';
import { expect, test } from './support/test.ts';

test.beforeEach(({ page }) => allowPads(page));

test('a pad plugged in late plays by stick and d-pad, and unplugging pauses', async ({ page }) => {
  const game = await openGame(page, { embedded: true });
  await game.playLevel(PLAYGROUND);
  const pad = await Pad.plugIn(game, 'Wireless Controller (Vendor: 054c Product: 09cc)');

  await pad.press(PAD.up);
  await expect(game.frame.locator('kbd')).toHaveText(['✕', '□', 'Share']);
  await pad.hold([], [0.25, 0.1]);
  await nextTick(game);
  await pad.hold([], [-1, 0]);
  await nextTick(game);
  await pad.hold([PAD.right, PAD.a]);
  await nextTick(game);
  await pad.unplug();

  expect(pressesIn(await pausedRun(game))).toEqual(['U', 'L', 'RJ']);
});

test('a pad alone works the menus, their sliders and their dialogs', async ({ page }) => {
  const game = await openGame(page, { embedded: true });
  const pad = await Pad.plugIn(game);
  await game.playLevel(PLAYGROUND);
  await pad.press(PAD.a, PAD.start);
  await game.screen('pause');

  await pad.moveTo(game.button('Share'));
  await pad.press(PAD.a);
  await expect(game.frame.getByRole('dialog')).toBeVisible();
  await pad.press(PAD.b);
  await expect(game.frame.getByRole('dialog')).toBeHidden();

  await pad.moveTo(game.button('Settings'));
  await pad.press(PAD.a);
  const effects = game.frame.getByRole('slider', { name: 'Effects' });
  await pad.moveTo(effects);
  await pad.hold([], [-1, 0]);
  await expect(effects).toHaveValue('0');
  await pad.press(PAD.b);
  await game.screen('pause');

  await pad.moveTo(game.button('Resume'));
  await pad.hold([PAD.a]);
  await nextTick(game);
  await pad.press(PAD.start);
  expect(pressesIn(await pausedRun(game)), 'the A that resumed is no jump').toEqual(['J']);

  await pad.moveTo(game.button('Menu'));
  await pad.press(PAD.a);
  const menus = { Levels: 'levels', Daily: 'daily', Speedrun: 'speedrun', Credits: 'credits' };
  for (const [name, screen] of Object.entries(menus)) {
    await game.screen('menu');
    await pad.moveTo(game.button(name));
    await pad.press(PAD.a);
    await game.screen(screen);
    await pad.press(PAD.b);
  }
  await game.screen('menu');
});

test("a pad's buttons can be rebound, and the menus keep their own", async ({ page }) => {
  const game = await openGame(page, { embedded: true });
  const pad = await Pad.plugIn(game);
  await openSettings(game, 'Controls');
  await game.button('Gamepad').click();
  await game.button('Jump, 1: A').focus();
  await pad.press(PAD.a, PAD.x);
  await expect(game.frame.getByRole('alert')).toContainText('X does more than one thing');
  await pad.press(PAD.a, PAD.b);
  await expect(game.button('Jump, 1: B')).toBeVisible();
  await closeSettings(game);

  await game.playLevel(PLAYGROUND);
  await pad.press(PAD.b);
  await nextTick(game);
  await pad.press(PAD.a);
  await nextTick(game);
  await pad.press(PAD.start);
  // B keeps the throw that it had, so that no action is left without a button.
  expect(pressesIn(await pausedRun(game))).toEqual(['JT']);
});
