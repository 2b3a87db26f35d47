import { expect, type Frame, type Locator, type Page } from '@playwright/test';
import { gameUrlOn, hostUrlOn, PORT } from './addresses.ts';

interface DroppedFile {
  name: string;
  content: string | Uint8Array;
  type?: string;
}

/** The game as a player meets it, on a page of its own or inside another's frame. */
export class Game {
  constructor(readonly page: Page) {}

  get frame(): Frame {
    return this.page.mainFrame().childFrames()[0] ?? this.page.mainFrame();
  }

  async screen(name: string): Promise<void> {
    await expect(this.frame.locator('body')).toHaveAttribute('data-screen', name);
  }

  button(name: string | RegExp): Locator {
    return this.frame.getByRole('button', { name, exact: true });
  }

  async drop(...files: DroppedFile[]): Promise<void> {
    const encoded = files.map(({ name, content, type = '' }) => ({
      name,
      type,
      base64: Buffer.from(content).toString('base64'),
    }));
    await this.frame.evaluate((dropped) => {
      const dataTransfer = new DataTransfer();
      for (const { name, type, base64 } of dropped) {
        const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
        dataTransfer.items.add(new File([bytes], name, { type }));
      }
      for (const type of ['dragenter', 'dragover', 'drop']) {
        const event = new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true });
        document.body.dispatchEvent(event);
      }
    }, encoded);
  }

  async playLevel(text: string): Promise<void> {
    await this.drop({ name: 'level.bw', content: text });
    await this.screen('game');
  }

  /** Waits until the browser has drawn `count` more frames. */
  async frames(count: number): Promise<void> {
    await this.frame.evaluate(async (left) => {
      while (left-- > 0) await new Promise(requestAnimationFrame);
    }, count);
  }

  async reload(screen = 'menu'): Promise<void> {
    await this.page.reload();
    await this.arrive(screen);
  }

  /** A player clicks a framed game before playing it; this gives the focus without the click. */
  async arrive(screen: string): Promise<void> {
    await this.screen(screen);
    await this.frame.evaluate(() => window.focus());
  }
}

interface Opening {
  embedded?: boolean | 'cross-site';
  /** Which of itch.io's numbered paths the game is under. */
  upload?: number;
  hash?: string;
  screen?: string;
}

export async function openGame(page: Page, opening: Opening = {}): Promise<Game> {
  const { embedded = false, upload, hash = '', screen = 'menu' } = opening;
  const hostUrl = hostUrlOn(PORT, upload, embedded === 'cross-site');
  await page.goto(embedded ? hostUrl : gameUrlOn(PORT, upload) + hash);
  const game = new Game(page);
  await game.arrive(screen);
  return game;
}
