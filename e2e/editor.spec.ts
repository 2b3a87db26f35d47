import { audit } from './support/audit.ts';
import { EditorPage } from './support/editor-page.ts';
import { Fingers } from './support/fingers.ts';
import { openGame } from './support/game.ts';
import { downloadFrom, startAttempt } from './support/playing.ts';
import { expect, test } from './support/test.ts';

const YARD = ['⬜⬜⬜⬜⬜⬜', '🙂⬜⬜⬜⬜🏁', '🟩🟩🟩🟩🟩🟩'];
const fileOf = (...lines: string[]): string => `${lines.join('\n')}\n`;

test('a level is made, proven and sent from a frame, and its link opens as proven', async ({
  embedded: game,
}) => {
  const editor = await EditorPage.open(game);
  await editor.drag([12, 9], [14, 9]);
  await game.button('Prove it').click();
  await expect(game.frame.getByText(/The solver won in/)).toBeVisible();
  await expect(editor.mark('route')).toBeVisible();

  await game.button('Send it').click();
  const code = await editor.field('Level code').inputValue();
  await game.button('Emoji').click();
  await expect(editor.field('Level as emoji')).toHaveValue(/🙂(⬜){9}🟩🟩🟩⬜/u);
  await game.button('File').click();
  expect(await downloadFrom(game, 'Save level.bw')).toMatch(/🙂(⬜){9}🟩🟩🟩⬜/u);
  await game.button('Link').click();
  const { hash, origin } = new URL(await editor.field('Level link').inputValue());
  expect(origin, "the host's page, and not one upload's files").toBe(
    new URL(game.page.url()).origin,
  );
  expect(hash).toBe(`#${code}`);

  await openGame(game.page, { hash, screen: 'game' });
  await expect(game.page.getByText('Proven: its run was replayed here')).toBeVisible();
});

test('the solver says what it could not reach', async ({ game }) => {
  const editor = await EditorPage.open(game);
  await editor.load('Walled in', '🟩🟩🟩🟩⬜', '🙂⬜⬜🟩🏁', '🟩🟩🟩🟩🟩');
  await game.button('Prove it').click();
  await expect(game.frame.getByText('Not reached: Flag.')).toBeVisible();
  await expect(editor.mark('trouble')).toBeVisible();
});

test('one key plays and comes back with the trail, and a win is proof until the level changes', async ({
  game,
  page,
}) => {
  const editor = await EditorPage.open(game);
  await editor.load('Yard', ...YARD);
  await page.keyboard.press('p');
  await startAttempt(game);
  await page.keyboard.press('p');
  await game.screen('editor');
  await expect(editor.mark('attempt')).toBeAttached();

  const winAfter = async (key: string): Promise<void> => {
    await page.keyboard.press(key);
    await game.screen('game');
    await page.keyboard.down('ArrowRight');
    await game.screen('editor');
    await page.keyboard.up('ArrowRight');
  };
  const { x, y } = await editor.pixelOf([4, 1]);
  await page.mouse.move(x, y);
  await winAfter('c');
  await expect(game.frame.getByText('You won from the cursor.')).toBeVisible();
  await winAfter('p');
  await expect(game.button('Proven')).toBeVisible();

  await editor.drag([2, 1]);
  await expect(game.button('Prove it')).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(game.button('Proven')).toBeVisible();
});

test('signs, fields, the clipboard, the edges and the text all edit the one level', async ({
  game,
  page,
}) => {
  const editor = await EditorPage.open(game);
  await editor.load('Yard', ...YARD);
  await game.button('Sign').click();
  await editor.drag([1, 1]);
  await page.keyboard.type('<b>Stop</b>');
  await game.button('Close').click();
  await game.button('Walker').click();
  await editor.drag([3, 1]);
  await page.keyboard.press('s');
  await editor.drag([3, 1]);
  await editor.field('Speed').fill('5');
  await editor.field('Speed').press('Enter');
  await editor.board.focus();
  for (const key of ['Control+c', 'ArrowUp', 'Control+v', 'Control+ArrowLeft', 'Escape']) {
    await page.keyboard.press(key);
  }
  await game.button(/^Add columns on the left/).click();
  expect(await editor.text()).toMatch(
    /sign: <b>Stop<\/b>\ndefine: (\S) = 🐌 speed=5\n\n⬜{6}\1⬜{3}\n⬜{4}🙂💬⬜\1⬜🏁\n/u,
  );

  await editor.openText();
  await editor.field('The level as a .bw file').fill('name: Typed\n🙂🦖');
  await expect(game.frame.getByText('Line 2, column 2: unknown symbol')).toBeVisible();
  await expect(game.button('Level settings: Yard')).toBeVisible();
  await editor.field('The level as a .bw file').fill('name: Typed\n🙂🏁');
  await expect(game.button('Level settings: Typed')).toBeVisible();
  await game.button('Undo').click();
  await expect(editor.field('The level as a .bw file')).toHaveValue(/^name: Yard/);
});

test('a reload loses nothing, and a deleted level can be brought back', async ({ game }) => {
  const editor = await EditorPage.open(game);
  await editor.load('Yard', ...YARD);
  await editor.drag([1, 0], [3, 0]);
  await game.reload();
  await EditorPage.open(game);
  const painted = fileOf('name: Yard', '', '⬜🟩🟩🟩⬜⬜', ...YARD.slice(1));
  expect(await editor.text()).toBe(painted);

  await game.button('My levels').click();
  await game.button('Delete Yard').click();
  await expect(game.button(/^Yard/)).toBeHidden();
  await game.frame.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await game.button(/^Yard/).click();
  expect(await editor.text()).toBe(painted);
});

