import type { Area } from '../../level/dressing/region.ts';
import { heightOf, widthOf, type Level, type Point } from '../../level/level.ts';
import { clamp } from '../../physics/math.ts';

export type { Area };

export const samePoint = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

export const shifted = <P extends Point>(point: P, by: Point): P => ({
  ...point,
  x: point.x + by.x,
  y: point.y + by.y,
});

export const offsetBetween = (from: Point, to: Point): Point => ({
  x: to.x - from.x,
  y: to.y - from.y,
});

export const wholeOf = (level: Level): Area => ({
  x: 0,
  y: 0,
  width: widthOf(level),
  height: heightOf(level),
});

export const contains = (area: Area, { x, y }: Point): boolean =>
  x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;

export const nearestIn = (area: Area, { x, y }: Point): Point => ({
  x: clamp(x, area.x, area.x + area.width - 1),
  y: clamp(y, area.y, area.y + area.height - 1),
});

/** Slides `area` until it lies inside `bounds`, or starts at their corner if it is too large. */
export function keptIn(bounds: Area, area: Area): Area {
  const width = Math.max(1, bounds.width - area.width + 1);
  const height = Math.max(1, bounds.height - area.height + 1);
  return { ...area, ...nearestIn({ ...bounds, width, height }, area) };
}

export const areaBetween = (a: Point, b: Point): Area => ({
  x: Math.min(a.x, b.x),
  y: Math.min(a.y, b.y),
  width: Math.abs(a.x - b.x) + 1,
  height: Math.abs(a.y - b.y) + 1,
});

/** The cells that are in both. If there are none, its width or height is 0. */
export function overlapOf(a: Area, b: Area): Area {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  const height = Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y);
  return { x, y, width, height };
}

/** In reading order. */
export function* pointsIn(area: Area): Generator<Point> {
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) yield { x, y };
  }
}

/** Every cell along a path, so that a quick stroke leaves no gaps. */
export function* pointsAlong(path: readonly Point[]): Generator<Point> {
  for (const [index, to] of path.entries()) {
    const from = path[index - 1] ?? to;
    const { x, y } = offsetBetween(from, to);
    const steps = Math.max(Math.abs(x), Math.abs(y), 1);
    for (let step = 1; step <= steps; step++) {
      yield shifted(from, { x: Math.round((x * step) / steps), y: Math.round((y * step) / steps) });
    }
  }
}
