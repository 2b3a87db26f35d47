import type { Point } from '../level/level.ts';
import { clamp } from '../physics/math.ts';
import type { Rect } from './geometry.ts';
import { INK } from './mesh/colour.ts';
import { WHOLE_CANVAS, type Gpu } from './mesh/gpu.ts';
import { Mesh } from './mesh/mesh.ts';
import { FRAGMENT_HEADER, VERTEX_HEADER, type Shader } from './mesh/shaders.ts';

const SECONDS = 0.28;

/** An iris hung with a turning ring of pennants. Lengths are in tiles, from the iris's middle. */
const IRIS: Shader = {
  blends: true,
  vertex: `${VERTEX_HEADER}
    uniform vec4 uFrame;
    varying vec2 vPlace;
    void main() {
      vColour = aColour;
      vPlace = uFrame.xy + aPlace.xy * uFrame.zw;
      gl_Position = project(aPlace.xy);
    }`,
  fragment: `${FRAGMENT_HEADER}
    uniform vec3 uIris; // radius, opacity, pixels per tile
    varying vec2 vPlace;
    void main() {
      float outside = length(vPlace) - uIris.x;
      float around = atan(vPlace.y, vPlace.x) * 3.8197 + uIris.x * 0.3 + 24.0;
      float tip = (1.0 - abs(fract(around) * 2.0 - 1.0)) * uIris.x * 0.22;
      float which = mod(around, 3.0);
      vec3 cloth = which < 1.0 ? vec3(1.0, 0.35, 0.31)
        : which < 2.0 ? vec3(1.0, 0.78, 0.24) : vec3(0.18, 0.77, 0.71);
      vec3 colour = mix(cloth, vColour.rgb, clamp(outside * uIris.z + 1.0, 0.0, 1.0));
      gl_FragColor = vec4(colour, 1.0) * clamp((outside + tip) * uIris.z * 0.6 + 1.0, 0.0, 1.0) * uIris.y;
    }`,
};

/** Covers and uncovers the screen. */
export class Wipe {
  /** From 0, open, to 1, shut. */
  private cover = 0;
  private direction: 1 | -1 = -1;
  private delay = 0;
  /** The frame in which the camera cuts is shown at its full cover, however long it took. */
  private justOpened = false;
  private whenShut: (() => void) | undefined;
  private readonly mesh = Mesh.of((mesh) => mesh.box(0, 0, 1, 1, INK));

  /** Someone is waiting for the screen to be covered, so nothing else may turn the wipe round. */
  get awaited(): boolean {
    return this.whenShut !== undefined;
  }

  shut(delay: number, then?: () => void): void {
    this.direction = 1;
    this.justOpened = false;
    this.delay = delay;
    this.whenShut = then;
  }

  /** Opens from this much cover. */
  open(cover: number): void {
    this.cover = cover;
    this.justOpened = true;
    this.direction = -1;
    this.delay = 0;
    this.whenShut = undefined;
  }

  advance(seconds: number): void {
    const moving = this.justOpened ? 0 : Math.max(0, seconds - this.delay);
    this.justOpened = false;
    this.delay = Math.max(0, this.delay - seconds);
    this.cover = clamp(this.cover + (this.direction * moving) / SECONDS, 0, 1);
    if (this.cover < 1) return;
    const then = this.whenShut;
    this.whenShut = undefined;
    then?.();
  }

  /** `gentle` fades in place of the iris. */
  paint(gpu: Gpu, view: Rect, middle: Point, pixelsPerTile: number, gentle: boolean): void {
    if (this.cover === 0) return;
    const [width, height] = [view.right - view.left, view.bottom - view.top];
    const x = clamp(middle.x - view.left, 0, width);
    const y = clamp(middle.y - view.top, 0, height);
    const clearOfCorners = Math.hypot(Math.max(x, width - x), Math.max(y, height - y)) * 1.3;
    const radius = clearOfCorners * (1 - this.cover) ** 1.6;
    gpu.draw(IRIS, [this.mesh], {
      view: WHOLE_CANVAS,
      seconds: 0,
      uniforms: {
        uFrame: [-x, -y, width, height],
        uIris: gentle ? [0, this.cover, pixelsPerTile] : [radius, 1, pixelsPerTile],
      },
    });
  }

  destroy(): void {
    this.mesh.destroy();
  }
}
