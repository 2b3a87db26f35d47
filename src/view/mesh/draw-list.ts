import type Phaser from 'phaser';
import { grow, overlap, type Rect } from '../geometry.ts';
import type { Mesh } from './mesh.ts';
import type { VertexPool } from './vertex-pool.ts';

type Renderer = Phaser.Renderer.WebGL.WebGLRenderer;
type Program = Phaser.Renderer.WebGL.Wrappers.WebGLProgramWrapper;
type Buffer = Phaser.Renderer.WebGL.Wrappers.WebGLBufferWrapper;
type VertexArray = Phaser.Renderer.WebGL.Wrappers.WebGLVAOWrapper;

/** Meshes, and the part of their space that can be seen. Neither changes once it is handed over. */
export interface Part {
  readonly meshes: readonly Mesh[];
  readonly view: Rect;
}

/** How far a view can move before its triangles are culled again. */
const SLACK = 0.75;
/** For an outline's smoothing, which lies outside its shape. */
const FRINGE = 0.1;
const INDEX_BYTES = Uint32Array.BYTES_PER_ELEMENT;
/** Phaser's types leave out the null that it unbinds with. */
const NO_VERTEX_ARRAY = { vao: null as unknown as VertexArray };

function isMuchTheSame({ meshes, view }: Part, before: Part | undefined): boolean {
  return (
    meshes.length === before?.meshes.length &&
    Math.abs(view.left - before.view.left) <= SLACK &&
    Math.abs(view.top - before.view.top) <= SLACK &&
    Math.abs(view.right - before.view.right) <= SLACK &&
    Math.abs(view.bottom - before.view.bottom) <= SLACK &&
    (meshes === before.meshes || meshes.every((mesh, i) => mesh === before.meshes[i]))
  );
}

/** The indices of one draw call: the triangles in view. They are kept from frame to frame. */
export class DrawList {
  count = 0;
  private parts: readonly Part[] = [];
  private buffer: Buffer | undefined;
  private readonly arrays = new Map<Program, VertexArray>();

  constructor(
    private readonly renderer: Renderer,
    private readonly pool: VertexPool,
  ) {}

  update(parts: readonly Part[]): void {
    const before = this.parts;
    if (parts.length === before.length && parts.every((part, i) => isMuchTheSame(part, before[i])))
      return;
    this.parts = parts;
    this.count = 0;
    const shown = parts.flatMap(({ meshes, view }) => {
      const near = grow(view, SLACK + FRINGE);
      return meshes.filter(({ bounds }) => overlap(bounds, near)).map((mesh) => ({ mesh, near }));
    });
    if (shown.length === 0) return;

    // An index buffer binds itself to whichever vertex array is current.
    this.renderer.glWrapper.updateVAO(NO_VERTEX_ARRAY);
    const buffer = this.bufferFor(shown.reduce((sum, { mesh }) => sum + mesh.indexCount, 0));
    const list = buffer.viewU32 as Uint32Array;
    for (const { mesh, near } of shown)
      this.count = mesh.listInto(list, this.count, near, this.pool);
    buffer.bind(false, true);
    buffer.update(this.count * INDEX_BYTES);
  }

  draw(program: Program): void {
    const { renderer, arrays, buffer } = this;
    if (!buffer) return;
    const array = arrays.get(program) ?? renderer.createVAO(program, buffer, this.pool.layouts);
    arrays.set(program, array);
    array.bind();
    renderer.gl.drawElements(renderer.gl.TRIANGLES, this.count, renderer.gl.UNSIGNED_INT, 0);
  }

  destroy(): void {
    const { renderer } = this;
    for (const array of this.arrays.values()) {
      renderer.glVAOWrappers.splice(renderer.glVAOWrappers.indexOf(array), 1);
      array.destroy();
    }
    if (this.buffer) renderer.deleteBuffer(this.buffer);
  }

  private bufferFor(indices: number): Buffer {
    const { renderer } = this;
    const bytes = indices * INDEX_BYTES;
    this.buffer ??= renderer.createIndexBuffer(new ArrayBuffer(bytes), renderer.gl.DYNAMIC_DRAW);
    if (bytes > this.buffer.viewU8.length) {
      this.buffer.bind(false, true);
      this.buffer.resize(bytes * 2);
    }
    return this.buffer;
  }
}
