import type { Point } from '../level/level.ts';
import { leftOf, middleOf, overlaps, rightOf, topOf, type Box } from './box.ts';
import { SKIN } from './sweep.ts';
import { isBlock, isSlope, slopeOutline, type Terrain } from './terrain.ts';

/** Whether a box is inside another, or inside the convex, clockwise outline that the other bounds. */
export function isInside(
  box: Readonly<Box>,
  bounds: Readonly<Box>,
  outline: readonly Point[] | undefined,
): boolean {
  if (!overlaps(box, bounds, -SKIN)) return false;
  const [halfWidth, halfHeight] = [box.width / 2 - SKIN, box.height / 2 - SKIN];
  const isBehindEdge = (a: Point, index: number, corners: readonly Point[]): boolean => {
    const b = corners[(index + 1) % corners.length] ?? a;
    const [outX, outY] = [b.y - a.y, a.x - b.x];
    const centre = (box.x - a.x) * outX + (middleOf(box) - a.y) * outY;
    return centre < Math.abs(outX) * halfWidth + Math.abs(outY) * halfHeight;
  };
  return outline?.every(isBehindEdge) ?? true;
}

export function isInsideTerrain(box: Readonly<Box>, terrain: Terrain): boolean {
  for (let x = Math.floor(leftOf(box) + SKIN); x < rightOf(box) - SKIN; x++) {
    for (let y = Math.floor(topOf(box) + SKIN); y < box.y - SKIN; y++) {
      const cell = terrain.cellAt(x, y);
      if (isBlock(cell)) return true;
      if (isSlope(cell) && isInside(box, box, slopeOutline(cell, x, y))) return true;
    }
    if (terrain.piecesIn(x).some((piece) => isInside(box, piece.box, piece.outline))) return true;
  }
  return false;
}
