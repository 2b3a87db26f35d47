import type { Level, Point } from '../../level/level.ts';
import type { Area } from './area.ts';

export type Shape = Level['shapes'][number];

/** Keeps 0.1 + 2 from being written as 2.1000000000000001 in the file. */
const tidy = (value: number): number => Number(value.toPrecision(12));

export const shiftShape = (shape: Shape, by: Point): Shape =>
  shape.map(({ x, y }) => ({ x: tidy(x + by.x), y: tidy(y + by.y) }));

export const liesIn = (shape: Shape, area: Area): boolean =>
  shape.every(
    ({ x, y }) =>
      x >= area.x && x <= area.x + area.width && y >= area.y && y <= area.y + area.height,
  );

/** Goes by the shape's bounding box. */
export const touches = (shape: Shape, area: Area): boolean =>
  shape.some(({ x }) => x > area.x) &&
  shape.some(({ y }) => y > area.y) &&
  shape.some(({ x }) => x < area.x + area.width) &&
  shape.some(({ y }) => y < area.y + area.height);
