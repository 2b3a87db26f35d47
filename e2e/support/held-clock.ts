import type { Page } from '@playwright/test';
import { holdsIn } from './playing.ts';

const KEYS: Record<string, string> = {
  L: 'ArrowLeft',
  R: 'ArrowRight',
  U: 'ArrowUp',
  D: 'ArrowDown',
  J: 'Space',
  X: 'KeyX',
  K: 'Backspace',
  T: 'KeyC',
};

interface Clocked {
  owedTicks: number;
}

/** Runs in the page. Frames still come, but the time they report moves only when it is owed. */
function holdFrameTimes(): void {
  const clocked = Object.assign(window, { owedTicks: 0 });
  const request = requestAnimationFrame.bind(window);
  const maxTicksAFrame = 10;
  let lastFrame = 0;
  let ticks = 0;
  window.requestAnimationFrame = (callback) =>
    request((frame) => {
      const passing = frame === lastFrame ? 0 : Math.min(clocked.owedTicks, maxTicksAFrame);
      lastFrame = frame;
      clocked.owedTicks -= passing;
      ticks += passing;
      callback((ticks * 1000) / 60);
    });
}

/** Lets real key presses land on exact ticks, however fast or slow the machine is. */
export class HeldClock {
  private held = '';

  private constructor(private readonly page: Page) {}

  /** Call it before the game is opened. */
  static async install(page: Page): Promise<HeldClock> {
    await page.addInitScript(holdFrameTimes);
    return new HeldClock(page);
  }

  async pass(ticks: number): Promise<void> {
    await this.page.evaluate(async (owedTicks) => {
      const clocked = Object.assign(window, { owedTicks }) as Clocked;
      while (clocked.owedTicks > 0) await new Promise(requestAnimationFrame);
    }, ticks);
  }

  /** From now on, time runs as fast as frames can be drawn. */
  async race(): Promise<void> {
    await this.page.evaluate(() => void Object.assign(window, { owedTicks: Infinity }));
  }

  /** Presses and releases keys until those for `buttons`, such as `RJ`, are down. */
  async hold(buttons: string): Promise<void> {
    for (const [letter, key] of Object.entries(KEYS)) {
      if (this.held.includes(letter) === buttons.includes(letter)) continue;
      await this.page.keyboard[this.held.includes(letter) ? 'up' : 'down'](key);
    }
    this.held = buttons;
  }

  /** Plays the text of a `.run` on the keyboard. */
  async type(run: string): Promise<void> {
    const counts = Array.from(run.matchAll(/^\d+(?= )/gm), Number);
    for (const [index, buttons] of [...holdsIn(run), '-'].entries()) {
      await this.hold(buttons);
      await this.pass(counts[index] ?? 0);
    }
  }
}
