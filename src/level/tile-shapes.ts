import type { Point } from './level.ts';

type SlopeShape = 'rise' | 'fall' | 'ceiling-rise' | 'ceiling-fall';
export type SolidShape = 'block' | SlopeShape;

/** Clockwise, from the cell's top left as 0, 0. */
// prettier-ignore
export const CORNERS: Readonly<Record<SolidShape, readonly (readonly [x: number, y: number])[]>> = {
  block: [[0, 0], [1, 0], [1, 1], [0, 1]],
  rise: [[1, 0], [1, 1], [0, 1]],
  fall: [[0, 0], [1, 1], [0, 1]],
  'ceiling-rise': [[0, 0], [1, 0], [0, 1]],
  'ceiling-fall': [[0, 0], [1, 0], [1, 1]],
};

/** The way from a slope into the air: one cell across, and one up or down. */
export const SLOPE_NORMALS: Readonly<Record<SlopeShape, Point>> = {
  rise: { x: -1, y: -1 },
  fall: { x: 1, y: -1 },
  'ceiling-rise': { x: 1, y: 1 },
  'ceiling-fall': { x: -1, y: 1 },
};

export const isSlopeShape = (shape: string | undefined): shape is SlopeShape =>
  shape !== undefined && shape in SLOPE_NORMALS;

/** Whether a point, measured from its cell's top left, is in the solid half. */
export function isInSlope(shape: SlopeShape, x: number, y: number): boolean {
  const normal = SLOPE_NORMALS[shape];
  return (x - 0.5) * normal.x + (y - 0.5) * normal.y < 0;
}
