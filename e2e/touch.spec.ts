import type { Locator } from '@playwright/test';
import { Fingers } from './support/fingers.ts';
import type { Game } from './support/game.ts';
import { closeSettings, nextTick, openSettings } from './support/playing.ts';
import { pausedRun, PLAYGROUND, pressesIn } from './support/playing.ts';
import { expect, test } from './support/test.ts';

test.use({ hasTouch: true });

const drawn = ({ frame }: Game, name: string) => frame.locator('.touch-button', { hasText: name });

async function boxOf(element: Locator) {
  await expect(element).toBeVisible();
  return element.evaluate((shown) => shown.getBoundingClientRect().toJSON() as DOMRect);
}

/** The tap is recorded as `J`. */
async function startByTap(game: Game): Promise<void> {
  await game.playLevel(PLAYGROUND);
  await game.page.touchscreen.tap(400, 200);
  await expect(drawn(game, 'Dash')).toBeVisible();
}

async function pauseByTap(game: Game): Promise<string[]> {
  await game.button('Pause').tap();
  return pressesIn(await pausedRun(game));
}

test('three fingers steer, jump and dash, and move nothing else', async ({ embedded: game }) => {
  await startByTap(game);
  const dash = await boxOf(drawn(game, 'Dash'));
  const fingers = await Fingers.on(game.page);
  const steps = [
    () => fingers.put(0, 200, 120),
    () => fingers.put(0, 260, 120),
    () => fingers.put(1, 400, 200),
    () => fingers.put(2, dash.x + 30, dash.y + 30),
    () => fingers.lift(1),
    () => fingers.lift(2),
    () => fingers.put(0, 60, 120),
    () => fingers.lift(0),
  ];
  for (const step of steps) {
    await step();
    await nextTick(game);
  }
  expect(await game.page.evaluate(() => [scrollX, scrollY])).toEqual([0, 0]);
  expect(await pauseByTap(game)).toEqual(['J', 'R', 'RJ', 'RJX', 'RX', 'R', 'L']);
});

test('size and side follow the settings', async ({ embedded: game }) => {
  await startByTap(game);
  const usual = await boxOf(drawn(game, 'Jump'));
  await game.button('Pause').tap();
  await openSettings(game, 'Controls');
  await game.button('Touch').tap();
  await game.frame.getByRole('slider', { name: 'Button size' }).fill('1.5');
  await game.button('Right thumb').tap();
  await closeSettings(game, 'pause');
  await game.button('Resume').tap();

  const changed = await boxOf(drawn(game, 'Jump'));
  expect(changed.width).toBeCloseTo(usual.width * 1.5, 0);
  expect(changed.right).toBeLessThan(320);
  await game.page.touchscreen.tap(260, 150);
  await nextTick(game);
  expect(await pauseByTap(game)).toEqual(['J', 'J']);
});

test('turning the phone refits the picture and the controls', async ({ embedded: game }) => {
  await startByTap(game);
  const canvas = game.frame.locator('#stage canvas');
  for (const size of [
    { width: 360, height: 640 },
    { width: 640, height: 360 },
  ]) {
    await game.page.setViewportSize(size);
    await expect.poll(() => boxOf(canvas)).toMatchObject(size);
    await expect
      .poll(() => canvas.evaluate(({ width, height }: HTMLCanvasElement) => width / height))
      .toBeCloseTo(size.width / size.height, 1);
    for (const name of ['Jump', 'Dash']) {
      const box = await boxOf(drawn(game, name));
      expect(box.left).toBeGreaterThan(size.width / 2);
      expect(box.right).toBeLessThan(size.width);
      expect(box.bottom, "above itch.io's button").toBeLessThan(size.height - 56);
    }
  }
});

// A browser tells only a top-level or fullscreen page of its insets.
test('the controls keep out of a notch', async ({ game }) => {
  const session = await game.page.context().newCDPSession(game.page);
  const insets = { left: 48, right: 48, top: 30, bottom: 24 };
  await session.send('Emulation.setSafeAreaInsetsOverride', { insets });
  await startByTap(game);
  const stick = game.frame.locator('.touch-stick');
  for (const control of [stick, drawn(game, 'Jump'), drawn(game, 'Dash'), game.button('Pause')]) {
    const { left, top, right, bottom } = await boxOf(control);
    expect(Math.min(left, 640 - right)).toBeGreaterThanOrEqual(insets.left);
    expect(top).toBeGreaterThanOrEqual(insets.top);
    expect(360 - bottom).toBeGreaterThanOrEqual(insets.bottom);
  }
});

test.describe('on a phone', () => {
  test.use({ isMobile: true });

  test('a pinch does not zoom, and a long press selects and opens nothing', async ({
    embedded,
  }) => {
    const { page, frame } = embedded;
    await startByTap(embedded);
    const fingers = await Fingers.on(page);
    const zoomOfPinch = async (): Promise<number> => {
      const scale = () => page.evaluate(() => visualViewport?.scale ?? NaN);
      const before = await scale();
      for (const spread of [30, 60, 90, 120]) {
        await fingers.put(0, 320 - spread, 150);
        await fingers.put(1, 320 + spread, 150);
      }
      await fingers.lift(0);
      await fingers.lift(1);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      return (await scale()) / before;
    };
    expect(await zoomOfPinch()).toBe(1);

    // Headless Chromium has no long press, so the event that one raises is sent by hand.
    await pauseByTap(embedded);
    const title = frame.getByRole('heading', { name: 'Paused' });
    await expect(title).toHaveCSS('user-select', 'none');
    const opensMenu = await title.evaluate((text) => {
      const press = { pointerType: 'touch', bubbles: true, cancelable: true };
      return text.dispatchEvent(new PointerEvent('contextmenu', press));
    });
    expect(opensMenu).toBe(false);

    await page.locator('iframe').evaluate((game) => game.remove());
    expect(await zoomOfPinch(), 'the same pinch zooms an ordinary page').toBeGreaterThan(1);
  });
});
