import type { Rect } from '../geometry.ts';
import { FLOATS_PER_VERTEX, type Triangles } from './triangles.ts';

/** Of a vertex: its place on the picture, its edge's u, v and reach, and its colour. */
type Vertex = readonly number[];
const [X, Y, U, V, REACH, RED, ALPHA] = [0, 1, 2, 3, 4, 5, 8];

function verticesOf({ floats, vertexCount }: Triangles): Vertex[] {
  return Array.from({ length: vertexCount }, (_, index) => {
    const at = index * FLOATS_PER_VERTEX;
    const [x = 0, y = 0, , , u = 0, v = 0, radius = 0, , ...rest] = floats.subarray(
      at,
      at + FLOATS_PER_VERTEX,
    );
    const [armX = 0, armY = 0, , turn = 0] = rest.slice(4);
    const [cos, sin] = [Math.cos(2 * Math.PI * turn) - 1, Math.sin(2 * Math.PI * turn)];
    return [
      x + armX * cos - armY * sin,
      y + armY * cos + armX * sin,
      u,
      v,
      radius,
      ...rest.slice(0, 4),
    ];
  });
}

function boundsOf(vertices: readonly Vertex[]): Rect {
  const along = (axis: number, pick: (a: number, b: number) => number): number =>
    vertices
      .map((vertex) => vertex[axis] ?? 0)
      .reduce((a, b) => pick(a, b), vertices[0]?.[axis] ?? 0);
  return {
    left: along(X, Math.min),
    top: along(Y, Math.min),
    right: along(X, Math.max),
    bottom: along(Y, Math.max),
  };
}

function fillTriangle(pixels: Float32Array, side: number, corners: readonly Vertex[]): void {
  const [[ax = 0, ay = 0] = [], [bx = 0, by = 0] = [], [cx = 0, cy = 0] = []] = corners;
  const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
  const { left, top, right, bottom } = boundsOf(corners);
  for (let row = Math.max(Math.floor(top), 0); row < Math.min(bottom, side); row++) {
    for (let column = Math.max(Math.floor(left), 0); column < Math.min(right, side); column++) {
      const [x, y] = [column + 0.5 - ax, row + 0.5 - ay];
      const b = (x * (cy - ay) - y * (cx - ax)) / area;
      const c = (y * (bx - ax) - x * (by - ay)) / area;
      if (!(b >= 0 && c >= 0 && b + c <= 1)) continue;
      const mix = (part: number): number =>
        (corners[0]?.[part] ?? 0) * (1 - b - c) +
        (corners[1]?.[part] ?? 0) * b +
        (corners[2]?.[part] ?? 0) * c;
      const cover = Math.min(Math.max((1 - Math.hypot(mix(U), mix(V))) * mix(REACH), 0), 1);
      const alpha = mix(ALPHA) * cover;
      for (let channel = 0; channel < 4; channel++) {
        const at = 4 * (row * side + column) + channel;
        pixels[at] =
          (pixels[at] ?? 0) * (1 - alpha) + (channel === 3 ? 1 : mix(RED + channel)) * alpha;
      }
    }
  }
}

/** A still picture of a mesh, fitted in a square: what the smooth shader draws, without a GPU. */
export function rasterise(triangles: Triangles, side: number): Uint8ClampedArray<ArrayBuffer> {
  const vertices = verticesOf(triangles);
  // A glow, which has no edge, is far wider than its lamp and would leave that a speck.
  const edged = vertices.filter((vertex) => (vertex[REACH] ?? 0) > 0);
  const { left, top, right, bottom } = boundsOf(edged.length > 0 ? edged : vertices);
  const scale = side / Math.max(right - left, bottom - top);
  const placed = vertices.map(([x = 0, y = 0, u = 0, v = 0, radius = 0, ...colour]) => [
    side / 2 + (x - (left + right) / 2) * scale,
    side / 2 + (y - (top + bottom) / 2) * scale,
    u,
    v,
    radius > 0 ? radius * scale + 0.5 : 1,
    ...colour,
  ]);
  const pixels = new Float32Array(4 * side * side);
  for (let at = 0; at < triangles.indices.length; at += 3) {
    fillTriangle(
      pixels,
      side,
      triangles.indices.slice(at, at + 3).map((index) => placed[index] ?? []),
    );
  }
  return Uint8ClampedArray.from(pixels, (value, at) =>
    at % 4 === 3 ? 255 * value : (255 * value) / (pixels[at | 3] || 1),
  );
}
