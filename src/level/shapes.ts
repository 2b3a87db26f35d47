import earcut, { deviation } from 'earcut';
import { parseDecimal } from './fields.ts';
import { InputError, quote } from './input-error.ts';
import type { Point } from './level.ts';
import { LIMITS, withCommas } from './limits.ts';

const flatten = (shape: readonly Point[]): number[] => shape.flatMap(({ x, y }) => [x, y]);

/** Positive when the corners run clockwise on screen. */
export function signedArea(shape: readonly Point[]): number {
  const doubled = shape.reduce((sum, from, index) => {
    const to = shape[(index + 1) % shape.length] ?? from;
    return sum + from.x * to.y - to.x * from.y;
  }, 0);
  return doubled / 2;
}

/** Cuts a shape, concave or not, into clockwise triangles. */
export function triangulate(shape: readonly Point[]): Point[][] {
  const corners = earcut(flatten(shape)).flatMap((index) => shape[index] ?? []);
  return Array.from({ length: corners.length / 3 }, (_, index) => {
    const triangle = corners.slice(index * 3, index * 3 + 3);
    return signedArea(triangle) < 0 ? triangle.reverse() : triangle;
  }).filter((triangle) => signedArea(triangle) > 1e-9);
}

export function checkShape(shape: readonly Point[]): void {
  if (shape.length < 3) throw new InputError('a shape needs at least 3 corners.');
  if (shape.length > LIMITS.cornersPerShape) {
    throw new InputError(`a shape has more than the limit of ${LIMITS.cornersPerShape} corners.`);
  }
  if (shape.some(({ x, y }) => Math.abs(x) > LIMITS.columns || Math.abs(y) > LIMITS.rows)) {
    const limit = `${withCommas(LIMITS.columns)} columns and ${LIMITS.rows} rows`;
    throw new InputError(`a shape reaches past the limit of ${limit}.`);
  }
  const flat = flatten(shape);
  if (Math.abs(signedArea(shape)) < 1e-6 || deviation(flat, [], 2, earcut(flat)) > 1e-6) {
    throw new InputError('a shape must enclose some area, and its edges must not cross.');
  }
}

/** Reads `9,3 12,3 12,2`. */
export function readShape(text: string): Point[] {
  const tight = text.split(',').map((part) => part.trim());
  const corners = tight.join(',').split(/\s+/, LIMITS.cornersPerShape + 1);
  const shape = corners.map((corner) => {
    const [x, y, ...surplus] = corner.split(',').map(parseDecimal);
    if (x === undefined || y === undefined || surplus.length > 0) {
      throw new InputError(`write each corner of a shape as x,y, not ${quote(corner)}.`);
    }
    return { x, y };
  });
  checkShape(shape);
  return shape;
}

export const writeShape = (shape: readonly Point[]): string =>
  shape.map(({ x, y }) => `${x},${y}`).join(' ');
