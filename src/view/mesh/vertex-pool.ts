import type Phaser from 'phaser';
import { FreeList, type Span } from './free-list.ts';
import { ATTRIBUTES, FLOATS_PER_VERTEX } from './triangles.ts';

type Renderer = Phaser.Renderer.WebGL.WebGLRenderer;
type Buffer = Phaser.Renderer.WebGL.Wrappers.WebGLBufferWrapper;
type Layouts = Parameters<Renderer['createVAO']>[2];

const FLOAT_BYTES = Float32Array.BYTES_PER_ELEMENT;
const VERTEX_BYTES = FLOATS_PER_VERTEX * FLOAT_BYTES;
/** Enough for the first picture of most levels. */
const FIRST_CAPACITY = 40_000;

/**
 * One buffer for the vertices of every mesh, so that one call can draw many meshes. Phaser's
 * wrapper keeps a copy, and puts it back after the WebGL context is lost.
 */
export class VertexPool {
  private readonly buffer: Buffer;
  private readonly spans = new FreeList();

  constructor(private readonly renderer: Renderer) {
    const bytes = new ArrayBuffer(FIRST_CAPACITY * VERTEX_BYTES);
    this.buffer = renderer.createVertexBuffer(bytes, renderer.gl.STATIC_DRAW);
  }

  /** For a vertex array. */
  get layouts(): Layouts {
    const type = this.renderer.gl.FLOAT;
    let floats = 0;
    const layout = ATTRIBUTES.map(([name, size]) => {
      floats += size;
      return { name, size, type, normalized: false, offset: (floats - size) * FLOAT_BYTES };
    });
    // Phaser's types ask for bare layouts here, but it reads each from beside its buffer.
    return [
      { buffer: this.buffer, layout: { stride: VERTEX_BYTES, layout } },
    ] as unknown as Layouts;
  }

  add(vertices: Float32Array): Span {
    const { buffer } = this;
    const span = this.spans.take(vertices.length / FLOATS_PER_VERTEX);
    const before = buffer.viewU8;
    const needed = span.end * VERTEX_BYTES;
    const grows = needed > before.length;
    if (grows) {
      buffer.resize(Math.max(needed, before.length * 2));
      buffer.viewU8.set(before);
    }
    buffer.viewF32?.set(vertices, span.start * FLOATS_PER_VERTEX);
    if (grows) buffer.update(needed, 0);
    else buffer.update(vertices.byteLength, span.start * VERTEX_BYTES);
    return span;
  }

  remove(span: Span): void {
    this.spans.release(span);
  }
}
