import type { Area } from '../level/dressing/region.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const lerp = (from: number, to: number, share: number): number => from + (to - from) * share;

export const rectOf = ({ x, y, width, height }: Area): Rect => ({
  left: x,
  top: y,
  right: x + width,
  bottom: y + height,
});

export const grow = ({ left, top, right, bottom }: Rect, margin: number): Rect => ({
  left: left - margin,
  top: top - margin,
  right: right + margin,
  bottom: bottom + margin,
});

export const overlap = (a: Rect, b: Rect): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const isSame = (a: Rect, b: Rect | undefined): boolean =>
  a.left === b?.left && a.top === b.top && a.right === b.right && a.bottom === b.bottom;

/** Visits each whole cell that the rectangle touches, in reading order. */
export function forEachCell(area: Rect, visit: (x: number, y: number) => void): void {
  for (let y = Math.floor(area.top); y < area.bottom; y++) {
    for (let x = Math.floor(area.left); x < area.right; x++) visit(x, y);
  }
}
