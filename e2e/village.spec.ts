import { openGame } from './support/game.ts';
import { allowPads, Pad, PAD } from './support/pad.ts';
import { expect, test } from './support/test.ts';

test.use({ hasTouch: true });

const SAVE = {
  version: 2,
  data: { levels: { 'campaign:first-steps': { gems: 0, coins: 70, skipped: false } }, seen: [] },
};

test('the village outlasts a lost focus, and its shop sells by pad and by touch', async ({
  page,
}) => {
  await allowPads(page);
  await page.addInitScript((save) => {
    localStorage.setItem('pennant:progress', JSON.stringify(save));
  }, SAVE);
  const game = await openGame(page);
  await game.button('Levels').tap();
  await game.button('Village').tap();
  await game.screen('village');
  await page.evaluate(() => dispatchEvent(new Event('blur')));

  const pad = await Pad.plugIn(game);
  while (!(await game.frame.getByText('Try something on').isVisible())) {
    await pad.press(PAD.left);
    await game.frames(2);
  }
  await pad.press(PAD.up);
  await game.screen('wardrobe');
  await pad.moveTo(game.button(/, 40 coins/).first());
  await pad.press(PAD.a, PAD.a);
  await expect(game.frame.getByText('Wearing it')).toBeVisible();
  await pad.press(PAD.b);
  await game.screen('village');

  await game.button(/^Wardrobe/).tap();
  await game
    .button(/, 30 coins/)
    .first()
    .tap();
  await game.button('Buy for 30').tap();
  await expect(game.frame.getByRole('status', { name: 'Coins to spend: 0' })).toBeVisible();
});
