import type { Point } from '../level/level.ts';

/** Tiles. Feet rest exactly on the line between two rows, so a point this far up says which is theirs. */
export const ANKLE = 0.05;

/** The column and row that a box has its feet in. */
export const cellOfFeet = ({ x, y }: Point): Point => ({
  x: Math.floor(x),
  y: Math.floor(y - ANKLE),
});
