/**
 * Estimates where the hero can get to, by walking, climbing, swimming and modest jumps. It leaves
 * out wall jumps, power-ups and rides, so that what it finds can be reached.
 */
import type { Point } from '../../level/level.ts';
import { isDeadly } from '../guess/meaning.ts';
import type { CellContent, CellGrid } from './cell-grid.ts';

/** What a cell is to the hero. A `Floor` is in the cell itself, as a slope is. */
const Passage = { Open: 0, Wall: 1, Deadly: 2, Ledge: 3, Floor: 4, Hold: 5, Spring: 6 } as const;
type Passage = (typeof Passage)[keyof typeof Passage];

/** Columns that a jump crosses, by the rows that it rises first. */
const DRIFTS = [1, 2, 4, 5];
const HIGH_DRIFTS = [...DRIFTS, 4];
const SPRING_DRIFTS = [...DRIFTS, 4, 3, 3];

function passageOf({ blueprint }: CellContent, kinds: ReadonlySet<string>): Passage {
  const { kind, group, tile, workedBy, joins } = blueprint;
  if (isDeadly(kind) || kind === 'cactus') return Passage.Deadly;
  if (tile?.climbable || tile?.flows === 'liquid') return Passage.Hold;
  if (tile?.shape === 'open') return Passage.Open;
  if (tile?.shape === 'ledge' || joins === 'row') return Passage.Ledge;
  if (tile?.shape === 'rise' || tile?.shape === 'fall') return Passage.Floor;
  if (kind === 'spring') return Passage.Spring;
  if (workedBy && joins)
    return workedBy.kinds.some((it) => kinds.has(it)) ? Passage.Open : Passage.Wall;
  return group === 'terrain' || group === 'body' ? Passage.Wall : Passage.Open;
}

export interface Footing extends Point {
  /** Cells travelled to get here. */
  readonly distance: number;
}

export class ReachMap {
  private readonly passages: Uint8Array;

  constructor(private readonly grid: CellGrid) {
    const contents = grid.contents();
    const kinds = new Set([...contents].map(({ blueprint }) => blueprint.kind));
    const passages = new Map([...contents].map((it) => [it, passageOf(it, kinds)]));
    this.passages = new Uint8Array(grid.width * grid.height).map((_, index) => {
      const cell = { x: index % grid.width, y: Math.floor(index / grid.width) };
      const content = grid.at(cell);
      const passage = (content && passages.get(content)) ?? Passage.Open;
      const shape = grid.shapeAt(cell);
      if (passage !== Passage.Open || !shape) return passage;
      return shape === 'surface' ? Passage.Floor : Passage.Wall;
    });
  }

  /** Whether there is something firm underfoot. */
  isOnFloor({ x, y }: Point): boolean {
    const below = this.at(x, y + 1);
    return this.at(x, y) === Passage.Floor || below === Passage.Wall || below === Passage.Ledge;
  }

  /** Everywhere that the hero can stop, having set off from `start`. */
  from(start: Point, jumpsHigh = false): Footing[] {
    const jump = jumpsHigh ? HIGH_DRIFTS : DRIFTS;
    const { width } = this.grid;
    const seen = new Uint8Array(this.passages.length);
    const found: Footing[] = [];
    const land = (x: number, top: number, distance: number, highest = -Infinity): void => {
      const y = this.fall(x, top);
      if (y === undefined || y < highest || seen[y * width + x]) return;
      seen[y * width + x] = 1;
      found.push({ x, y, distance: distance + y - top });
    };

    land(start.x, start.y, 0);
    for (const { x, y, distance } of found) {
      if (this.at(x, y) !== Passage.Floor) land(x, y + 1, distance + 1);
      const drifts = this.at(x, y) === Passage.Spring ? SPRING_DRIFTS : jump;
      for (const [rise, drift] of drifts.entries()) {
        const top = y - rise;
        if (rise > 0 && (!this.isOpen(x, top) || this.at(x, top) === Passage.Floor)) break;
        land(x, top, distance + rise);
        for (const side of [-1, 1]) {
          for (let step = 1; step <= drift && this.isOpen(x + side * step, top); step++) {
            // The longer a jump is, the lower it must land.
            land(x + side * step, top, distance + rise + step, y - (drifts.length + 2 - step));
          }
        }
      }
    }
    return found;
  }

  /** The sides and the top count as walls, and below the level is death. */
  private at(x: number, y: number): Passage {
    const { width, height } = this.grid;
    if (y >= height) return Passage.Deadly;
    return x < 0 || x >= width || y < 0 ? Passage.Wall : (this.passages[y * width + x] as Passage);
  }

  private isOpen(x: number, y: number): boolean {
    const passage = this.at(x, y);
    return passage !== Passage.Wall && passage !== Passage.Deadly;
  }

  /** The row in which a fall ends, unless it kills. */
  private fall(x: number, top: number): number | undefined {
    for (let y = top; this.isOpen(x, y); y++) {
      const isHeld = [this.at(x, y), this.at(x, y + 1)].includes(Passage.Hold);
      if (isHeld || this.isOnFloor({ x, y })) return y;
    }
    return undefined;
  }
}
