import type { Kind } from '../../level/catalogue.ts';
import { checkSize } from '../../level/check.ts';
import { InputError, orRefusal } from '../../level/input-error.ts';
import { EMPTY, type Point } from '../../level/level.ts';
import { LIMITS } from '../../level/limits.ts';
import { Budget } from '../budget.ts';
import {
  areaOf,
  cellsIn,
  edgesOf,
  pointsAlong,
  rectOfSize,
  type Polygon,
  type Aabb,
} from '../geometry.ts';
import { isDeadly } from '../guess/meaning.ts';
import type { SourceLevel } from '../source-level.ts';

/** What a cell holds. */
export interface CellContent {
  readonly symbol: string;
  readonly blueprint: Kind;
}

/** To a thousandth of a cell, which hides the noise of rotating a shape. Adding 0 turns -0 into 0. */
export const roundOff = (value: number): number => Math.round(value * 1000) / 1000 + 0;

/** Where terrain overlaps, water gives way to ground, and ground to ladders, spikes and the rest. */
function rankOf(content: CellContent | undefined): number {
  if (!content) return 0;
  const { kind, tile } = content.blueprint;
  if (tile?.flows && !isDeadly(kind)) return 1;
  return tile?.shape === 'block' && !tile.slippery && !tile.hard ? 2 : 3;
}

/** The largest of 1, 1/2, 1/4 and so on at which a map of this many tiles fits. */
function fittingScale(columns: number, rows: number): number {
  const excess = Math.max(columns / LIMITS.columns, rows / LIMITS.rows, 1);
  return 2 ** -Math.ceil(Math.log2(excess));
}

/** How a shape takes up a cell. A `surface` has room above it, and a `side` may be a thin wall. */
const SHAPE_PARTS = [undefined, 'side', 'surface', 'inside'] as const;
type ShapePart = (typeof SHAPE_PARTS)[number];

/** The grid of the level being made, and the way to it from the source's pixels. */
export class CellGrid {
  readonly width: number;
  readonly height: number;
  readonly bounds: Aabb;
  private readonly cells: (CellContent | undefined)[];
  private readonly shapeParts: Uint8Array;
  private readonly work = new Budget(30 * LIMITS.columns * LIMITS.rows, 'overlapping cells');

  constructor(
    private readonly source: SourceLevel,
    readonly scale: number,
  ) {
    const far = this.toCells({ x: source.bounds.right, y: source.bounds.bottom });
    this.width = Math.max(1, Math.ceil(far.x));
    this.height = Math.max(1, Math.ceil(far.y));
    const refusal = orRefusal(() => checkSize(this.width, this.height));
    if (refusal) {
      const fitting = fittingScale(this.width / scale, this.height / scale);
      const size = `At scale ${scale} it is ${this.width} x ${this.height} cells`;
      throw new InputError(`${size}: ${refusal.message} It fits with --scale ${fitting}.`);
    }
    this.bounds = rectOfSize(this.width, this.height);
    this.cells = Array<CellContent | undefined>(this.width * this.height).fill(undefined);
    this.shapeParts = new Uint8Array(this.cells.length);
  }

  toCells({ x, y }: Point): Point {
    const { bounds, tile } = this.source;
    return {
      x: roundOff(((x - bounds.left) * this.scale) / tile.width),
      y: roundOff(((y - bounds.top) * this.scale) / tile.height),
    };
  }

  offsetInCells({ x, y }: Point): Point {
    const { tile } = this.source;
    return { x: (x * this.scale) / tile.width, y: (y * this.scale) / tile.height };
  }

  rectInCells({ left, top, right, bottom }: Aabb, place: Point): Aabb {
    const near = this.toCells({ x: left + place.x, y: top + place.y });
    const far = this.toCells({ x: right + place.x, y: bottom + place.y });
    return { left: near.x, top: near.y, right: far.x, bottom: far.y };
  }

  contains({ x, y }: Point): boolean {
    return x >= 0 && x < this.width && y >= 0 && y < this.height;
  }

  overlaps({ left, top, right, bottom }: Aabb): boolean {
    return right > 0 && left < this.width && bottom > 0 && top < this.height;
  }

  /** Whether a thing can go here. Water flows round it. */
  isFree(cell: Point): boolean {
    const index = this.indexOf(cell);
    return this.contains(cell) && this.shapeAt(cell) !== 'inside' && rankOf(this.cells[index]) <= 1;
  }

  at(cell: Point): CellContent | undefined {
    return this.contains(cell) ? this.cells[this.indexOf(cell)] : undefined;
  }

  shapeAt(cell: Point): ShapePart {
    return SHAPE_PARTS[this.shapeParts[this.indexOf(cell)] ?? 0];
  }

  /** Each content that some cell has. */
  contents(): Set<CellContent> {
    return new Set(this.cells.filter((content) => content !== undefined));
  }

  put(cell: Point, content: CellContent): void {
    this.cells[this.indexOf(cell)] = content;
  }

  /** Paints whole cells with terrain. */
  fill(area: Aabb, content: CellContent): void {
    const rank = rankOf(content);
    this.visit(area, (index) => {
      if (rank >= rankOf(this.cells[index])) this.cells[index] = content;
    });
  }

  /** Notes the cells that a shape takes up. */
  addShape(shape: Polygon): void {
    const mark = (index: number, part: ShapePart): void => {
      this.shapeParts[index] = Math.max(this.shapeParts[index] ?? 0, SHAPE_PARTS.indexOf(part));
    };
    for (const area of this.cellsIn(shape)) this.visit(area, (index) => mark(index, 'inside'));
    for (const [from, to] of edgesOf(areaOf(shape) < 0 ? [...shape].reverse() : shape)) {
      const isSteep = Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
      if (!isSteep && to.x < from.x) continue;
      const nudge = isSteep ? { x: Math.sign(from.y - to.y) * 0.01, y: 0 } : { x: 0, y: -0.5 };
      for (const point of pointsAlong(from, to, this.bounds)) {
        const cell = { x: Math.floor(point.x + nudge.x), y: Math.floor(point.y + nudge.y) };
        if (this.contains(cell)) mark(this.indexOf(cell), isSteep ? 'side' : 'surface');
      }
    }
  }

  cellsIn(polygon: Polygon): Aabb[] {
    const areas = [...cellsIn(polygon)];
    this.work.spend(areas.length * polygon.length);
    return areas;
  }

  toRows(): string[][] {
    return Array.from({ length: this.height }, (_, y) =>
      this.cells
        .slice(y * this.width, (y + 1) * this.width)
        .map((content) => content?.symbol ?? EMPTY),
    );
  }

  private indexOf({ x, y }: Point): number {
    return y * this.width + x;
  }

  private visit(area: Aabb, act: (index: number) => void): void {
    const [left, right] = [Math.max(area.left, 0), Math.min(area.right, this.width)];
    for (let y = Math.max(area.top, 0); y < Math.min(area.bottom, this.height); y++) {
      this.work.spend(Math.max(right - left, 1));
      for (let x = left; x < right; x++) act(y * this.width + x);
    }
  }
}

/** The nearest whole cells. What is thinner than a cell keeps the one that its middle is in. */
export function snap(rect: Aabb): Aabb {
  const span = (from: number, to: number): [number, number] => {
    const middle = Math.floor((from + to) / 2);
    return Math.round(from) < Math.round(to)
      ? [Math.round(from), Math.round(to)]
      : [middle, middle + 1];
  };
  const [left, right] = span(rect.left, rect.right);
  const [top, bottom] = span(rect.top, rect.bottom);
  return { left, top, right, bottom };
}
