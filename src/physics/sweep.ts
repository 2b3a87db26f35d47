import { NO_ENTITY, type Entity } from '../ecs/entity.ts';
import type { Point } from '../level/level.ts';
import { leftOf, rightOf, topOf, type Box } from './box.ts';
import { Cell, isBlock, isSlope, slopeOutline, type Terrain } from './terrain.ts';

/** A box is this much narrower across its path, so it slides along what it merely touches. */
export const SKIN = 1e-4;
/** Rounding may leave a box this deep in a surface. The surface still stops it. */
export const TOUCH = 4 * SKIN;

export interface Hit {
  /** How far the box can go before it touches. Never negative. */
  readonly distance: number;
  /** `NO_ENTITY` for terrain. */
  readonly entity: Entity;
  /** How far the surface leans: 0 when square to the path, 1 or -1 at 45 degrees. */
  readonly slope: number;
  /** `Open` for a shape or an entity. */
  readonly cell: Cell;
}

/**
 * Finds the first thing that a box would touch when moved along one axis. The whole path is
 * tested, so no speed can skip a wall. "Along" is the axis of travel, and "across" the other.
 */
export class Sweep {
  hit: Hit | undefined;
  private vertical = false;
  private direction = 1;
  private reach = 0;
  /** The box's leading side. */
  private front = 0;
  /** The strip that the box covers, across its path. */
  private from = 0;
  private to = 0;

  begin(box: Readonly<Box>, vertical: boolean, distance: number): void {
    this.hit = undefined;
    this.vertical = vertical;
    this.direction = distance < 0 ? -1 : 1;
    this.reach = Math.abs(distance);
    this.front = this.sideOf(box, this.direction);
    this.from = (vertical ? leftOf(box) : topOf(box)) + SKIN;
    this.to = (vertical ? rightOf(box) : box.y) - SKIN;
  }

  againstTerrain(terrain: Terrain, landsOnLedges: boolean): void {
    const { vertical, direction, front } = this;
    const ledgesStop = landsOnLedges && vertical && direction > 0;
    const nearSide = direction > 0 ? 0 : 1;

    if (!Number.isFinite(front)) return;
    // `| 0` keeps the loops in integers.
    const firstAcross = Math.floor(this.from) | 0;
    const endAcross = Math.ceil(this.to) | 0;

    for (let along = Math.floor(front - direction * TOUCH) | 0; ; along += direction) {
      const gap = (along + nearSide - front) * direction;
      if (gap > this.reach) break;
      for (let across = firstAcross; across < endAcross; across++) {
        const x = vertical ? across : along;
        const y = vertical ? along : across;
        const cell = terrain.cellAt(x, y);
        if (cell === Cell.Open) continue;
        if (isSlope(cell)) this.againstOutline(slopeOutline(cell, x, y), NO_ENTITY, cell);
        else if (isBlock(cell) || ledgesStop) this.offer(gap, NO_ENTITY, 0, cell);
      }
    }

    if (!terrain.hasPieces) return;
    const end = front + direction * this.reach;
    const last = vertical ? this.to : Math.max(front, end) + TOUCH;
    for (let x = Math.floor(vertical ? this.from : Math.min(front, end) - TOUCH); x <= last; x++) {
      for (const piece of terrain.piecesIn(x)) this.against(piece.box, piece.outline, NO_ENTITY);
    }
  }

  /** Tests a box or, if there is one, the convex outline that it bounds. */
  against(box: Readonly<Box>, outline: readonly Point[] | undefined, entity: Entity): void {
    const { vertical, direction } = this;
    if ((vertical ? rightOf(box) : box.y) <= this.from) return;
    if ((vertical ? leftOf(box) : topOf(box)) >= this.to) return;
    const gap = (this.sideOf(box, -direction) - this.front) * direction;
    if (gap > this.reach) return;
    if (outline) this.againstOutline(outline, entity, Cell.Open);
    else this.offer(gap, entity, 0, Cell.Open);
  }

  /** Clips each edge to the strip. The nearest end of any clipped edge is the first touch. */
  private againstOutline(outline: readonly Point[], entity: Entity, cell: Cell): void {
    const { vertical, direction } = this;
    let nearest = Infinity;
    let nearestSlope = 0;
    let a = outline.at(-1) as Point;
    for (const b of outline) {
      const acrossA = vertical ? a.x : a.y;
      const acrossB = vertical ? b.x : b.y;
      const alongA = vertical ? a.y : a.x;
      const alongB = vertical ? b.y : b.x;
      a = b;
      const start = Math.max(Math.min(acrossA, acrossB), this.from);
      const end = Math.min(Math.max(acrossA, acrossB), this.to);
      if (start >= end) continue;

      const slope = (alongB - alongA) / (acrossB - acrossA);
      const across = slope * direction > 0 ? start : end;
      const gap = (alongA + (across - acrossA) * slope - this.front) * direction;
      if (gap >= nearest) continue;
      nearest = gap;
      // A corner that meets the box's flat side holds it as level ground would.
      nearestSlope = across === acrossA || across === acrossB ? 0 : slope;
    }
    this.offer(nearest, entity, nearestSlope, cell);
  }

  private offer(gap: number, entity: Entity, slope: number, cell: Cell): void {
    // What the box is already past or deep inside does not stop it: that is how ledges are one-way.
    if (gap < -TOUCH || gap > this.reach) return;
    const distance = Math.max(gap, 0);
    if (this.hit && distance >= this.hit.distance) return;
    this.hit = { distance, entity, slope, cell };
    this.reach = distance;
  }

  private sideOf(box: Readonly<Box>, direction: number): number {
    if (this.vertical) return direction > 0 ? box.y : topOf(box);
    return box.x + (direction * box.width) / 2;
  }
}
