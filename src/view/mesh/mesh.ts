import { overlap, type Rect } from '../geometry.ts';
import { boundsOf, clustersOf, type Cluster } from './clusters.ts';
import type { Span } from './free-list.ts';
import { MeshBuilder } from './mesh-builder.ts';
import type { Triangles } from './triangles.ts';
import type { VertexPool } from './vertex-pool.ts';

/** Finished triangles, which move to the GPU when they are first drawn. */
export class Mesh {
  readonly bounds: Rect;
  private readonly clusters: readonly Cluster[];
  private readonly indices: Uint32Array;
  private vertices: Float32Array | undefined;
  private uploaded: { readonly pool: VertexPool; readonly span: Span } | undefined;

  static of(paint: (mesh: MeshBuilder) => void): Mesh {
    const builder = new MeshBuilder();
    paint(builder);
    return new Mesh(builder.triangles);
  }

  constructor(triangles: Triangles) {
    this.clusters = clustersOf(triangles);
    this.bounds = boundsOf(this.clusters);
    this.vertices = triangles.vertices;
    this.indices = new Uint32Array(triangles.indices);
  }

  get indexCount(): number {
    return this.indices.length;
  }

  /** Writes the places in the pool of the triangles that may show in `view`. Returns where they end. */
  listInto(list: Uint32Array, at: number, view: Rect, pool: VertexPool): number {
    if (this.vertices) this.uploaded = { pool, span: pool.add(this.vertices) };
    this.vertices = undefined;
    if (!this.uploaded) return at;
    const { indices } = this;
    const first = this.uploaded.span.start;
    for (const cluster of this.clusters) {
      if (!overlap(cluster, view)) continue;
      for (let i = cluster.start; i < cluster.end; i++) list[at++] = first + (indices[i] as number);
    }
    return at;
  }

  destroy(): void {
    this.uploaded?.pool.remove(this.uploaded.span);
    this.uploaded = this.vertices = undefined;
  }
}
