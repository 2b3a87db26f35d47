import type { Rect } from '../geometry.ts';
import type { Span } from './free-list.ts';
import { FLOATS_PER_VERTEX, SPIN, SWAY, TRAVEL, type Triangles } from './triangles.ts';

/** A span of a mesh's indices, and everywhere that its triangles can be. It is culled as one. */
export interface Cluster extends Rect, Span {}

type Growing = { -readonly [Key in keyof Cluster]: number };

/** A cluster grows no wider or taller than this, unless one triangle is. */
const LARGEST = 3;

const emptyAt = (start: number): Growing => ({
  left: Infinity,
  top: Infinity,
  right: -Infinity,
  bottom: -Infinity,
  start,
  end: start,
});

function include(bounds: Growing, { left, top, right, bottom }: Rect): Growing {
  bounds.left = Math.min(bounds.left, left);
  bounds.top = Math.min(bounds.top, top);
  bounds.right = Math.max(bounds.right, right);
  bounds.bottom = Math.max(bounds.bottom, bottom);
  return bounds;
}

export const boundsOf = (rects: readonly Rect[]): Rect => rects.reduce(include, emptyAt(0));

/** Includes everywhere that the shader can move the vertex whose floats start at `at`. */
function includeVertex(bounds: Growing, floats: Float32Array, at: number): void {
  const armX = floats[at + SPIN] as number;
  const armY = floats[at + SPIN + 1] as number;
  const x = (floats[at] as number) - armX;
  const y = (floats[at + 1] as number) - armY;
  const orbit = Math.sqrt(armX * armX + armY * armY);
  const reachX = orbit + Math.abs(floats[at + SWAY] as number);
  const reachY = orbit + Math.abs(floats[at + SWAY + 1] as number);
  const tripX = floats[at + TRAVEL] as number;
  const tripY = floats[at + TRAVEL + 1] as number;
  bounds.left = Math.min(bounds.left, x - reachX + Math.min(tripX, 0));
  bounds.top = Math.min(bounds.top, y - reachY + Math.min(tripY, 0));
  bounds.right = Math.max(bounds.right, x + reachX + Math.max(tripX, 0));
  bounds.bottom = Math.max(bounds.bottom, y + reachY + Math.max(tripY, 0));
}

const isNear = (a: Rect, b: Rect): boolean =>
  Math.max(a.right, b.right) - Math.min(a.left, b.left) <= Math.max(LARGEST, a.right - a.left) &&
  Math.max(a.bottom, b.bottom) - Math.min(a.top, b.top) <= Math.max(LARGEST, a.bottom - a.top);

/** Splits triangles, in their order, into runs that lie close together. */
export function clustersOf({ floats, indices }: Triangles): Cluster[] {
  const clusters: Growing[] = [];
  let last: Growing | undefined;
  for (let at = 0; at < indices.length; at += 3) {
    const triangle = emptyAt(at);
    for (let corner = at; corner < at + 3; corner++)
      includeVertex(triangle, floats, (indices[corner] as number) * FLOATS_PER_VERTEX);
    if (last && isNear(last, triangle)) include(last, triangle);
    else clusters.push((last = triangle));
    last.end = at + 3;
  }
  return clusters;
}
