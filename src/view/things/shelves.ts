import type { Point } from '../../level/level.ts';

/** A rectangle may use a shelf up to this much taller than itself. */
const SLACK = 1.4;

/** Packs rectangles into a square as they come, in rows of like height. */
export class Shelves {
  private readonly rows: { y: number; height: number; used: number }[] = [];
  private bottom = 0;

  constructor(readonly side: number) {}

  get fullness(): number {
    return this.bottom / this.side;
  }

  place(width: number, height: number): Point | undefined {
    let row = this.rows.find(
      (row) =>
        row.used + width <= this.side && height <= row.height && row.height <= height * SLACK,
    );
    if (!row) {
      if (width > this.side || this.bottom + height > this.side) return undefined;
      row = { y: this.bottom, height, used: 0 };
      this.rows.push(row);
      this.bottom += height;
    }
    row.used += width;
    return { x: row.used - width, y: row.y };
  }
}
