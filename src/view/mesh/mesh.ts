import type Phaser from 'phaser';
import type { Rect } from '../geometry.ts';
import { MeshBuilder } from './mesh-builder.ts';
import { ATTRIBUTES, FLOATS_PER_VERTEX, type Triangles } from './triangles.ts';

type Renderer = Phaser.Renderer.WebGL.WebGLRenderer;
type Program = Phaser.Renderer.WebGL.Wrappers.WebGLProgramWrapper;
type Buffer = Phaser.Renderer.WebGL.Wrappers.WebGLBufferWrapper;
type VertexArray = Phaser.Renderer.WebGL.Wrappers.WebGLVAOWrapper;
type Layouts = Parameters<Renderer['createVAO']>[2];

const FLOAT_BYTES = Float32Array.BYTES_PER_ELEMENT;
/** Phaser's types leave out the null that it unbinds with. */
const NO_VERTEX_ARRAY = { vao: null as unknown as VertexArray };

function layoutsFor(buffer: Buffer, type: number): Layouts {
  let floats = 0;
  const layout = ATTRIBUTES.map(([name, size]) => {
    floats += size;
    return { name, size, type, normalized: false, offset: (floats - size) * FLOAT_BYTES };
  });
  // Phaser's types ask for bare layouts here, but it reads each from beside its buffer.
  const stride = FLOATS_PER_VERTEX * FLOAT_BYTES;
  return [{ buffer, layout: { stride, layout } }] as unknown as Layouts;
}

/**
 * Finished triangles, uploaded when first drawn and always drawn with the same program. They are
 * held in Phaser's wrappers, which put them back after the WebGL context is lost.
 */
export class Mesh {
  readonly bounds: Rect;
  private readonly vertices: Float32Array<ArrayBuffer>;
  private readonly indices: Uint32Array<ArrayBuffer>;
  private uploaded: { renderer: Renderer; buffers: Buffer[]; array: VertexArray } | undefined;

  static of(paint: (mesh: MeshBuilder) => void): Mesh {
    const builder = new MeshBuilder();
    paint(builder);
    return new Mesh(builder.triangles);
  }

  constructor(triangles: Triangles) {
    this.bounds = triangles.measure();
    this.vertices = triangles.vertices;
    this.indices = new Uint32Array(triangles.indices);
  }

  draw(renderer: Renderer, program: Program): void {
    const { gl } = renderer;
    if (!this.uploaded) {
      // An index buffer binds itself to whichever vertex array is current.
      renderer.glWrapper.updateVAO(NO_VERTEX_ARRAY);
      const vertices = renderer.createVertexBuffer(this.vertices.buffer, gl.STATIC_DRAW);
      const indices = renderer.createIndexBuffer(this.indices.buffer, gl.STATIC_DRAW);
      const array = renderer.createVAO(program, indices, layoutsFor(vertices, gl.FLOAT));
      this.uploaded = { renderer, buffers: [vertices, indices], array };
    }
    this.uploaded.array.bind();
    gl.drawElements(gl.TRIANGLES, this.indices.length, gl.UNSIGNED_INT, 0);
  }

  destroy(): void {
    if (!this.uploaded) return;
    const { renderer, buffers, array } = this.uploaded;
    this.uploaded = undefined;
    renderer.glVAOWrappers.splice(renderer.glVAOWrappers.indexOf(array), 1);
    array.destroy();
    for (const buffer of buffers) renderer.deleteBuffer(buffer);
  }
}
