import { expect } from '@playwright/test';
import { SCREEN, type Desktop } from './desktop.ts';
import type { Place, Remote } from './remote.ts';

interface Point {
  x: number;
  y: number;
}

/** Runs in the page: the middle of the button with this name, or of what this selector matches. */
function middleOf(name: string): Point | undefined {
  const scope = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document;
  const isNamed = (button: HTMLElement) => (button.ariaLabel ?? button.innerText.trim()) === name;
  const target = /^[.#]/.test(name)
    ? scope.querySelector(name)
    : [...scope.querySelectorAll('button')].find((each) => each.offsetWidth && isNamed(each));
  const isSettled = !document.getAnimations().some(({ effect, playState }) => {
    const moving = effect instanceof KeyframeEffect ? effect.target : null;
    return playState === 'running' && target && moving?.contains(target);
  });
  if (!target || !isSettled) return undefined;
  const { x, y, width, height } = target.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** A page in a real browser: read through its probe, and worked with the desktop's mouse. */
export class Page {
  constructor(
    private readonly remote: Remote,
    private readonly desktop: Desktop,
    private readonly place: Place,
  ) {}

  evaluate<T, A>(run: (argument: A) => T, argument?: A): Promise<Awaited<T>> {
    return this.remote.evaluate(this.place, `(${run})(${JSON.stringify(argument)})`);
  }

  async screen(name: string): Promise<void> {
    await expect.poll(() => this.evaluate(() => document.body?.dataset.screen)).toBe(name);
  }

  /** The words on show. */
  text(): Promise<string> {
    return this.evaluate(() => document.body.innerText);
  }

  async shows(words: string): Promise<void> {
    await expect.poll(() => this.text()).toContain(words);
  }

  /** Clicks a button by its name, or anything by a selector that starts with `.` or `#`. */
  async click(name: string): Promise<void> {
    const corner = await this.cornerOnScreen();
    await expect(async () => {
      const middle = await this.evaluate(middleOf, name);
      if (!middle) throw new Error(`There is no ${name} to click.`);
      const [x, y] = [corner.x + middle.x, corner.y + middle.y].map(Math.round);
      this.desktop.xdotool(`mousemove ${x} ${y} click 1`);
    }).toPass({ timeout: 30_000 });
  }

  /** Pastes text on the title screen, where it opens. */
  async paste(text: string): Promise<void> {
    await this.evaluate((pasted) => {
      const value = { getData: () => pasted };
      dispatchEvent(Object.defineProperty(new Event('paste'), 'clipboardData', { value }));
    }, text);
  }

  /** Not every browser tells a page where it is on the screen, but a mouse event gives it away. */
  private async cornerOnScreen(): Promise<Point> {
    // At the edge, where hovering selects nothing.
    const [x, y] = [8, SCREEN.height / 2];
    const corner = () => this.remote.evaluate<Point>(this.place, 'window.corner');
    await this.remote.evaluate(this.place, 'delete window.corner');
    await expect(async () => {
      this.desktop.xdotool(`mousemove ${x} ${y + 1} mousemove ${x} ${y}`);
      expect(await corner()).toBeDefined();
    }).toPass({ timeout: 30_000 });
    return corner();
  }
}
