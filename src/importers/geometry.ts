import type { Point } from '../level/level.ts';

export type Polygon = readonly Point[];

export interface Aabb {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** The diagonal flip comes first. */
export interface Flips {
  readonly x: boolean;
  readonly y: boolean;
  readonly diagonal: boolean;
}

export const ORIGIN: Point = { x: 0, y: 0 };

export const rectOfSize = (width: number, height: number): Aabb => ({
  left: 0,
  top: 0,
  right: width,
  bottom: height,
});

export const cornersOf = ({ left, top, right, bottom }: Aabb): Polygon => [
  { x: left, y: top },
  { x: right, y: top },
  { x: right, y: bottom },
  { x: left, y: bottom },
];

export const centreOf = ({ left, top, right, bottom }: Aabb): Point => ({
  x: (left + right) / 2,
  y: (top + bottom) / 2,
});

export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });

export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });

export const distanceBetween = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const sizeOf = ({ left, top, right, bottom }: Aabb): { width: number; height: number } => ({
  width: right - left,
  height: bottom - top,
});

export const holds = ({ left, top, right, bottom }: Aabb, { x, y }: Point): boolean =>
  x >= left && x < right && y >= top && y < bottom;

/** The distance between the nearest points of two rectangles. */
export const gapBetween = (a: Aabb, b: Aabb): number =>
  Math.hypot(
    Math.max(a.left - b.right, b.left - a.right, 0),
    Math.max(a.top - b.bottom, b.top - a.bottom, 0),
  );

/** Points on a segment, one in the middle of each column that it crosses, or each row if steep. */
export function pointsAlong(from: Point, to: Point, within: Aabb): Point[] {
  const isSteep = Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
  const [a, b] = isSteep ? [from.y, to.y] : [from.x, to.x];
  const [least, most] = isSteep ? [within.top, within.bottom] : [within.left, within.right];
  const first = Math.max(Math.round(Math.min(a, b)), least);
  const last = Math.min(Math.round(Math.max(a, b)), most);
  return Array.from({ length: last - first }, (_, step) => {
    const part = (first + step + 0.5 - a) / (b - a);
    return { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part };
  });
}

export const shiftRect = (rect: Aabb, { x, y }: Point): Aabb => ({
  left: rect.left + x,
  top: rect.top + y,
  right: rect.right + x,
  bottom: rect.bottom + y,
});

/** Clockwise on screen, about the origin. */
export function rotate({ x, y }: Point, degrees: number): Point {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

export function boundsOf(points: Polygon): Aabb {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { left, top, right, bottom };
}

export const edgesOf = (polygon: Polygon): [from: Point, to: Point][] =>
  polygon.map((from, index) => [from, polygon[(index + 1) % polygon.length] ?? from]);

/** Positive when the corners run clockwise on screen. */
export const areaOf = (polygon: Polygon): number =>
  edgesOf(polygon).reduce((sum, [from, to]) => sum + from.x * to.y - to.x * from.y, 0) / 2;

/** Whether a polygon fills the rectangle around it, but for rounding. */
export function isRect(polygon: Polygon): boolean {
  const { left, top, right, bottom } = boundsOf(polygon);
  const around = (right - left) * (bottom - top);
  return around <= 0 || Math.abs(areaOf(polygon)) / around > 0.999;
}

/** The part of a polygon that lies in a rectangle (Sutherland and Hodgman). */
export function clip(polygon: Polygon, { left, top, right, bottom }: Aabb): Polygon {
  const depthsInside = [
    ({ x }: Point) => x - left,
    ({ x }: Point) => right - x,
    ({ y }: Point) => y - top,
    ({ y }: Point) => bottom - y,
  ];
  return depthsInside.reduce<Polygon>(
    (rest, depth) =>
      edgesOf(rest).flatMap(([from, to]) => {
        const kept = depth(from) >= 0 ? [from] : [];
        if (depth(from) * depth(to) >= 0) return kept;
        const part = depth(from) / (depth(from) - depth(to));
        return [
          ...kept,
          { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part },
        ];
      }),
    polygon,
  );
}

/** The cells whose centres lie in a polygon, as rectangles one row high. */
export function* cellsIn(polygon: Polygon): Generator<Aabb> {
  const edges = edgesOf(polygon);
  const { top, bottom } = boundsOf(polygon);
  for (let row = Math.round(top); row < Math.round(bottom); row++) {
    const y = row + 0.5;
    const crossings = edges
      .filter(([from, to]) => from.y <= y !== to.y <= y)
      .map(([from, to]) => Math.round(from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x)))
      .sort((a, b) => a - b);
    for (let index = 0; index < crossings.length; index += 2) {
      const [left = 0, right = 0] = crossings.slice(index, index + 2);
      if (left < right) yield { left, top: row, right, bottom: row + 1 };
    }
  }
}

/** For sets and maps of points. */
export const keyOf = ({ x, y }: Point): string => `${x},${y}`;
