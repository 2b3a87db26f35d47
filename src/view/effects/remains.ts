import type { LookState } from '../art/look.ts';
import { clamp, wobble } from '../art/motion.ts';
import { figureOf } from '../art/picture.ts';
import type { Sprite } from '../art/sprite.ts';
import { grow, type Rect } from '../geometry.ts';
import { LAYERS } from '../layers.ts';
import type { ShaderEffect, ShaderQuads } from './shader-quads.ts';

/** Seconds that a beaten enemy lies there, and then takes to go. */
const LYING = 0.28;
const DISSOLVING = 0.45;

export const DISSOLVE_SHADER: ShaderEffect = {
  name: 'dissolve',
  depth: LAYERS.characters - 1,
  source: `
uniform float uProgress, uSquash;

float noise(vec2 point) {
  vec2 cell = floor(point), blend = smoothstep(0.0, 1.0, fract(point));
  return mix(
    mix(random(cell), random(cell + vec2(1.0, 0.0)), blend.x),
    mix(random(cell + vec2(0.0, 1.0)), random(cell + 1.0), blend.x),
    blend.y);
}

void main() {
  vec2 point = outTexCoord * vec2(1.0 / uSquash, uSquash);
  point.y += 24.0 * uProgress * uProgress;
  vec4 colour = spriteAt(point);
  // Holes open in the noise's valleys, and their rims glow gold.
  float left = noise(point / 13.0) - mix(-0.25, 1.0, uProgress);
  colour.rgb = mix(vec3(1.0, 0.86, 0.4) * colour.a, colour.rgb, smoothstep(0.17, 0.22, left));
  gl_FragColor = colour * smoothstep(0.0, 0.05, left);
}`,
};

interface Body {
  readonly sprite: Sprite;
  readonly area: Rect;
}

/** Beaten enemies, which the world has already forgotten: each lies squashed, then dissolves. */
export class Remains {
  private readonly bodies = new Map<string, Body>();
  private lying: { body: Body; x: number; y: number; age: number }[] = [];

  constructor(private readonly quads: ShaderQuads) {}

  start(
    kind: string,
    x: number,
    y: number,
    { fields, facing }: Pick<LookState, 'fields' | 'facing'>,
  ): void {
    const key = `${kind} ${facing} ${fields.tint}`;
    let body = this.bodies.get(key);
    if (!body) {
      const sprite = figureOf(kind, { state: 'squashed', fields, facing });
      this.bodies.set(key, (body = { sprite, area: grow(sprite.bounds(), 26) }));
    }
    this.lying.push({ body, x, y, age: 0 });
  }

  clear(): void {
    this.lying = [];
  }

  draw(seconds: number): void {
    for (const one of this.lying) one.age += seconds;
    while ((this.lying[0]?.age ?? 0) >= LYING + DISSOLVING) this.lying.shift();
    for (const { body, x, y, age } of this.lying) {
      const quad = this.quads
        .draw(x, y, body.area)
        .setUniform('uProgress', clamp((age - LYING) / DISSOLVING))
        .setUniform('uSquash', 1 - 0.25 * wobble(age, 6));
      this.quads.bind(quad, body.sprite);
    }
  }
}
