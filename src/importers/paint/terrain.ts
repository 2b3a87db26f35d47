/**
 * Ground that fits the grid becomes cells, and any other keeps its outline as a `shape`. The rest
 * of the terrain (ladders, water, spikes) only comes in cells, so it is rounded to them.
 */
import { InputError, quote } from '../../level/input-error.ts';
import type { Point } from '../../level/level.ts';
import { LIMITS, withCommas } from '../../level/limits.ts';
import { checkShape } from '../../level/shapes.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { Budget } from '../budget.ts';
import { gather } from '../gather.ts';
import {
  add,
  boundsOf,
  clip,
  cornersOf,
  edgesOf,
  isRect,
  pointsAlong,
  type Polygon,
  type Aabb,
} from '../geometry.ts';
import { GROUND } from '../guess/meaning.ts';
import type { MappedItem } from '../guess/mapping.ts';
import type { Notes } from '../report.ts';
import { snap, roundOff, type CellGrid, type CellContent } from './cell-grid.ts';
import { mergePolygons, mergeRects, simplify } from './merge.ts';
import { isSlope, leanOnGround, outlinesOf, slopeOf } from './slopes.ts';

/** In cells. A rectangle drawn by hand this near to the grid was meant to be on it. */
const NEAR = 0.2;

function isOnGrid({ left, top, right, bottom }: Aabb, tolerance: number): boolean {
  const sides = [left, top, right, bottom];
  const isNear = sides.every((side) => Math.abs(side - Math.round(side)) <= tolerance);
  return isNear && right - left > 0.5 && bottom - top > 0.5;
}

