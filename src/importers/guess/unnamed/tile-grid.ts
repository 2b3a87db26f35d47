/** Lays a map's items on its grid, so that a tile can be judged by its neighbours. */
import type { Point } from '../../../level/level.ts';
import { shiftRect, type Aabb } from '../../geometry.ts';
import type { SourceItem, SourceLevel } from '../../source-level.ts';

/** The grid of a map's tiles, with its top left cell at 0, 0. */
export class TileGrid {
  readonly width: number;
  readonly height: number;

  constructor(private readonly source: SourceLevel) {
    const { right, bottom } = this.toCells(source.bounds);
    this.width = Math.ceil(right);
    this.height = Math.ceil(bottom);
  }

  /** The cells that an item fills, in all its places. */
  *cellsOf({ box, places }: SourceItem): Generator<Point> {
    for (const place of places) {
      const { left, top, right, bottom } = this.toCells(shiftRect(box, place));
      const [first, highest] = [Math.round(left), Math.round(top)];
      const end = Math.min(Math.max(Math.round(right), first + 1), this.width);
      const floor = Math.min(Math.max(Math.round(bottom), highest + 1), this.height);
      for (let y = Math.max(highest, 0); y < floor; y++) {
        for (let x = Math.max(first, 0); x < end; x++) yield { x, y };
      }
    }
  }

  /** The cells that a thing stands in, in all its places. Its feet may be a little in the floor. */
  feetOf({ box, places }: SourceItem): Point[] {
    return places.map((place) => {
      const { left, top, right, bottom } = this.toCells(shiftRect(box, place));
      const y = top === bottom ? bottom - 0.01 : Math.max((top + bottom) / 2, bottom - 0.5);
      return { x: Math.floor((left + right) / 2), y: Math.floor(y) };
    });
  }

  /** How many cells the items' boxes cover, counting overlaps. */
  areaOf(items: readonly SourceItem[]): number {
    return items.reduce((sum, { box, places }) => {
      const { left, top, right, bottom } = this.toCells(box);
      return sum + places.length * Math.max(right - left, 1) * Math.max(bottom - top, 1);
    }, 0);
  }

  private toCells({ left, top, right, bottom }: Aabb): Aabb {
    const { bounds, tile } = this.source;
    return {
      left: (left - bounds.left) / tile.width,
      top: (top - bounds.top) / tile.height,
      right: (right - bounds.left) / tile.width,
      bottom: (bottom - bounds.top) / tile.height,
    };
  }
}

/** What some of a grid's cells hold. */
export class CellMap<T> {
  private readonly values = new Map<number, T>();

  constructor(readonly grid: TileGrid) {}

  get size(): number {
    return this.values.size;
  }

  /** Looks `across` and `down` from the cell. */
  at({ x, y }: Point, across = 0, down = 0): T | undefined {
    const { width } = this.grid;
    const column = x + across;
    return column < 0 || column >= width ? undefined : this.values.get((y + down) * width + column);
  }

  /** Whether the cells to its left and right are empty, or those so far `down` from them. */
  hasEmptySides(cell: Point, down = 0): boolean {
    return !this.at(cell, -1, down) && !this.at(cell, 1, down);
  }

  fill(cells: Iterable<Point>, value: T): void {
    for (const { x, y } of cells) this.values.set(y * this.grid.width + x, value);
  }

  cells(): Point[] {
    const { width } = this.grid;
    return Array.from(this.values.keys(), (at) => ({ x: at % width, y: Math.floor(at / width) }));
  }
}

/** The share that passes the test, from 0 to 1. That of an empty list is 0. */
export const shareOf = <T>(all: readonly T[], isOne: (one: T) => boolean): number =>
  all.filter(isOne).length / Math.max(all.length, 1);
