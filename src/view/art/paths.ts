import type { Rect } from '../geometry.ts';

/** SVG path data, limited to absolute M, L, Q, C and Z so that every number is half of a point. */
export type Path = string;

/** How far along its tangent a Bézier handle reaches to draw a quarter circle. */
const HANDLE = 0.5523;
const POINT = /(-?[\d.]+(?:e-\d+)?) (-?[\d.]+(?:e-\d+)?)/g;

/** A rectangle from its top left, with rounded corners. */
export function box(x: number, y: number, width: number, height: number, rx = 0, ry = rx): Path {
  const [right, bottom] = [x + width, y + height];
  const [hx, hy] = [rx * (1 - HANDLE), ry * (1 - HANDLE)];
  return (
    `M${x + rx} ${y} L${right - rx} ${y} C${right - hx} ${y} ${right} ${y + hy} ${right} ${y + ry} ` +
    `L${right} ${bottom - ry} C${right} ${bottom - hy} ${right - hx} ${bottom} ${right - rx} ${bottom} ` +
    `L${x + rx} ${bottom} C${x + hx} ${bottom} ${x} ${bottom - hy} ${x} ${bottom - ry} ` +
    `L${x} ${y + ry} C${x} ${y + hy} ${x + hx} ${y} ${x + rx} ${y} Z `
  );
}

export const oval = (x: number, y: number, rx: number, ry = rx): Path =>
  box(x - rx, y - ry, 2 * rx, 2 * ry, rx, ry);

/** A star with one point straight up. */
export function star(x: number, y: number, points: number, outer: number, inner: number): Path {
  const corners = Array.from({ length: points * 2 }, (_, i) => {
    const [angle, radius] = [(i * Math.PI) / points, i % 2 ? inner : outer];
    return `${x + Math.sin(angle) * radius} ${y - Math.cos(angle) * radius}`;
  });
  return `M${corners.join(' L')} Z `;
}

/** Copies of a path, evenly spaced round the origin. */
export function around(count: number, path: Path): Path {
  return Array.from({ length: count }, (_, i) => {
    const [sin, cos] = [Math.sin((i * 2 * Math.PI) / count), Math.cos((i * 2 * Math.PI) / count)];
    return path.replace(POINT, (_, x, y) => `${x * cos - y * sin} ${x * sin + y * cos}`);
  }).join(' ');
}

export function union(all: readonly Rect[]): Rect {
  return {
    left: Math.min(...all.map(({ left }) => left)),
    top: Math.min(...all.map(({ top }) => top)),
    right: Math.max(...all.map(({ right }) => right)),
    bottom: Math.max(...all.map(({ bottom }) => bottom)),
  };
}

/** A curve never leaves its control points, so their bounds hold it. */
export function boundsOf(path: Path, margin: number): Rect {
  if (/[^MLQCZ\s]/.test(path.replace(POINT, ''))) {
    throw new Error(`A path takes M, L, Q, C and Z, and points as "x y": ${path}`);
  }
  return union(
    [...path.matchAll(POINT)].map(([, x, y]) => ({
      left: Number(x) - margin,
      top: Number(y) - margin,
      right: Number(x) + margin,
      bottom: Number(y) + margin,
    })),
  );
}
