import Phaser from 'phaser';
import { clamp } from '../../physics/math.ts';
import { overlap, type Rect } from '../geometry.ts';
import { channelsOf, INK } from './colour.ts';
import { NO_GRADE, type Grade } from './grade.ts';
import type { Mesh } from './mesh.ts';
import type { Shader } from './shaders.ts';

type Renderer = Phaser.Renderer.WebGL.WebGLRenderer;
type Program = Phaser.Renderer.WebGL.Wrappers.WebGLProgramWrapper;

export interface Pass {
  /** The part of the meshes' space that fills the canvas. */
  readonly view: Rect;
  readonly seconds: number;
  /** Nothing is drawn below this share of the canvas's height, as something opaque will be. */
  readonly hiddenBelow?: number;
  readonly grade?: Grade;
  readonly lights?: Float32Array;
  /** Below 1, even an opaque shader blends. */
  readonly opacity?: number;
  /** The middle of whoever parts the grass. */
  readonly hero?: number[];
  readonly uniforms?: Readonly<Record<string, number | number[]>>;
}

const NOWHERE = [0, 1e4];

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
    const { view, seconds, hiddenBelow = 1, grade = NO_GRADE, opacity = 1, uniforms } = pass;
    const { renderer } = this;
    const program = this.programs.get(shader) ?? this.compile(shader);

    const hidden = clamp(1 - hiddenBelow, 0, 1);
    const floor = Math.floor(renderer.height * hidden);
    renderer.glWrapper.update({
      blend: { enabled: shader.blends || opacity < 1 },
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
