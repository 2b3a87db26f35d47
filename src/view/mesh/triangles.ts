/** What the shaders read from each vertex, and how many floats each part takes. */
export const ATTRIBUTES = [
  ['aPlace', 4], // x and y, then the way outward from the shape's spine
  ['aEdge', 4], // u and v, of length 1 on the outline; the shape's radius; its phase in time
  ['aColour', 4],
  ['aSpin', 4], // x and y from its pivot; turns a second; the turn that it starts at
  ['aSway', 4], // how far it swings in x and y, and how often; how much it shines by itself
  ['aTravel', 4], // how far it travels in x and y before it starts over, and how often; its band
] as const;

export const FLOATS_PER_VERTEX = ATTRIBUTES.reduce((sum, [, size]) => sum + size, 0);

export const TRAVEL = FLOATS_PER_VERTEX - 4;
export const SWAY = TRAVEL - 4;
export const SPIN = SWAY - 4;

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
}
