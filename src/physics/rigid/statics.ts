import type { Point } from '../../level/level.ts';
import { boundsOf, cornersOf, leftOf, overlaps, rightOf, topOf, type Box } from '../box.ts';
import { Cell, isSlope, slopeOutline, type Terrain } from '../terrain.ts';
import { createCollider, type Collider } from './collider.ts';
import type { RigidSettings } from './settings.ts';

/** Entities come first in the range of collider ids, then cells, then the pieces of shapes. */
const CELL_IDS = 1 << 20;
const PIECE_IDS = 1 << 22;
/** The level's side walls reach this far above and below it. */
const SKY = 1000;

interface Static {
  readonly collider: Collider;
  readonly outline: readonly Point[];
  readonly box: Box;
  readonly oneWay: boolean;
}

const corners = (left: number, top: number, right: number, bottom: number): Point[] =>
  cornersOf({ x: (left + right) / 2, y: bottom, width: right - left, height: bottom - top });

/**
 * The terrain as Matter colliders, made when a body first comes near. Equal cells merge along a row,
 * and equal rows downwards, so that a floor has no seams and a level has few colliders.
 */
export class Statics {
  private readonly known = new Map<number, Static>();

  constructor(
    private readonly terrain: Terrain,
    private readonly settings: RigidSettings,
  ) {}

  near(box: Readonly<Box>): ReadonlySet<Static> {
    const found = new Set<Static>();
    for (let x = Math.floor(leftOf(box)); x < rightOf(box); x++) {
      for (let y = Math.floor(topOf(box)); y < box.y; y++) {
        const cell = this.terrain.cellAt(x, y);
        if (cell !== Cell.Open)
          found.add(cell === Cell.Boundary ? this.side(x) : this.atCell(x, y));
      }
      for (const { index, outline, box: bounds } of this.terrain.piecesIn(x)) {
        if (overlaps(box, bounds))
          found.add(this.once(PIECE_IDS + index, () => outline, Cell.Block));
      }
    }
    return found;
  }

  private create(id: number, outline: readonly Point[], cell: Cell): Static {
    const { friction, iceFriction } = this.settings;
    const collider = createCollider(id, outline, cell === Cell.Ice ? iceFriction : friction);
    return { collider, outline, box: boundsOf(outline), oneWay: cell === Cell.Ledge };
  }

  private once(id: number, outline: () => readonly Point[], cell: Cell): Static {
    const made = this.known.get(id) ?? this.create(id, outline(), cell);
    this.known.set(id, made);
    return made;
  }

  private side(x: number): Static {
    const left = x < 0 ? -4 : this.terrain.width;
    const outline = (): Point[] => corners(left, -SKY, left + 4, SKY);
    return this.once(CELL_IDS - (x < 0 ? 1 : 2), outline, Cell.Boundary);
  }

  private atCell(x: number, y: number): Static {
    const id = this.idOf(x, y);
    const merged = this.known.get(id) ?? this.merge(x, y);
    this.known.set(id, merged);
    return merged;
  }

  private merge(x: number, y: number): Static {
    const cell = this.terrain.cellAt(x, y);
    if (isSlope(cell)) return this.create(this.idOf(x, y), slopeOutline(cell, x, y), cell);

    const runThrough = (row: number): [left: number, right: number] => {
      let [left, right] = [x, x];
      while (this.terrain.cellAt(right, row) === cell) right++;
      while (right > x && this.terrain.cellAt(left - 1, row) === cell) left--;
      return [left, right];
    };
    const [left, right] = runThrough(y);
    const merges = (row: number): boolean =>
      cell !== Cell.Ledge && runThrough(row).join() === [left, right].join();
    let [top, bottom] = [y, y + 1];
    while (merges(top - 1)) top--;
    while (merges(bottom)) bottom++;
    return this.once(this.idOf(left, top), () => corners(left, top, right, bottom), cell);
  }

  private idOf(x: number, y: number): number {
    return CELL_IDS + y * this.terrain.width + x;
  }
}
