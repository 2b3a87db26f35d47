import type { Page } from '@playwright/test';
import { openGame, type Game } from './support/game.ts';
import { expect, test } from './support/test.ts';

declare global {
  interface Window {
    /** Listens to what the game sends to the speakers. */
    microphone?: AnalyserNode;
    audioUnplugged?: boolean;
  }
}

const AUDIBLE = 0.005;
const SILENT = 0.00001;

async function openWithMicrophone(page: Page, embedded = true): Promise<Game> {
  await page.addInitScript(() => {
    window.AudioContext = class extends AudioContext {
      constructor() {
        if (window.audioUnplugged) throw new DOMException('No device', 'NotSupportedError');
        super();
        const microphone = (window.microphone = this.createAnalyser());
        microphone.connect(this.destination);
        Object.defineProperty(this, 'destination', { value: microphone });
      }
    };
  });
  return openGame(page, { embedded });
}

/** The peak now reaching the speakers. */
function level(game: Game): Promise<number> {
  return game.frame.evaluate(() => {
    const samples = new Float32Array(2048);
    if (window.microphone?.context.state !== 'running') return 0;
    window.microphone.getFloatTimeDomainData(samples);
    return Math.max(...samples);
  });
}

/** A key that no menu answers, so that only the music is heard. */
const gesture = (game: Game) => game.page.keyboard.press('KeyQ');
const expectSound = (game: Game) => expect.poll(() => level(game)).toBeGreaterThan(AUDIBLE);

test('music starts on the first gesture, and again after an interruption', async ({ page }) => {
  const game = await openWithMicrophone(page);
  expect(await game.frame.evaluate(() => 'microphone' in window)).toBe(false);
  await gesture(game);
  await expectSound(game);

  await game.frame.evaluate(() => (window.microphone?.context as AudioContext).suspend());
  await game.frames(3);
  expect(await level(game)).toBe(0);
  await gesture(game);
  await expectSound(game);
});

test('a level is won with no audio device, and sound comes when there is one', async ({ page }) => {
  const game = await openWithMicrophone(page);
  await game.frame.evaluate(() => (window.audioUnplugged = true));
  await game.playLevel('🙂🟡🏁\n🟩🟩🟩');
  await page.keyboard.down('ArrowRight');
  await game.screen('victory');
  await page.keyboard.up('ArrowRight');

  await game.frame.evaluate(() => (window.audioUnplugged = false));
  await gesture(game);
  await expectSound(game);
});

test('mute silences the game', async ({ page }) => {
  const game = await openWithMicrophone(page);
  await gesture(game);
  await expectSound(game);
  await game.button('Mute').click();
  await expect
    .poll(() => game.frame.evaluate(() => window.microphone?.context.state))
    .toBe('suspended');
  await game.button('Mute').click();
  await expectSound(game);
});

test('effects are heard with the music turned down, which is kept between visits', async ({
  page,
}) => {
  const game = await openWithMicrophone(page, false);
  const slider = game.frame.getByRole('slider', { name: 'Music' });
  await game.button('Settings').click();
  await slider.fill('0');
  await game.reload();
  await game.button('Settings').click();
  await expect(slider).toHaveValue('0');

  await game.playLevel('🙂⬜🏁\n🟩🟩🟩');
  await gesture(game);
  await expect.poll(() => level(game)).toBeLessThan(SILENT);
  const jumpAndListen = async () => {
    await page.keyboard.press('Space');
    await game.frames(2);
    return level(game);
  };
  await expect.poll(jumpAndListen, { intervals: [0] }).toBeGreaterThan(AUDIBLE);
});
