import type { PNG } from 'pngjs';
import { INK, WOOD } from '../../src/view/art/palette.ts';
import { SPRINT } from '../support/playing.ts';
import { expect, test } from './test.ts';

/** How much of a picture has this colour, to within `tolerance` in each channel. */
function shareOf({ data }: PNG, colour: string, tolerance: number): number {
  const channels = Buffer.from(colour.slice(1), 'hex');
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (channels.every((value, each) => Math.abs(value - data[at + each]) < tolerance)) count++;
  }
  return count / (data.length / 4);
}

test('menu, sound, a win by real keys, the editor, and a save across a restart', async ({
  real,
  desktop,
}) => {
  let game = await real.open('tab');
  expect(await desktop.soundPeak(), 'before any gesture').toBe(0);
  await game.click('Credits');
  await game.screen('credits');
  await expect.poll(() => desktop.soundPeak()).toBeGreaterThan(0.01);
  desktop.xdotool('key Escape');
  await game.screen('menu');

  await game.paste(SPRINT);
  await game.screen('game');
  desktop.xdotool('keydown Right');
  await game.screen('victory');
  desktop.xdotool('keyup Right');
  await game.click('Edit');
  await game.screen('editor');
  await game.click('Prove it');
  await game.shows('Proven');

  const stored = () => game.evaluate(() => ({ ...localStorage }));
  await expect.poll(async () => JSON.stringify(await stored())).toContain('proof');
  const before = await stored();
  await real.quit();
  game = await real.open('tab');
  expect(await stored()).toEqual(before);
});

test('sprites keep their colours in a browser that resists fingerprinting', async ({
  real,
  desktop,
}) => {
  test.skip(real.engine !== 'firefox', "The setting is Firefox's.");
  const game = await real.open('tab', { 'privacy.resistFingerprinting': true });
  const crates = '📦'.repeat(8);
  await game.paste(`theme: cavern\n⬜${crates}🏁\n🙂${crates}⬜\n${'🟩'.repeat(10)}`);
  await game.screen('game');
  // Both in one picture, since the screen may lag and the meadow behind the menu has wood in it.
  const showsCratesInCavern = (): boolean => {
    const picture = desktop.screenshot();
    return shareOf(picture, WOOD, 12) > 0.005 && shareOf(picture, INK, 70) > 0.25;
  };
  await expect.poll(showsCratesInCavern).toBe(true);
});
