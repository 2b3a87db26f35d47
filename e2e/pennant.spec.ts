import { readFileSync } from 'node:fs';
import { openGame } from './support/game.ts';
import { HeldClock } from './support/held-clock.ts';
import { nextTick, pausedRun, pressesIn } from './support/playing.ts';
import { expect, test } from './support/test.ts';

const doorstop = (extension) => readFileSync(`showcase/puzzles/doorstop.${extension}`, 'utf8');

test('the keyboard plants, recalls and throws the pennant to win a puzzle', async ({ page }) => {
  const clock = await HeldClock.install(page);
  const game = await openGame(page);
  await game.playLevel(doorstop('bw'));
  await clock.pass(1);
  await clock.type(doorstop('run'));
  await clock.race();
  await game.screen('victory');
});

test('the game and Show me say so when only a restart can help', async ({ game }) => {
  const { page } = game;
  const wall = '🟩'.repeat(7);
  await game.playLevel(`${wall}\n🚩🚪🔑🙂⬜🚪🏁\n${wall}`);
  await page.keyboard.down('ArrowLeft');
  await expect(async () => {
    await page.keyboard.press('Backspace');
    await expect(page.getByText('No key is left for the way on.')).toBeVisible({ timeout: 3000 });
  }).toPass();
  await page.keyboard.up('ArrowLeft');
  await page.keyboard.press('Escape');
  await game.button('Show me').click();
  await expect(page.getByText('Only a restart can help.')).toBeVisible();
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('the pennant brings a button of its own', async ({ game }) => {
    const { page } = game;
    await game.playLevel('🙂\n🎏\n🟩');
    await page.touchscreen.tap(400, 100);
    await page.locator('.touch-throw', { hasText: 'Throw' }).tap();
    await nextTick(game);
    await game.button('Pause').tap();
    expect(pressesIn(await pausedRun(game))).toEqual(['J', 'T']);
  });
});
