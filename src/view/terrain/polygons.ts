import type { Level, Point } from '../../level/level.ts';
import { signedArea } from '../../level/shapes.ts';
import type { Rect } from '../geometry.ts';

/** A side of something solid, which lies to its right: on screen, outlines run clockwise. */
export interface Segment {
  readonly from: Point;
  readonly to: Point;
}

function sidesOf(shape: readonly Point[]): Segment[] {
  const corners = signedArea(shape) < 0 ? [...shape].reverse() : shape;
  return corners.map((from, i) => ({ from, to: corners[(i + 1) % corners.length] ?? from }));
}

/** A level's `shape` polygons, indexed by row so that a question about one place is cheap. */
export class Polygons {
  private readonly rows = new Map<number, Segment[]>();

  constructor(shapes: Level['shapes']) {
    for (const side of shapes.flatMap(sidesOf)) {
      const lowest = Math.max(side.from.y, side.to.y);
      for (let row = Math.floor(Math.min(side.from.y, side.to.y)); row <= lowest; row++) {
        const sides = this.rows.get(row) ?? [];
        sides.push(side);
        this.rows.set(row, sides);
      }
    }
  }

  /** By the winding number, so that shapes may overlap. */
  contains(x: number, y: number): boolean {
    const sides = this.rows.get(Math.floor(y));
    if (!sides) return false;
    let winding = 0;
    for (const { from, to } of sides) {
      if (from.y <= y === to.y <= y) continue;
      const crossing = from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y);
      if (crossing > x) winding += Math.sign(to.y - from.y);
    }
    return winding > 0;
  }

  /** The sides that may pass through an area of whole cells. */
  sidesNear({ left, top, right, bottom }: Rect): Set<Segment> {
    const near = new Set<Segment>();
    for (let row = top; row <= bottom; row++) {
      for (const side of this.rows.get(row) ?? []) {
        const { from, to } = side;
        if (Math.max(from.x, to.x) >= left && Math.min(from.x, to.x) <= right) near.add(side);
      }
    }
    return near;
  }
}
