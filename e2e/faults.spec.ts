import { CATALOGUE } from '../src/game/catalogue.ts';
import { readLevel } from '../src/level/read.ts';
import { checkRunFits } from '../src/replay/play.ts';
import { readRun } from '../src/replay/run-text.ts';
import { audit } from './support/audit.ts';
import { openGame, type Game } from './support/game.ts';
import {
  downloadFrom,
  nextTick,
  PLAYGROUND,
  pressesIn,
  startPlayground,
} from './support/playing.ts';
import { expect, test } from './support/test.ts';

test.use({ deviceScaleFactor: 1 });

/** Of the canvas alone. A blank one packs into a small fraction of the bytes that a level takes. */
async function pictureBytes({ page, frame }: Game): Promise<number> {
  const hidden = await frame.addStyleTag({ content: '#screens, #notices { opacity: 0 }' });
  const picture = await page.screenshot();
  await hidden.evaluate((style: Element) => style.remove());
  return picture.length;
}

test('a lost WebGL context pauses the game, which goes on once restored', async ({ embedded }) => {
  await startPlayground(embedded);
  await expect(embedded.frame.locator('.sign')).toBeVisible();
  const whole = await pictureBytes(embedded);
  const context = await embedded.frame
    .locator('#stage canvas')
    .evaluateHandle((canvas: HTMLCanvasElement) =>
      (canvas.getContext('webgl') ?? canvas.getContext('webgl2'))?.getExtension(
        'WEBGL_lose_context',
      ),
    );

  await context.evaluate((extension) => extension?.loseContext());
  await embedded.screen('pause');
  await expect(embedded.frame.getByRole('alertdialog')).toContainText('Waiting for the picture');
  expect(await audit(embedded)).toEqual([]);

  await context.evaluate((extension) => extension?.restoreContext());
  await expect(embedded.frame.getByRole('alertdialog')).toBeHidden();
  await expect.poll(() => pictureBytes(embedded)).toBeGreaterThan(whole / 2);
  await embedded.page.keyboard.press('Enter');
  await nextTick(embedded);
  expect(await pictureBytes(embedded)).toBeGreaterThan(whole / 2);
});

test('without WebGL, a plain message says what to do', async ({ page }) => {
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = new Proxy(HTMLCanvasElement.prototype.getContext, {
      apply: (get, canvas, args) => (args[0] === '2d' ? Reflect.apply(get, canvas, args) : null),
    });
  });
  const game = await openGame(page, { embedded: true, screen: 'splash' });
  await expect(game.frame.getByRole('alert')).toContainText('needs WebGL');
  await expect(game.frame.getByText('hardware acceleration')).toBeVisible();
  expect(await audit(game)).toEqual([]);
});

test("another script's errors are passed over, and one of our own can be", async ({
  game,
  problems,
}) => {
  problems.allow(/planted bug/);
  await startPlayground(game);
  await game.page.addScriptTag({
    content: `Promise.reject(new Error('planted bug')); throw new Error('planted bug');`,
  });
  await nextTick(game);
  await expect(game.frame.getByRole('alertdialog')).toBeHidden();

  await game.frame.evaluate(() => {
    const { drawElements } = WebGLRenderingContext.prototype;
    WebGLRenderingContext.prototype.drawElements = () => {
      WebGLRenderingContext.prototype.drawElements = drawElements;
      throw new Error('planted bug');
    };
  });
  await game.button('Try to carry on').click();
  await game.button('Resume').click();
  await nextTick(game);
});

test('an exception is shown with its level and run', async ({ embedded: game, problems }) => {
  problems.allow(/planted bug/);
  await game.button('Mute').click();
  await game.playLevel(PLAYGROUND);
  await game.page.keyboard.press('Space');
  await nextTick(game);
  await game.frame.evaluate(() => {
    WebGLRenderingContext.prototype.drawElements = () => {
      throw new Error('planted bug');
    };
  });

  await expect(game.frame.getByRole('textbox')).toHaveValue(/planted bug/);
  expect(await audit(game)).toEqual([]);
  const { level } = readLevel(await downloadFrom(game, 'Download level'), CATALOGUE);
  const run = await downloadFrom(game, 'Download run');
  expect(() => checkRunFits(readRun(run), level)).not.toThrow();
  expect(pressesIn(run)).toEqual(['J']);

  await game.button('Reload').click();
  await expect(game.button('Mute')).toHaveAttribute('aria-pressed', 'true');
  await expect(game.button('Continue')).toBeVisible();
});