test('a campaign level opens as a copy', async ({ game }) => {
  await EditorPage.open(game);
  await game.button('My levels').click();
  const chosen = await game.frame.getByLabel('Campaign level').locator(':checked').textContent();
  await game.button('Open a copy').click();
  await expect(game.button(`Level settings: ${chosen?.split(': ')[1]}`)).toBeVisible();
});

test('a map is previewed, completed, remapped and imported', async ({ game }) => {
  const editor = await EditorPage.open(game);
  const map = `<map width="3" height="2" tilewidth="8" tileheight="8">
    <tileset firstgid="1" source="tiles.tsx"/>
    <layer name="ground"><data encoding="csv">0,0,0,1,1,1</data></layer>
    <objectgroup name="things">
      <object type="player" x="4" y="4"/><object type="teapot" x="20" y="4"/>
    </objectgroup></map>`;
  await game.drop({ name: 'map.tmx', content: map });
  await expect(game.frame.getByRole('alert')).toContainText('"tiles.tsx" is missing');
  const buffer = Buffer.from('<tileset tilewidth="8" tileheight="8"/>');
  await game.frame
    .locator('input[type=file]')
    .setInputFiles({ name: 'tiles.tsx', mimeType: 'text/xml', buffer });

  await expect(game.frame.getByRole('img', { name: 'Preview of the level' })).toBeVisible();
  await expect(game.frame.getByRole('listitem').filter({ hasText: 'teapot' })).toBeVisible();
  expect(await audit(game)).toEqual([]);
  await game.frame.getByLabel('teapot').selectOption('flag');
  await game.button('Import').click();
  await expect(game.button(/^Level settings: map/i)).toBeVisible();
  expect(await editor.text()).toContain(fileOf('🙂⬜🏁', '🟩🟩🟩'));
});

test('the import dialog shows its doubts, and takes a map that is dropped on it', async ({
  game,
}) => {
  const mapWith = (type: string): string =>
    `<map width="2" height="1" tilewidth="8" tileheight="8"><objectgroup>
      <object type="player" x="4" y="4"/><object type="${type}" x="12" y="4"/></objectgroup></map>`;
  await game.drop({ name: 'first.tmx', content: mapWith('coin') });
  await expect(game.frame.getByLabel('coin (1)')).toBeVisible();
  await game.drop({ name: 'second.tmx', content: mapWith('chest') });
  const doubtful = game.frame.getByRole('region', { name: 'Doubtful guesses' });
  await expect(doubtful.getByLabel('chest (1)')).toHaveValue('gem');
  await expect(game.frame.getByRole('dialog')).toHaveCount(1);
});

test('a gate with no switch is warned of until it is wired, and Share asks for a name', async ({
  game,
  page,
}) => {
  const editor = await EditorPage.open(game);
  await editor.load('Gated', 'define: ⛔ = gate channel=far', '🙂🔘⬜⛔⬜🏁', '🟩🟩🟩🟩🟩🟩');
  await expect(editor.mark('warning')).toBeVisible();
  await expect(game.button(/no Switch or Plate with Channel “far”/)).toBeVisible();
  await page.keyboard.press('w');
  await editor.drag([1, 0], [3, 0]);
  await expect(editor.mark('wire')).toBeVisible();
  await expect(editor.mark('warning')).toBeHidden();

  await game.button('My levels').click();
  await game.button('New level').click();
  await game.button('Share').click();
  await editor.field('Give it a name').fill('Short walk');
  await game.button('Emoji').click();
  await expect(editor.field('Level as emoji')).toHaveValue(/^name: Short walk/);
});

test.describe('on a small touch screen', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test('one finger paints, and two pan and pinch without painting', async ({ game, page }) => {
    const editor = await EditorPage.open(game);
    await editor.load('Yard', ...YARD);
    const fingers = await Fingers.on(page);
    const put = async (id: number, x: number, y: number): Promise<void> => {
      const pixel = await editor.pixelOf([x, y]);
      await fingers.put(id, pixel.x, pixel.y);
    };
    await put(0, 1, 0);
    await put(0, 3, 0);
    await fingers.lift(0);

    const before = await editor.view();
    const { x, y } = await editor.pixelOf([2, 1]);
    await fingers.put(0, x, y);
    await fingers.put(1, x + 40, y);
    await fingers.put(1, x + 80, y);
    await expect.poll(async () => (await editor.view()).columns).toBeCloseTo(before.columns / 2);
    await fingers.put(0, x - 50, y);
    await fingers.put(1, x + 30, y);
    await expect.poll(async () => (await editor.pixelOf([2, 1])).x).toBeCloseTo(x - 50, 0);
    await fingers.lift(1);
    await fingers.lift(0);
    expect(await editor.text()).toBe(fileOf('name: Yard', '', '⬜🟩🟩🟩⬜⬜', ...YARD.slice(1)));
  });

  test('every panel fits, and has no axe violation', async ({ game, page }) => {
    const editor = await EditorPage.open(game);
    await editor.load('Yard', 'sign: Hello', '💬⬜⬜⬜⬜⬜', ...YARD);
    await game.button('Walker').click();
    for (const panel of ['Options', /^Level settings/, 'Text view', 'My levels', 'Share', 'Help']) {
      await game.button(panel).click();
      expect(await audit(game), String(panel)).toEqual([]);
      await page.keyboard.press('Escape');
    }
  });
});
