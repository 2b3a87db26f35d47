import Phaser from 'phaser';
import { clamp } from '../../physics/math.ts';
import { overlap, type Rect } from '../geometry.ts';
import { INK } from './colour.ts';
import type { Mesh } from './mesh.ts';
import type { Shader } from './shaders.ts';

type Renderer = Phaser.Renderer.WebGL.WebGLRenderer;
type Program = Phaser.Renderer.WebGL.Wrappers.WebGLProgramWrapper;

interface Pass {
  /** The part of the meshes' space that fills the canvas. */
  readonly view: Rect;
  readonly seconds: number;
  /** Nothing is drawn below this share of the canvas's height, as something opaque will be. */
  readonly hiddenBelow?: number;
  readonly uniforms?: Readonly<Record<string, number | number[]>>;
}

/** Draws meshes through Phaser's WebGL state. Each shader is compiled once for the whole game. */
export class Gpu {
  private readonly renderer: Renderer;
  private readonly programs = new Map<Shader, Program>();

  constructor(renderer: Renderer) {
    this.renderer = renderer;
    const allowLargeMeshes = (): unknown => renderer.gl.getExtension('OES_element_index_uint');
    allowLargeMeshes();
    renderer.on(Phaser.Renderer.Events.RESTORE_WEBGL, allowLargeMeshes);
  }

  /** Draws those of the meshes that are in view. */
  draw(shader: Shader, meshes: readonly Mesh[], pass: Pass): void {
    let program: Program | undefined;
    for (const mesh of meshes) {
      if (!overlap(mesh.bounds, pass.view)) continue;
      program ??= this.use(shader, pass);
      mesh.draw(this.renderer, program);
    }
  }

  /** Phaser never clears the canvas here, so the last picture stays until this is called. */
  clear(): void {
    const { renderer } = this;
    if (renderer.contextLost || !renderer.gl) return;
    renderer.glWrapper.update({ scissor: { box: [0, 0, renderer.width, renderer.height] } });
    renderer.clearFramebuffer([...[16, 8, 0].map((shift) => ((INK >> shift) & 0xff) / 255), 1]);
  }

  private compile(shader: Shader): Program {
    const program = this.renderer.createProgram(shader.vertex, shader.fragment);
    this.programs.set(shader, program);
    return program;
  }

  private use(shader: Shader, { view, seconds, hiddenBelow = 1, uniforms }: Pass): Program {
    const { renderer } = this;
    const program = this.programs.get(shader) ?? this.compile(shader);

    const hidden = clamp(1 - hiddenBelow, 0, 1);
    const floor = Math.floor(renderer.height * hidden);
    renderer.glWrapper.update({
      blend: { enabled: shader.blends },
      scissor: { box: [0, floor, renderer.width, renderer.height - floor] },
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
    for (const name in uniforms) program.setUniform(name, uniforms[name] ?? 0);
    program.bind();
    return program;
  }
}
