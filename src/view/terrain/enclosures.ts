import type { Size } from '../geometry.ts';

/** A space is enclosed if at most this share of its border is open air. */
const MAX_OPEN_SHARE = 0.2;
const [UNKNOWN, OPEN, ENCLOSED] = [0, 1, 2];
// prettier-ignore
const SIDES = [[0, -1], [1, 0], [0, 1], [-1, 0]] as const;

/**
 * Finds tunnels and rooms: cells between a floor and a roof, joined into a space that is mostly
 * bordered by solid. The gap under a floating island is not one. A space is measured when first
 * asked about.
 */
export class Enclosures {
  private readonly cells: Uint8Array;

  constructor(
    private readonly size: Size,
    private readonly maxHeight: number,
    private readonly isSolid: (x: number, y: number) => boolean,
  ) {
    this.cells = new Uint8Array(size.width * size.height);
  }

  has(x: number, y: number): boolean {
    if (!this.isInside(x, y)) return false;
    const index = y * this.size.width + x;
    if (this.cells[index] === UNKNOWN) {
      if (this.isSolid(x, y) || !this.isRoofed(x, y)) this.cells[index] = OPEN;
      else this.measure(index);
    }
    return this.cells[index] === ENCLOSED;
  }

  private isInside(x: number, y: number): boolean {
    return x >= 0 && x < this.size.width && y >= 0 && y < this.size.height;
  }

  private isRoofed(x: number, y: number): boolean {
    let [top, bottom] = [y, y];
    while (bottom - top < this.maxHeight && !this.isSolid(x, top - 1)) top--;
    while (bottom - top < this.maxHeight && !this.isSolid(x, bottom + 1)) bottom++;
    return bottom - top < this.maxHeight;
  }

  private measure(start: number): void {
    const { width } = this.size;
    const space = new Set([start]);
    let [open, closed] = [0, 0];
    for (const index of space) {
      for (const [across, down] of SIDES) {
        const [x, y] = [(index % width) + across, Math.floor(index / width) + down];
        if (this.isSolid(x, y)) closed++;
        else if (!this.isInside(x, y)) open++;
        else if (down !== 0 || space.has(y * width + x) || this.isRoofed(x, y))
          space.add(y * width + x);
        else open++;
      }
    }
    const verdict = open <= (open + closed) * MAX_OPEN_SHARE ? ENCLOSED : OPEN;
    for (const index of space) this.cells[index] = verdict;
  }
}
