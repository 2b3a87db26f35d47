import { EditorPage } from './support/editor-page.ts';
import { openGame, type Game } from './support/game.ts';
import { allowPads, Pad, PAD } from './support/pad.ts';
import { downloadFrom, nextTick } from './support/playing.ts';
import { expect, test } from './support/test.ts';

/** One holds the plate, against the wall, and the other goes through the gate. */
const GATED = `players: 2
⬜⬜🟩⬜⬜
🔲🙂🚧⬜🏁
🟩🟩🟩🟩🟩`;

async function winningRun(game: Game): Promise<string> {
  await game.screen('victory');
  return downloadFrom(game, 'Save run');
}

test('two pads join, pause when one is unplugged, and win together', async ({ page }) => {
  await allowPads(page);
  const game = await openGame(page);
  const [one, two] = [await Pad.plugIn(game), await Pad.plugIn(game, 'Second pad', 3)];
  await one.press(PAD.down);
  await two.press(PAD.a);
  await expect(game.button('Two players')).toHaveAttribute('aria-pressed', 'true');

  await game.playLevel(GATED);
  await two.hold([PAD.right]);
  await nextTick(game);
  await two.unplug();
  await game.screen('pause');
  await two.press(PAD.a);
  await game.button('Resume').click();
  await game.screen('game');

  await two.hold([PAD.right]);
  await one.hold([PAD.left]);
  expect(await winningRun(game)).toMatch(/^players: 2$.*^\d+ L R$/ms);
});

test('two share a keyboard, with their own prompts, and win together', async ({ page }) => {
  const game = await openGame(page);
  await game.button('Two players').click();
  await expect(page.getByRole('dialog')).toContainText('press jump');
  await page.keyboard.press('Period');
  await game.button('Done').click();

  await game.playLevel(GATED);
  await expect(page.locator('kbd')).toHaveText(['A', 'D', '←', '→', 'G', 'Dot']);
  await page.keyboard.down('ArrowLeft');
  await page.keyboard.down('KeyD');
  expect(await winningRun(game)).toMatch(/^\d+ R L$/m);
});

test('dropped runs are raced by name, and ranked at the flag', async ({ page }) => {
  const game = await openGame(page);
  await game.drop(
    { name: 'level.bw', content: '🙂⬜🏁\n🟩🟩🟩' },
    { name: '<b>slow.run', content: '3000 -\n60 R' },
    { name: 'lost.run', content: '5 L' },
  );
  await expect(page.locator('.rival-names span')).toHaveText(['<b>slow', 'lost']);
  await page.keyboard.down('ArrowRight');
  await expect(page.getByRole('list', { name: 'Ranking' }).getByRole('listitem')).toContainText([
    '1You',
    '2<b>slow',
    'Did not finish',
  ]);
});

test('a lone maker proves a level for two in the editor, by switching heroes', async ({
  game,
  page,
}) => {
  const editor = await EditorPage.open(game);
  await editor.load('Gated', ...GATED.split('\n'));
  await page.keyboard.press('p');
  await game.screen('game');
  await page.keyboard.down('ArrowLeft');
  for (let tick = 0; tick < 20; tick++) await nextTick(game);
  await page.keyboard.up('ArrowLeft');
  await page.keyboard.press('KeyV');
  await page.keyboard.down('ArrowRight');
  await game.screen('editor');
  await expect(game.frame.getByText(/Proven! You won/)).toBeVisible();
});
