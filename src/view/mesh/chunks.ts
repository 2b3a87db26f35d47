import { forEachCell, grow, overlap, type Rect, type Size } from '../geometry.ts';
import { Mesh } from './mesh.ts';
import { Sketch } from './sketch.ts';

export type Sheets<Name extends string> = Readonly<Record<Name, Sketch>>;

interface Chunk<Name extends string> {
  readonly area: Rect;
  readonly meshes: ReadonlyMap<Name, Mesh>;
}

export interface ChunkPlan<Name extends string> {
  readonly size: Size;
  /** How far beyond the area in use chunks are painted ahead of need. */
  readonly foresight?: number;
  /** Each chunk is one mesh per sheet, and a sheet is drawn for all chunks before the next is. */
  readonly sheets: readonly Name[];
  paint(sheets: Sheets<Name>, area: Rect): void;
}

/** An endless picture, painted piece by piece as it comes into view and dropped as it leaves. */
export class Chunks<Name extends string> {
  private readonly plan: ChunkPlan<Name>;
  private readonly chunks = new Map<string, Chunk<Name>>();
  private covered = '';
  private listed = new Map<Name, Mesh[]>();

  constructor(plan: ChunkPlan<Name>) {
    this.plan = plan;
  }

  /** Makes sure that the area is painted, and otherwise paints one chunk that may soon be wanted. */
  cover(area: Rect): void {
    const { width } = this.plan.size;
    const range = this.rangeOf(area);
    const wanted = `${range.left} ${range.top} ${range.right} ${range.bottom}`;
    if (wanted === this.covered) return this.paintAhead(area);

    // Near ones are kept, so that pacing to and fro does not paint them over and over.
    const near = grow(area, width * 2);
    this.discard((chunkArea) => !overlap(chunkArea, near));
    this.listed = new Map(this.plan.sheets.map((name) => [name, []]));
    forEachCell(range, (column, row) => {
      for (const [name, mesh] of this.chunkAt(column, row).meshes)
        this.listed.get(name)?.push(mesh);
    });
    this.covered = wanted;
  }

  /** One sheet of the area last covered. */
  sheet(name: Name): readonly Mesh[] {
    return this.listed.get(name) ?? [];
  }

  discard(isStale: (area: Rect) => boolean = () => true): void {
    this.covered = '';
    this.listed.clear();
    for (const [key, { area, meshes }] of this.chunks) {
      if (!isStale(area)) continue;
      for (const mesh of meshes.values()) mesh.destroy();
      this.chunks.delete(key);
    }
  }

  private rangeOf({ left, top, right, bottom }: Rect): Rect {
    const { width, height } = this.plan.size;
    return {
      left: Math.floor(left / width),
      top: Math.floor(top / height),
      right: Math.ceil(right / width),
      bottom: Math.ceil(bottom / height),
    };
  }

  /** One at a time, so that a whole column of chunks never falls due in the same frame. */
  private paintAhead(area: Rect): void {
    const before = this.chunks.size;
    forEachCell(this.rangeOf(grow(area, this.plan.foresight ?? 0)), (column, row) => {
      if (this.chunks.size === before) this.chunkAt(column, row);
    });
  }

  private chunkAt(column: number, row: number): Chunk<Name> {
    const { width, height } = this.plan.size;
    const key = `${column} ${row}`;
    const chunk = this.chunks.get(key) ?? this.paint(column * width, row * height);
    this.chunks.set(key, chunk);
    return chunk;
  }

  private paint(left: number, top: number): Chunk<Name> {
    const { size, sheets } = this.plan;
    const area = { left, top, right: left + size.width, bottom: top + size.height };
    const sketches = sheets.map((name) => [name, new Sketch()] as const);
    this.plan.paint(Object.fromEntries(sketches) as Sheets<Name>, area);
    const used = sketches.filter(([, { triangles }]) => triangles.indices.length > 0);
    return {
      area,
      meshes: new Map(used.map(([name, { triangles }]) => [name, new Mesh(triangles)])),
    };
  }
}
