import { seededRandom } from '../src/level/random.ts';
import { openGame } from './support/game.ts';
import { allowPads, Pad } from './support/pad.ts';
import { expect, test } from './support/test.ts';

const SEED = Number(process.env.MONKEY_SEED ?? 1);
const STEPS = Number(process.env.MONKEY_STEPS ?? 300);

const KEYS = [
  ...['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Space', 'Enter', 'Tab', 'Shift'],
  ...['Escape', 'Escape', 'Backspace', 'Delete', 'Control+z', 'Control+a', 'Control+v'],
  ...'abdefprswxz1',
];

test(`a monkey at the keys, the mouse and a pad raises no error (seed ${SEED})`, async ({
  page,
}) => {
  test.setTimeout(60_000 + STEPS * 1000);
  const random = seededRandom(SEED);
  const below = (limit: number): number => Math.floor(random() * limit);
  page.on('filechooser', () => undefined);
  page.on('popup', (popup) => popup.close());
  await allowPads(page);
  const game = await openGame(page, { embedded: true });
  const pad = await Pad.plugIn(game);

  const pressKey = () => page.keyboard.press(KEYS[below(KEYS.length)] ?? '');
  const holdPad = () => pad.hold(random() < 0.5 ? [below(16)] : [], [below(3) - 1, below(3) - 1]);
  const drag = async (): Promise<void> => {
    await page.mouse.move(below(580), below(360));
    await page.mouse.down();
    await page.mouse.move(below(580), below(360));
    await page.mouse.up();
  };
  const clickButton = async (): Promise<void> => {
    const middle = await game.frame.evaluate((share) => {
      const scope = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document;
      const buttons = [...scope.querySelectorAll('button')].filter((b) => b.checkVisibility());
      const box = buttons[Math.floor(share * buttons.length)]?.getBoundingClientRect();
      return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    }, random());
    if (middle) await page.mouse.click(middle.x, middle.y);
  };
  const moves = [pressKey, pressKey, pressKey, holdPad, drag, clickButton, clickButton];

  const screens = new Set<string | undefined>();
  for (let step = 0; step < STEPS; step++) {
    await moves[below(moves.length)]?.();
    // Tab can leave the frame, and then keys scroll it out of sight, where it gets no frames.
    await page.evaluate(() => scrollTo(0, 0));
    screens.add(await game.frame.evaluate(() => document.body.dataset.screen));
  }
  expect(screens.size, `it only saw ${[...screens].join(', ')}`).toBeGreaterThan(2);
});
