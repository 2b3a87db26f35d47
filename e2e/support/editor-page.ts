import { expect, type Locator } from '@playwright/test';
import type { Game } from './game.ts';

export type Cell = readonly [x: number, y: number];

/** The editor, with places given in cells. */
export class EditorPage {
  constructor(readonly game: Game) {}

  static async open(game: Game): Promise<EditorPage> {
    await game.button('Editor').click();
    await game.screen('editor');
    return new EditorPage(game);
  }

  get board(): Locator {
    return this.game.frame.getByRole('application');
  }

  mark(name: string): Locator {
    return this.board.locator(`.mark-${name}`);
  }

  field(name: string | RegExp): Locator {
    return this.game.frame.getByRole('textbox', { name, exact: true });
  }

  /** The tiles that the window shows. */
  async view(): Promise<{ left: number; top: number; columns: number }> {
    const viewBox = (await this.board.locator('svg').getAttribute('viewBox')) ?? '';
    const [left = NaN, top = NaN, columns = NaN] = viewBox.split(' ').map(Number);
    return { left, top, columns };
  }

  async pixelOf([x, y]: Cell): Promise<{ x: number; y: number }> {
    const box = await this.board.boundingBox();
    if (!box) throw new Error('The board is not on screen.');
    const { left, top, columns } = await this.view();
    const zoom = box.width / columns;
    return { x: box.x + (x + 0.5 - left) * zoom, y: box.y + (y + 0.5 - top) * zoom };
  }

  async drag(from: Cell, to = from): Promise<void> {
    const { mouse } = this.game.page;
    const [start, end] = [await this.pixelOf(from), await this.pixelOf(to)];
    await mouse.move(start.x, start.y);
    await mouse.down();
    await mouse.move(end.x, end.y);
    await mouse.up();
  }

  /** Opens the text view in emoji, which it is not where there is no emoji font. */
  async openText(): Promise<void> {
    await this.game.button('Text view').click();
    await this.game.frame.getByRole('switch', { name: 'Letters for emoji' }).uncheck();
  }

  /** The level's `.bw`, from the text view. */
  async text(): Promise<string> {
    await this.openText();
    const text = await this.field('The level as a .bw file').inputValue();
    await this.game.button('Text view').click();
    return text;
  }

  /** Takes a copy of a level, as if it had been dropped on the page. */
  async load(name: string, ...rows: string[]): Promise<void> {
    await this.game.drop({ name: 'level.bw', content: [`name: ${name}`, ...rows].join('\n') });
    await expect(this.game.button(`Level settings: ${name}`)).toBeVisible();
  }
}
