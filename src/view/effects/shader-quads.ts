import Phaser from 'phaser';
import { TILE, type Sprite } from '../art/sprite.ts';
import type { Rect } from '../geometry.ts';
import type { Atlas } from '../things/atlas.ts';

/** What every shader here starts with. Positions are in hundredths of a tile, y down, as art is. */
const PRELUDE = `
precision highp float;
varying vec2 outTexCoord;
uniform sampler2D uAtlas;
uniform vec4 uRegionUv, uRegionArea;

float random(vec2 seed) {
  return fract(sin(dot(seed, vec2(12.9898, 78.233))) * 43758.5453);
}

vec4 spriteAt(vec2 point) {
  vec2 share = (point - uRegionArea.xy) / (uRegionArea.zw - uRegionArea.xy);
  return texture2D(uAtlas, mix(uRegionUv.xy, uRegionUv.zw, clamp(share, 0.0, 1.0)));
}
`;

const NOWHERE = { left: 0, top: 0, right: 0, bottom: 0 };

export interface ShaderEffect {
  readonly name: string;
  readonly depth: number;
  /** GLSL. `outTexCoord` is the position within the area drawn. */
  readonly source: string;
}

/** A pool of quads that run one fragment shader. Like sprites, they are asked for anew each frame. */
export class ShaderQuads {
  private readonly quads: Phaser.GameObjects.Shader[] = [];
  private used = 0;

  constructor(
    private readonly scene: Phaser.Scene,
    private readonly atlas: Atlas,
    private readonly effect: ShaderEffect,
  ) {}

  clear(): void {
    while (this.used > 0) this.quads[--this.used]?.setVisible(false);
  }

  /** Draws an empty quad if none has been drawn, which compiles the shader. Returns whether it did. */
  warmUp(): boolean {
    if (this.quads.length > 0) return false;
    this.draw(0, 0, NOWHERE);
    return true;
  }

  /** Covers `area`, in art units from the tile position `x`, `y`, and turned about it. Set the uniforms on the result. */
  draw(
    x: number,
    y: number,
    area: Rect,
    scaleX = 1,
    scaleY = 1,
    angle = 0,
  ): Phaser.GameObjects.Shader {
    const { left, top, right, bottom } = area;
    const [dx, dy] = [(left * scaleX) / TILE, (top * scaleY) / TILE];
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    return (this.quads[this.used++] ??= this.create())
      .setVisible(true)
      .setPosition(x + dx * cos - dy * sin, y + dx * sin + dy * cos)
      .setRotation(angle)
      .setScale(((right - left) * scaleX) / TILE, ((bottom - top) * scaleY) / TILE)
      .setTextureCoordinates(left, top, right, top, left, bottom, right, bottom);
  }

  /** Makes the sprite what `spriteAt` reads on that quad. */
  bind(quad: Phaser.GameObjects.Shader, sprite: Sprite): void {
    const region = this.atlas.regionOf(sprite);
    if (!region) return;
    setVector(quad, 'uRegionUv', region.u0, region.v0, region.u1, region.v1);
    setVector(quad, 'uRegionArea', region.left, region.top, region.right, region.bottom);
  }

  destroy(): void {
    for (const quad of this.quads) quad.destroy();
  }

  private create(): Phaser.GameObjects.Shader {
    const { name, source, depth } = this.effect;
    const initialUniforms = { uRegionUv: [0, 0, 0, 0], uRegionArea: [0, 0, 1, 1] };
    const config = { name, fragmentSource: PRELUDE + source, initialUniforms };
    return new Phaser.GameObjects.Shader(this.scene, config, 0, 0, 1, 1, [this.atlas.texture.key])
      .setOrigin(0)
      .setDepth(depth)
      .addToDisplayList();
  }
}

function setVector(
  quad: Phaser.GameObjects.Shader,
  name: string,
  x: number,
  y: number,
  z: number,
  w: number,
): void {
  const vector = quad.getUniform(name) as number[];
  vector[0] = x;
  vector[1] = y;
  vector[2] = z;
  vector[3] = w;
}
