import type { CDPSession, Page } from '@playwright/test';

/** Real touches, several at once, which Playwright's own `tap` cannot make. */
export class Fingers {
  private readonly down = new Map<number, { id: number; x: number; y: number }>();

  private constructor(private readonly session: CDPSession) {}

  static async on(page: Page): Promise<Fingers> {
    return new Fingers(await page.context().newCDPSession(page));
  }

  /** Puts a finger down, or moves it if it is down already. */
  async put(id: number, x: number, y: number): Promise<void> {
    const type = this.down.has(id) ? 'touchMove' : 'touchStart';
    this.down.set(id, { id, x, y });
    const touchPoints = [...this.down.values()];
    await this.session.send('Input.dispatchTouchEvent', { type, touchPoints });
  }

  async lift(id: number): Promise<void> {
    const touchPoints = [...this.down.values()].filter((finger) => finger.id === id);
    this.down.delete(id);
    await this.session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints });
  }
}
