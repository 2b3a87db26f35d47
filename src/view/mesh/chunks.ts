import type { Point } from '../../level/level.ts';
import { forEachCell, grow, isSame, overlap, type Rect, type Size } from '../geometry.ts';
import { Mesh } from './mesh.ts';
import { MeshBuilder } from './mesh-builder.ts';

export type Batches<Name extends string> = Readonly<Record<Name, MeshBuilder>>;

/** Work that yields wherever it can be left until the next frame. */
export type Painting = Iterable<undefined>;

interface ChunkPlan<Name extends string> {
  readonly size: Size;
  /** Each chunk is one mesh per batch, and a batch is drawn for all chunks before the next is. */
  readonly batches: readonly Name[];
  paint(batches: Batches<Name>, area: Rect): Painting;
}

/** Of each frame, for chunks that are not yet needed. */
const SPARE_MS = 0.4;
const NONE: readonly Mesh[] = [];

export const emptyBatches = <Name extends string>(names: readonly Name[]): Batches<Name> =>
  Object.fromEntries(names.map((name) => [name, new MeshBuilder()])) as Batches<Name>;

class MeshChunk<Name extends string> {
  readonly meshes = new Map<Name, Mesh>();
  isPainted = false;
  private readonly painting: Iterator<undefined>;

  constructor(
    plan: ChunkPlan<Name>,
    readonly area: Rect,
    spareBatches: Batches<Name>[],
  ) {
    this.painting = this.paint(plan, spareBatches);
  }

  paintUntil(deadline: number): void {
    while (!this.isPainted && performance.now() < deadline) {
      this.isPainted = this.painting.next().done ?? false;
    }
  }

  private *paint(plan: ChunkPlan<Name>, spareBatches: Batches<Name>[]): Iterator<undefined> {
    const batches = spareBatches.pop() ?? emptyBatches(plan.batches);
    yield* plan.paint(batches, this.area);
    for (const name of plan.batches) {
      const { triangles } = batches[name];
      if (triangles.indices.length > 0) this.meshes.set(name, new Mesh(triangles));
      triangles.clear();
    }
    spareBatches.push(batches);
  }
}

/** An unbounded grid of meshes, each built as it comes into view and dropped as it leaves. */
export class Chunks<Name extends string> {
  private readonly chunks = new Map<string, MeshChunk<Name>>();
  /** In columns and rows of chunks: those that are listed, and those known to be painted. */
  private covered: Rect | undefined;
  private paintedAhead: Rect | undefined;
  /** Used again and again, since growing a new batch's memory costs as much as drawing on it. */
  private readonly spareBatches: Batches<Name>[] = [];
  private corner: Point = { x: 0, y: 0 };
  private listed = new Map<Name, Mesh[]>();

  constructor(private readonly plan: ChunkPlan<Name>) {}

  /** Moves the grid so that chunks meet at this point. */
  alignTo(corner: Point): void {
    if (corner.x === this.corner.x && corner.y === this.corner.y) return;
    this.corner = corner;
    this.discard();
  }

  /** Makes sure that the area is painted, and otherwise works a little on what may `soon` be wanted. */
  cover(area: Rect, soon = area): void {
    const range = this.rangeOf(area);
    if (isSame(range, this.covered)) return void this.paintAhead(soon);

    // Near ones are kept, so that pacing to and fro does not paint them over and over.
    const near = grow(area, this.plan.size.width * 2);
    this.discard((chunkArea) => !overlap(chunkArea, near));
    this.listed = new Map(this.plan.batches.map((name) => [name, []]));
    forEachCell(range, (column, row) => {
      const chunk = this.chunkAt(column, row);
      chunk.paintUntil(Infinity);
      for (const [name, mesh] of chunk.meshes) this.listed.get(name)?.push(mesh);
    });
    this.covered = range;
  }

  /** Works on the area for a moment. Returns whether all of it is painted. */
  paintAhead(area: Rect): boolean {
    const range = this.rangeOf(area);
    if (isSame(range, this.paintedAhead)) return true;
    const deadline = performance.now() + SPARE_MS;
    this.paintedAhead = range;
    forEachCell(range, (column, row) => {
      if (!this.paintedAhead) return;
      const chunk = this.chunkAt(column, row);
      chunk.paintUntil(deadline);
      if (!chunk.isPainted) this.paintedAhead = undefined;
    });
    return this.paintedAhead !== undefined;
  }

  /** One batch of the area last covered. The same array is given until that changes. */
  batch(name: Name): readonly Mesh[] {
    return this.listed.get(name) ?? NONE;
  }

  discard(isStale: (area: Rect) => boolean = () => true): void {
    this.covered = this.paintedAhead = undefined;
    this.listed.clear();
    for (const [key, { area, meshes }] of this.chunks) {
      if (!isStale(area)) continue;
      for (const mesh of meshes.values()) mesh.destroy();
      this.chunks.delete(key);
    }
  }

  private rangeOf({ left, top, right, bottom }: Rect): Rect {
    const { width, height } = this.plan.size;
    const { x, y } = this.corner;
    return {
      left: Math.floor((left - x) / width),
      top: Math.floor((top - y) / height),
      right: Math.ceil((right - x) / width),
      bottom: Math.ceil((bottom - y) / height),
    };
  }

  private chunkAt(column: number, row: number): MeshChunk<Name> {
    const key = `${column} ${row}`;
    const known = this.chunks.get(key);
    if (known) return known;
    const { width, height } = this.plan.size;
    const [left, top] = [this.corner.x + column * width, this.corner.y + row * height];
    const area = { left, top, right: left + width, bottom: top + height };
    const chunk = new MeshChunk(this.plan, area, this.spareBatches);
    this.chunks.set(key, chunk);
    return chunk;
  }
}
