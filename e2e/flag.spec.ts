import type { Game } from './support/game.ts';
import { expect, test } from './support/test.ts';

test.use({ deviceScaleFactor: 1 });

/** The flag is on a shelf, so the hero can walk right under it and not win. The level fits the view. */
const level = (extra: string): string => `theme: cavern

${`${'⬜'.repeat(22)}\n`.repeat(7)}⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁⬜⬜⬜⬜
⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🟩🟩🟩🟩🟩🟩
${extra}🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🟩🟩🟩🟩
${'🟩'.repeat(22)}`;

/** Counts the pixels in the right half of the canvas that are the gold of sparks, or the cloth's coral. */
async function countPixels({ page }: Game): Promise<{ gold: number; coral: number }> {
  const png = await page.screenshot({ style: '#screens { visibility: hidden }' });
  return page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const picture = await createImageBitmap(new Blob([bytes]));
    const { width, height } = picture;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    if (!context) throw new Error('No 2D canvas.');
    context.drawImage(picture, 0, 0);
    const { data } = context.getImageData(width / 2, 0, width / 2, height * 0.7);
    const counts = { gold: 0, coral: 0 };
    for (let at = 0; at < data.length; at += 4) {
      const [red = 0, green = 0, blue = 0] = data.subarray(at, at + 3);
      if (red > 200 && green > 165 && blue < 170) counts.gold++;
      if (red > 200 && green < 130 && blue < 130) counts.coral++;
    }
    return counts;
  }, png.toString('base64'));
}

test('the flag waves, and its sparks grow as the hero nears', async ({ game }) => {
  // Automatic quality could change the resolution between the two counts.
  await game.button('Settings').click();
  await game.button('High').click();
  await game.page.keyboard.press('Escape');
  await game.screen('menu');

  await game.playLevel(level('⬜'));
  await expect.poll(async () => (await countPixels(game)).coral).toBeGreaterThan(200);
  const far = [];
  for (let sample = 0; sample < 4; sample++) far.push(await countPixels(game));
  expect(new Set(far.map(({ coral }) => coral)).size).toBeGreaterThan(1);

  await game.page.keyboard.down('ArrowRight');
  const maxWhenFar = Math.max(...far.map(({ gold }) => gold));
  await expect.poll(async () => (await countPixels(game)).gold).toBeGreaterThan(1.5 * maxWhenFar);
});

test('the flag is dull until the switch is on', async ({ game }) => {
  await game.playLevel(level('🔘'));
  await expect(async () => {
    const { gold, coral } = await countPixels(game);
    // Its golden knob shows that it has been drawn.
    expect(gold).toBeGreaterThan(5);
    expect(coral).toBeLessThan(10);
  }).toPass();

  await game.page.keyboard.down('ArrowLeft');
  await expect.poll(async () => (await countPixels(game)).coral).toBeGreaterThan(200);
});
