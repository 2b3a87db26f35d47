import type { Rect } from '../geometry.ts';

/** What the shaders read from each vertex, and how many floats each part takes. */
export const ATTRIBUTES = [
  ['aPlace', 4], // x and y, then the way outward from the shape's spine
  ['aEdge', 4], // u and v, of length 1 on the outline; the shape's radius; its phase in time
  ['aColour', 4],
  ['aSpin', 4], // x and y from its pivot; turns a second; the turn that it starts at
  ['aSway', 4], // how far it swings in x and y, and how often; how much it shines by itself
  ['aTravel', 3], // how far it travels in x and y before it starts over, and how often
] as const;

export const FLOATS_PER_VERTEX = ATTRIBUTES.reduce((sum, [, size]) => sum + size, 0);

const TRAVEL = FLOATS_PER_VERTEX - 3;
const SWAY = TRAVEL - 4;
const SPIN = SWAY - 4;

/** Geometry on its way to the GPU. */
export class Triangles {
  readonly indices: number[] = [];
  vertexCount = 0;
  /** Longer than the vertices so far, and replaced when they fill it. */
  floats = new Float32Array(0);

  get vertices(): Float32Array<ArrayBuffer> {
    return this.floats.slice(0, this.vertexCount * FLOATS_PER_VERTEX);
  }

  /** Keeps the memory, for the next drawing. */
  clear(): void {
    this.indices.length = this.vertexCount = 0;
  }

  /** Gives the place in `floats` at which to write it. */
  addVertex(): number {
    const at = this.vertexCount++ * FLOATS_PER_VERTEX;
    if (at === this.floats.length) {
      const roomier = new Float32Array(Math.max(at * 2, 128 * FLOATS_PER_VERTEX));
      roomier.set(this.floats);
      this.floats = roomier;
    }
    return at;
  }

  /** Everywhere that a vertex can be. */
  measure(): Rect {
    const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    const float = (index: number): number => this.floats[index] ?? 0;
    for (let at = 0; at < this.vertexCount * FLOATS_PER_VERTEX; at += FLOATS_PER_VERTEX) {
      const [armX, armY] = [float(at + SPIN), float(at + SPIN + 1)];
      const [x, y] = [float(at) - armX, float(at + 1) - armY];
      const orbit = Math.sqrt(armX * armX + armY * armY);
      const reachX = orbit + Math.abs(float(at + SWAY)) + Math.abs(float(at + TRAVEL));
      const reachY = orbit + Math.abs(float(at + SWAY + 1)) + Math.abs(float(at + TRAVEL + 1));
      bounds.left = Math.min(bounds.left, x - reachX);
      bounds.right = Math.max(bounds.right, x + reachX);
      bounds.top = Math.min(bounds.top, y - reachY);
      bounds.bottom = Math.max(bounds.bottom, y + reachY);
    }
    return bounds;
  }
}
