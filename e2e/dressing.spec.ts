import { EditorPage } from './support/editor-page.ts';
import { openGame } from './support/game.ts';
import { expect, test } from './support/test.ts';

test('a level is dressed in the editor', async ({ game, page }) => {
  const editor = await EditorPage.open(game);
  const { left, top } = await editor.view();
  const [x, y] = [Math.max(0, Math.ceil(left)) + 6, Math.max(0, Math.ceil(top)) + 5];
  await game.button('Dressing').click();
  await page.getByLabel('Style').selectOption('windmill');
  await editor.drag([x, y]);
  await page.getByLabel('Layer').selectOption('wall');
  await editor.drag([x, y], [x + 2, y + 1]);
  await expect(editor.mark('label')).toHaveText('Brick');
  expect(await editor.text()).toContain(
    `prop: windmill ${x},${y}\nwall: brick ${x}-${x + 2},${y}-${y + 1}\n`,
  );
});

test('a theme is fetched only for a level that has it, which plays even if that fails', async ({
  page,
  problems,
}) => {
  problems.allow(/ERR_FAILED/);
  const asked: string[] = [];
  await page.route(/\/assets\/keep-[\w-]{8}\.js$/, (route) => {
    asked.push(route.request().url());
    return route.abort();
  });
  const game = await openGame(page);
  await game.playLevel('theme: frost\n🙂⬜🏁\n🟩🟩🟩');
  await game.frames(2);
  expect(asked).toEqual([]);

  await game.playLevel('theme: keep\nmusic: none\n🙂⬜🏁\n🟩🟩🟩');
  await expect.poll(() => asked).not.toEqual([]);
  await page.keyboard.down('ArrowRight');
  await game.screen('victory');
});
