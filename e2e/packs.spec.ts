import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { expect, test } from './support/test.ts';

const MAGENTA = Buffer.from([255, 0, 255, 255]);
const MAP = `<map orientation="orthogonal" width="6" height="2" tilewidth="8" tileheight="8">
  <tileset firstgid="1" name="rock" tilewidth="8" tileheight="8" tilecount="1" columns="1">
    <image source="rock.png" width="8" height="8"/>
  </tileset>
  <layer name="ground" width="6" height="2"><data encoding="csv">0,0,0,0,0,0,1,1,1,1,1,1</data></layer>
  <objectgroup name="things">
    <object name="player" width="8" height="8"/><object name="exit" x="40" width="8" height="8"/>
  </objectgroup>
</map>`;

function rock() {
  const png = new PNG({ width: 8, height: 8 });
  png.data.fill(MAGENTA);
  return PNG.sync.write(png);
}

async function expectOwnArt(page) {
  await expect
    .poll(async () => PNG.sync.read(await page.screenshot()).data.includes(MAGENTA))
    .toBe(true);
}

async function download(game, button) {
  const started = game.page.waitForEvent('download');
  await game.button(button).click();
  return readFileSync(await (await started).path());
}

test('a map in its own art becomes a pack, and a game of its own', async ({ game, page }) => {
  await game.button('Editor').click();
  await game.screen('editor');
  await game.drop({ name: 'quarry.tmx', content: MAP }, { name: 'rock.png', content: rock() });
  await game.button('Import').click();
  await expectOwnArt(page);

  await game.reload();
  await game.button('Editor').click();
  await game.button('Packs').click();
  await page.getByRole('textbox', { name: 'Title' }).fill('<b>Quarry</b>');
  await page.getByRole('combobox', { name: 'Add a level' }).selectOption({ label: '1. quarry' });
  const pack = await download(game, 'Save as a pack');
  const files = unzipSync(await download(game, 'Export as a game'));
  await expect(page.getByText('is not proven')).toBeVisible();
  expect(Object.keys(files).filter((path) => path.endsWith('.bw'))).toHaveLength(1);

  await game.reload();
  await game.drop({ name: 'quarry.pennant', content: pack });
  await expect(page.getByRole('heading', { name: '<b>Quarry</b>' })).toBeVisible();

  await page.route('**/theirs/**', (route) => {
    const path = route.request().url().split('/theirs/')[1];
    const types = { html: 'text/html', js: 'text/javascript', css: 'text/css' };
    return route.fulfill({
      body: Buffer.from(files[path]),
      contentType: types[path.split('.').pop()],
    });
  });
  const keys = () => page.evaluate(() => Object.keys(localStorage));
  const ours = await keys();
  await page.goto(new URL('/theirs/index.html', page.url()).href);
  await game.arrive('menu');
  await expect(page).toHaveTitle('<b>Quarry</b>');
  await expect(game.button('Editor')).toHaveCount(0);
  await game.button('Settings').click();
  await page.getByRole('combobox', { name: 'Language' }).selectOption('de');
  await game.button('Zurück').click();
  await game.button('Spielen').click();
  await game.screen('game');
  await expect(page.getByText('World 1')).toBeVisible();
  await expectOwnArt(page);
  await page.keyboard.down('ArrowRight');
  await expect
    .poll(async () => (await keys()).filter((key) => !ours.includes(key)))
    .toContainEqual(expect.stringMatching(/^pennant-[a-z\d-]+:progress$/));
});