function isSound(shape: Polygon): boolean {
  try {
    checkShape(shape);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export class TerrainPainter {
  /** Ground that is off the grid. It waits to be merged, since together it may fit. */
  private readonly rects = new Map<CellContent, Aabb[]>();
  private readonly polygons = new Map<Polygon, CellContent>();
  /** Cells of slopes whose names do not say which way they go. */
  private readonly unsureSlopes: Aabb[] = [];
  private readonly corners = new Budget(1_000_000, 'corners in its colliders');
  private readonly pieces = new Budget(4 * LIMITS.columns * LIMITS.rows, 'colliders');

  constructor(
    private readonly grid: CellGrid,
    private readonly notes: Notes,
  ) {}

  add(mapped: MappedItem, content: CellContent): void {
    const { grid, notes } = this;
    const { item, name, blueprint } = mapped;
    const isGround = blueprint.kind === GROUND || isSlope(blueprint);
    const isLedge = blueprint.tile?.shape === 'ledge' && item.source === 'object';
    if (item.line && !isGround) return this.addLine(mapped, content, isLedge);

    for (const outline of outlinesOf(mapped)) {
      const box = boundsOf(outline);
      const fillsBox = isRect(outline);
      this.pieces.spend(item.places.length);
      for (const place of item.places) {
        const rect = grid.rectInCells(box, place);
        const hasArea = rect.left < rect.right && rect.top < rect.bottom;
        if (!grid.overlaps(hasArea ? rect : snap(rect))) {
          notes.leaveOut(quote(name), NOTES.why.outside);
        } else if (!fillsBox) {
          this.addPolygon(outline, place, content, isGround);
          if (isSlope(blueprint) && mapped.isDoubtful) this.unsureSlopes.push(snap(rect));
        } else if (isLedge && hasArea) {
          const top = Math.min(Math.round(rect.top), grid.height - 1);
          grid.fill({ ...snap(rect), top, bottom: top + 1 }, content);
        } else if (!isGround || !hasArea || isOnGrid(rect, 0)) {
          grid.fill(snap(rect), content);
        } else {
          gather(this.rects, content, rect);
        }
      }
    }
  }

  /** Merges the ground that waited, and returns the shapes. */
  finish(): Polygon[] {
    for (const [content, rects] of this.rects) {
      for (const rect of mergeRects(rects)) this.addMergedRect(rect, content);
    }
    for (const { left, top } of this.unsureSlopes) leanOnGround({ x: left, y: top }, this.grid);
    const pieces = [...this.polygons].filter(([polygon, content]) => {
      if (isSound(polygon)) return true;
      this.notes.warn(NOTES.warnings.polygonAsCells);
      this.rasterise(polygon, content);
      return false;
    });

    const polygons = pieces.map(([polygon]) => polygon);
    const isFew = (shapes: readonly Polygon[], most: number): boolean =>
      shapes.flat().length <= most;
    const merged = isFew(polygons, 2 * LIMITS.corners) ? mergePolygons(polygons) : polygons;
    const shapes = merged.every(isSound) ? merged : polygons;
    if (isFew(shapes, LIMITS.corners)) {
      for (const shape of shapes) this.grid.addShape(shape);
      return shapes;
    }
    const limit = withCommas(LIMITS.corners);
    this.notes.warn(NOTES.warnings.shapesAsCells({ limit }));
    for (const [polygon, content] of pieces) this.rasterise(polygon, content);
    return [];
  }

  /** A cell for each column or row, so that there are no gaps. A ledge's top is on the line. */
  private addLine({ item }: MappedItem, content: CellContent, isLedge: boolean): void {
    const { grid } = this;
    const corners = item.places.flatMap((place) =>
      (item.line ?? []).map((corner) => grid.toCells(add(corner, place))),
    );
    if (item.outlines.length === 1 && corners.length > 3) return this.rasterise(corners, content);
    for (const [from, to] of edgesOf(corners).slice(0, -1)) {
      for (const { x, y } of pointsAlong(from, to, grid.bounds)) {
        const [left, top] = [Math.floor(x), isLedge ? Math.round(y) : Math.ceil(y) - 1];
        grid.fill({ left, top, right: left + 1, bottom: top + 1 }, content);
      }
    }
  }

  private addMergedRect(rect: Aabb, content: CellContent): void {
    const { grid } = this;
    const isSliver = rect.right - rect.left < 0.5 && rect.bottom - rect.top > 1;
    if (grid.scale >= 1 && !isOnGrid(rect, NEAR)) {
      this.corners.spend(4);
      this.keep(clip(cornersOf(rect), grid.bounds), content);
    } else if (isSliver && (rect.left <= 0 || rect.right > grid.width - 0.5)) {
      this.notes.leaveOut(NOTES.what.sideWall, NOTES.why.sidesAreWalls);
    } else grid.fill(snap(rect), content);
  }

  private addPolygon(
    outline: Polygon,
    place: Point,
    content: CellContent,
    isGround: boolean,
  ): void {
    const { grid } = this;
    this.corners.spend(outline.length);
    const inCells = outline.map((corner) => grid.toCells(add(corner, place)));
    const polygon = clip(inCells, grid.bounds);
    const slope = isGround && slopeOf(simplify(polygon));
    if (slope) {
      const slopeContent =
        slope === content.blueprint ? content : { symbol: slope.symbol, blueprint: slope };
      grid.fill(snap(boundsOf(polygon)), slopeContent);
    } else if (isGround) this.keep(polygon, content);
    else this.rasterise(polygon, content);
  }

  private keep(polygon: Polygon, content: CellContent): void {
    const shape = simplify(polygon.map(({ x, y }) => ({ x: roundOff(x), y: roundOff(y) })));
    if (shape.length >= 3) this.polygons.set(shape, content);
    else this.notes.leaveOut(NOTES.what.collider, NOTES.why.noArea);
  }

  private rasterise(polygon: Polygon, content: CellContent): void {
    const areas = this.grid.cellsIn(polygon);
    for (const area of areas.length > 0 ? areas : [snap(boundsOf(polygon))]) {
      this.grid.fill(area, content);
    }
  }
}
