import { CATALOGUE } from '../src/game/catalogue.ts';
import { readLevel } from '../src/level/read.ts';
import { playRun } from '../src/replay/play.ts';
import { readRun } from '../src/replay/run-text.ts';
import { writeCode } from '../src/share/code.ts';
import { openGame } from './support/game.ts';
import { HeldClock } from './support/held-clock.ts';
import { clockOf, downloadFrom, openSettings } from './support/playing.ts';
import { expect, test } from './support/test.ts';

const LEVEL = `name: <b>Lane</b>
sign: <i>Hold</i> {move}
🙂💬🟡⬜🚩⬜⬜⬜⬜⬜⬜⬜⬜🏁
🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`;

const codeWith = (run: string): string =>
  writeCode({ level: readLevel(LEVEL, CATALOGUE).level, run: readRun(run) });

test('a dropped level plays, outlives its tab, and restarts', async ({ page }) => {
  const clock = await HeldClock.install(page);
  const game = await openGame(page);
  await game.playLevel(LEVEL);
  await expect(page.getByRole('heading', { name: '<b>Lane</b>' })).toBeVisible();
  await clock.type('6 R');
  await expect(page.getByText('<i>Hold</i>')).toHaveText('<i>Hold</i> ←→');
  await clock.type('24 R');

  await game.reload();
  await game.button('Continue').click();
  await game.screen('game');
  await clock.pass(20);
  await expect(clockOf(game)).toHaveText('0:00.50');
  await expect(page.getByRole('img', { name: 'Coins: 1' })).toBeVisible();

  await page.keyboard.press('KeyR');
  await expect(page.getByRole('img', { name: 'Coins: 0' })).toBeVisible();
  await clock.pass(20);
  await expect(clockOf(game), 'it waits for a button').toHaveText('0:00.00');
  await expect(page.getByText('to start')).toHaveText('←→ or Space to start');
  await clock.type('6 R');
  await expect(clockOf(game)).toHaveText('0:00.10');
});

test('a dropped run is watched, stepped through and raced', async ({ page }) => {
  const clock = await HeldClock.install(page);
  const game = await openGame(page);
  await game.playLevel(LEVEL);
  await game.drop({ name: 'lane.run', content: '120 R' });
  await game.screen('replay');
  await game.frames(2);
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('8×');
  await clock.pass(3);
  await game.button('One tick on').click();
  await expect(page.getByRole('slider', { name: 'Seek' })).toHaveValue('25');
  await expect(page.getByRole('img', { name: 'Buttons held: Right' })).toBeVisible();
  await page.getByRole('slider', { name: 'Seek' }).fill('2');
  await expect(page.getByRole('img', { name: 'Coins: 0' })).toBeVisible();

  await game.button('Race this run').click();
  await game.screen('game');
  await clock.type('30 U\n45 R');
  await expect(page.getByRole('timer', { name: 'Against the ghost' })).toHaveText('+0.50');
});

test('Show me has the solver find the way through a level that came with no run', async ({
  page,
}) => {
  const clock = await HeldClock.install(page);
  const game = await openGame(page);
  await game.playLevel(LEVEL);
  await clock.type('40 R');
  await page.keyboard.press('Escape');
  await game.button('Show me').click();
  await game.screen('replay');
  const seek = page.getByRole('slider', { name: 'Seek' });
  expect(Number(await seek.inputValue())).toBeGreaterThan(40);
  const run = readRun(await downloadFrom(game, 'Save run'));
  expect(playRun(readLevel(LEVEL, CATALOGUE).level, run).outcome).toBe('won');
});

test('a code is called proven only if its run wins here', async ({ page }) => {
  const game = await openGame(page, { hash: `#${codeWith('120 R')}`, screen: 'game' });
  await expect(page.getByText('Proven winnable')).toBeAttached();

  await page.keyboard.press('Escape');
  await game.button('Menu').click();
  await game.button('Open').click();
  await page.getByRole('textbox').fill(`Try "${codeWith('20 R')}"`);
  await page.getByRole('dialog').getByRole('button', { name: 'Open' }).click();
  await game.screen('game');
  await expect(page.getByText('Not proven')).toBeVisible();
  await expect(page.getByText('Proven winnable')).toHaveCount(0);
});

test('a bad file is refused by name, and changes nothing', async ({ game, page }) => {
  const refusals = [
    [{ name: 'odd.bw', content: '🙂🍕🏁' }, /odd\.bw.*Line 1.*column 2.*🍕/i],
    [{ name: 'lost.run', content: 'rules: 1\nlevel: 0badc0de\n5 R' }, /another level.*0badc0de/],
    [{ name: 'cat.gif', content: 'GIF89a', type: 'image/gif' }, /cat\.gif.*PNG, JPEG and WebP/],
    [{ name: 'cut.png', content: Uint8Array.of(0x89, 0x50, 0x4e, 0x47) }, /cut\.png.*damaged/],
  ] as const;
  for (const [file, message] of refusals) {
    await game.drop(file);
    await expect(page.getByRole('alertdialog')).toContainText(message);
    await game.button('OK').click();
    await game.screen('menu');
  }
});

test('a picture is kept between visits, until it is reset', async ({ game, page }) => {
  const content = await page.screenshot({ type: 'jpeg' });
  await game.drop({ name: 'me.jpg', content, type: 'image/jpeg' });
  await game.button('Flag emblem').click();
  await game.reload();
  await openSettings(game, 'Data');
  await expect(game.button('Flag emblem')).toHaveAttribute('aria-pressed', 'true');
  await game.button('Reset picture').click();
  await expect(page.getByRole('img', { name: 'Your picture' })).toHaveCount(0);
});
