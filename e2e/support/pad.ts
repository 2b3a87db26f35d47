import { expect, type Locator, type Page } from '@playwright/test';
import type { Game } from './game.ts';

/** Buttons of the standard layout. */
export const PAD = { a: 0, b: 1, x: 2, y: 3, start: 9, up: 12, down: 13, left: 14, right: 15 };

interface PadState {
  id: string;
  held: number[];
  axes: number[];
}

declare global {
  interface Window {
    /** By slot. */
    padStates?: (PadState | undefined)[];
  }
}

/** Chromium cannot emulate a pad, so this replaces `getGamepads`. Call it before the game opens. */
export async function allowPads(page: Page): Promise<void> {
  await page.addInitScript(() => {
    navigator.getGamepads = () => {
      return [0, 1, 2, 3].map((index) => {
        const state = window.padStates?.[index];
        if (!state) return null;
        const buttons = Array.from({ length: 17 }, (_, button) => ({
          pressed: state.held.includes(button),
        }));
        return { ...state, index, buttons, connected: true } as unknown as Gamepad;
      });
    };
  });
}

export class Pad {
  private constructor(
    private readonly game: Game,
    private readonly id: string,
    private readonly slot: number,
  ) {}

  /** The usual slot is the third, as after two other pads have come and gone. */
  static async plugIn(game: Game, id = 'Xbox Wireless Controller', slot = 2): Promise<Pad> {
    const pad = new Pad(game, id, slot);
    await pad.hold([]);
    await game.frame.evaluate(() => dispatchEvent(new Event('gamepadconnected')));
    return pad;
  }

  /** Holds these buttons and no others, with the left stick at `axes`. */
  async hold(held: number[], axes = [0, 0]): Promise<void> {
    await this.set({ id: this.id, held, axes });
  }

  async press(...buttons: number[]): Promise<void> {
    for (const button of buttons) {
      await this.hold([button]);
      await this.hold([]);
    }
  }

  /** Steers the focus to a control with the d-pad, trying sideways first now and then. */
  async moveTo(control: Locator): Promise<void> {
    for (let presses = 1; presses < 30; presses++) {
      const [upright, sideways] = await control.evaluate((target) => {
        const from = (document.activeElement ?? target).getBoundingClientRect();
        const to = target.getBoundingClientRect();
        return [
          (to.top >= from.bottom && 'down') || (to.bottom <= from.top && 'up'),
          (to.left >= from.right && 'right') || (to.right <= from.left && 'left'),
        ] as const;
      });
      const way = presses % 3 === 0 ? sideways || upright : upright || sideways;
      if (!way) break;
      await this.press(PAD[way]);
    }
    await expect(control).toBeFocused();
  }

  async unplug(): Promise<void> {
    await this.set(undefined);
  }

  private async set(state: PadState | undefined): Promise<void> {
    await this.game.frame.evaluate(
      async ({ slot, padState }) => {
        (window.padStates ??= [])[slot] = padState;
        await new Promise(requestAnimationFrame);
      },
      { slot: this.slot, padState: state },
    );
  }
}
