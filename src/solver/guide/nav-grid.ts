import type { Point } from '../../level/level.ts';
import { leftOf, rightOf, topOf, type Box } from '../../physics/box.ts';
import { clamp } from '../../physics/math.ts';
import { ANKLE } from '../feet.ts';

export const Mark = {
  Solid: 1,
  /** A wall that can be jumped from. */
  Grip: 2,
  /** The hero can start a jump from here. */
  Footing: 4,
  /** A ladder, water or wind: up and down do something. */
  Medium: 8,
  /** Something near moves by itself, so it matters when the hero comes. */
  Lively: 16,
  /** Holds a loose body up. */
  Shelf: 32,
  /** Has a floor within it, so there is no way through from above or below. */
  Slope: 64,
  Water: 128,
  /** Where a rope bridge goes under a load. What is here is really on the cell above. */
  Sag: 256,
  /** The pennant sticks in it. */
  Soft: 1 << 15,
} as const;

/** Rows of open air above the level, which has no ceiling. */
export const SKY = 6;
const WIDEST_CHIMNEY = 5;

/** A way into a cell from one that need not be beside it. */
export interface Link {
  readonly from: number;
  /** Cells on the way, in which a gate or a door would stop it. */
  readonly through: readonly number[];
  /** Ticks: an even number. */
  readonly cost: number;
  /** Whole tiles that the hero can still rise on arriving. */
  readonly rise: number;
}

/** A level as a grid of what each cell offers, inside a solid border. It guides, and decides nothing. */
export class NavGrid {
  readonly width: number;
  readonly size: number;
  readonly marks: Uint16Array;
  readonly tolls: Uint8Array;
  /** Tiles that a spring, a stomp or the wind in this cell would raise the hero. */
  readonly boosts: Float32Array;
  /** By the cell that they lead to. */
  readonly links = new Map<number, Link[]>();
  private readonly rows: number;

  constructor(columns: number, rows: number) {
    this.width = columns + 2;
    this.rows = rows + SKY + 2;
    this.size = this.width * this.rows;
    this.marks = new Uint16Array(this.size).fill(Mark.Solid);
    this.tolls = new Uint8Array(this.size);
    this.boosts = new Float32Array(this.size);
  }

  /** The cell that holds a point, or the nearest one. */
  cellAt(x: number, y: number): number {
    const row = clamp(Math.floor(y) + SKY + 1, 1, this.rows - 2);
    return row * this.width + clamp(Math.floor(x) + 1, 1, this.width - 2);
  }

  /** The open cell that a box has its feet in. */
  cellOf(feet: Point): number {
    let cell = this.cellAt(feet.x, feet.y - ANKLE);
    while (this.has(cell, Mark.Sag)) cell -= this.width;
    return this.has(cell, Mark.Solid) ? cell - this.width : cell;
  }

  /** Where to go for a thing that the level has put in this column and row. */
  cellFor({ x, y }: Point): number {
    return this.cellOf({ x, y: y + 0.5 });
  }

  pointOf(cell: number): Point {
    return { x: (cell % this.width) - 1, y: Math.floor(cell / this.width) - SKY - 1 };
  }

  cellsIn(box: Readonly<Box>): number[] {
    const cells = [];
    for (let y = Math.floor(topOf(box) + 0.01); y < box.y - 0.01; y++) {
      for (let x = Math.floor(leftOf(box) + 0.01); x < rightOf(box) - 0.01; x++) {
        cells.push(this.cellAt(x, y));
      }
    }
    return cells;
  }

  has(cell: number, mark: number): boolean {
    return ((this.marks[cell] ?? Mark.Solid) & mark) !== 0;
  }

  /** Whether a jump from a wall beside this cell would reach another wall. */
  isChimney(cell: number): boolean {
    const facesWall = (from: number, side: number): boolean => {
      let reach = 0;
      while (reach < WIDEST_CHIMNEY && !this.has(from + reach * side, Mark.Solid | Mark.Grip))
        reach++;
      return reach > 0 && this.has(from + reach * side, Mark.Grip);
    };
    const crosses = (side: number): boolean =>
      this.has(cell - side, Mark.Grip) && facesWall(cell - this.width, side);
    return crosses(1) || crosses(-1);
  }

  link(to: number, link: Link): void {
    this.links.set(to, [...(this.links.get(to) ?? []), link]);
  }

  mark(cell: number, mark: number): void {
    this.marks[cell] = (this.marks[cell] ?? 0) | mark;
  }
}
