import Phaser from 'phaser';
import { clamp } from '../../physics/math.ts';
import type { Rect, Size } from '../geometry.ts';
import { channelsOf, INK } from './colour.ts';
import { DrawList, type Part } from './draw-list.ts';
import { NO_GRADE, type Grade } from './grade.ts';
import type { Mesh } from './mesh.ts';
import type { Shader } from './shaders.ts';
import { VertexPool } from './vertex-pool.ts';

type Renderer = Phaser.Renderer.WebGL.WebGLRenderer;
type Program = Phaser.Renderer.WebGL.Wrappers.WebGLProgramWrapper;

export interface Pass {
  /** The part of the meshes' space that fills the canvas. */
  readonly view: Rect;
  readonly seconds: number;
  /** Nothing is drawn outside this part of the canvas. */
  readonly clip?: Rect;
  readonly grade?: Grade;
  readonly lights?: Float32Array;
  /** Below 1, even an opaque shader blends. */
  readonly opacity?: number;
  /** The hero's middle, from which grass bends away. */
  readonly hero?: number[];
  readonly uniforms?: Readonly<Record<string, number | number[] | Float32Array>>;
}

/** Parts of the canvas are given as shares of its width and height. */
export const WHOLE_CANVAS: Rect = { left: 0, top: 0, right: 1, bottom: 1 };

const NOWHERE = [0, 1e4];

/** In whole pixels, rounded outwards, with y up. */
function scissorBox({ left, top, right, bottom }: Rect, { width, height }: Size): number[] {
  const x = Math.floor(clamp(left, 0, 1) * width);
  const y = Math.floor(clamp(1 - bottom, 0, 1) * height);
  const end = (share: number, length: number): number => Math.ceil(clamp(share, 0, 1) * length);
  return [x, y, Math.max(0, end(right, width) - x), Math.max(0, end(1 - top, height) - y)];
}

/** Draws meshes through Phaser's WebGL state. Each shader is compiled once for the whole game. */
export class Gpu {
  private readonly renderer: Renderer;
  private readonly programs = new Map<Shader, Program>();
  private readonly pool: VertexPool;
  /** One for each call of a frame, in turn: most frames make the same calls as the last. */
  private readonly lists: DrawList[] = [];
  private calls = 0;

  constructor(renderer: Renderer) {
    this.renderer = renderer;
    this.pool = new VertexPool(renderer);
    renderer.on(Phaser.Renderer.Events.PRE_RENDER, () => (this.calls = 0));
    const allowLargeMeshes = (): unknown => renderer.gl.getExtension('OES_element_index_uint');
    allowLargeMeshes();
    renderer.on(Phaser.Renderer.Events.RESTORE_WEBGL, allowLargeMeshes);
  }

  /** Draws what is in view of the meshes, in one call. */
  draw(shader: Shader, meshes: readonly Mesh[], pass: Pass): void {
    this.drawParts(shader, [{ meshes, view: pass.view }], pass);
  }

  /** The same, for a shader that moves each part by itself. */
  drawParts(shader: Shader, parts: readonly Part[], pass: Pass): void {
    const list = (this.lists[this.calls++] ??= new DrawList(this.renderer, this.pool));
    list.update(parts);
    if (list.count > 0) list.draw(this.use(shader, pass));
  }

  /** Lets go of the meshes that were last drawn. */
  forget(): void {
    for (const list of this.lists.splice(0)) list.destroy();
  }

  /** Phaser never clears the canvas here, so the last picture stays until this is called. */
  clear(colour = INK): void {
    const { renderer } = this;
    if (renderer.contextLost || !renderer.gl) return;
    renderer.glWrapper.update({ scissor: { box: [0, 0, renderer.width, renderer.height] } });
    renderer.clearFramebuffer([...channelsOf(colour), 1]);
  }

  private compile(shader: Shader): Program {
    const program = this.renderer.createProgram(shader.vertex, shader.fragment);
    this.programs.set(shader, program);
    return program;
  }

  private use(shader: Shader, pass: Pass): Program {
    const { view, seconds, clip = WHOLE_CANVAS, grade = NO_GRADE, opacity = 1, uniforms } = pass;
    const { renderer } = this;
    const program = this.programs.get(shader) ?? this.compile(shader);

    // Sprites that are waiting come first.
    renderer.renderNodes.finishBatch();
    renderer.glWrapper.update({
      blend: { enabled: shader.blends || opacity < 1 },
      scissor: { box: scissorBox(clip, renderer) },
    });

    const width = view.right - view.left;
    const height = view.bottom - view.top;
    program.setUniform('uLens', [
      view.left + width / 2,
      view.top + height / 2,
      2 / width,
      -2 / height,
    ]);
    program.setUniform('uPixelsPerUnit', renderer.width / width);
    program.setUniform('uSeconds', seconds);
    program.setUniform('uTint', grade.tint);
    program.setUniform('uHaze', grade.haze);
    program.setUniform('uHazeSlope', grade.hazeSlope);
    program.setUniform('uOpacity', opacity);
    program.setUniform('uHero', pass.hero ?? NOWHERE);
    if (pass.lights) program.setUniform('uLights[0]', pass.lights);
    for (const name in uniforms) program.setUniform(name, uniforms[name] ?? 0);
    program.bind();
    return program;
  }
}
