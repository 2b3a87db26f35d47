import type { Rect } from '../geometry.ts';

/** What the shaders read from each vertex, and how many floats each part takes. */
export const ATTRIBUTES = [
  ['aPlace', 4], // x and y, then the way outward from the shape's spine
  ['aEdge', 4], // u and v, of length 1 on the outline; the shape's radius; its phase in time
  ['aColour', 4],
  ['aSway', 3], // how far it swings in x and y, and how often
  ['aTravel', 3], // how far it travels in x and y before it starts over, and how often
] as const;

export const FLOATS_PER_VERTEX = ATTRIBUTES.reduce((sum, [, size]) => sum + size, 0);

/** Geometry on its way to the GPU. */
export class Triangles {
  readonly floats: number[] = [];
  readonly indices: number[] = [];

  get vertexCount(): number {
    return this.floats.length / FLOATS_PER_VERTEX;
  }

  /** Everywhere that a vertex can be. */
  measure(): Rect {
    const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    const float = (index: number): number => this.floats[index] ?? 0;
    for (let at = 0; at < this.floats.length; at += FLOATS_PER_VERTEX) {
      const reachX = Math.abs(float(at + 12)) + Math.abs(float(at + 15));
      const reachY = Math.abs(float(at + 13)) + Math.abs(float(at + 16));
      bounds.left = Math.min(bounds.left, float(at) - reachX);
      bounds.right = Math.max(bounds.right, float(at) + reachX);
      bounds.top = Math.min(bounds.top, float(at + 1) - reachY);
      bounds.bottom = Math.max(bounds.bottom, float(at + 1) + reachY);
    }
    return bounds;
  }
}
