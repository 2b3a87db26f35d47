import { LAYERS } from '../layers.ts';
import type { ShaderEffect, ShaderQuads } from './shader-quads.ts';

const SECONDS = 0.36;
const AREA = { left: -125, top: -150, right: 125, bottom: 40 };

export const JUMP_SHADER: ShaderEffect = {
  name: 'jump',
  depth: LAYERS.characters - 1,
  source: `
uniform float uTime, uSpeed;

void main() {
  float age = uTime / ${SECONDS};
  float spread = 1.0 - pow(1.0 - age, 3.0);
  float power = clamp(uSpeed / 30.0, 0.3, 1.0);

  // A ring of air, seen from the side, that thins as it spreads.
  float radius = mix(20.0, 40.0 + 75.0 * power, spread);
  float offRing = abs(length(outTexCoord * vec2(1.0, 3.6)) - radius);
  float ring = clamp((15.0 * (1.0 - age) - offRing) * 0.4, 0.0, 1.0);

  // Streaks chase the jumper: the faster, the higher.
  float lane = clamp(floor(outTexCoord.x / 26.0 + 0.5), -1.0, 1.0);
  float head = power * spread * (140.0 - 45.0 * abs(lane));
  float y = -outTexCoord.y;
  float offStreak = length(vec2(outTexCoord.x - lane * 26.0, y - clamp(y, head * age + 8.0, head + 8.0)));
  float streak = clamp((4.5 * (1.0 - age) - offStreak) * 0.6, 0.0, 1.0);

  gl_FragColor = vec4(1.0, 0.98, 0.93, 1.0) * max(ring, streak) * 0.85;
}`,
};

/** The burst of air that a jump leaves behind. */
export class JumpRings {
  private rings: { x: number; y: number; speed: number; age: number }[] = [];

  constructor(private readonly quads: ShaderQuads) {}

  start(x: number, y: number, speed: number): void {
    this.rings.push({ x, y, speed, age: 0 });
  }

  clear(): void {
    this.rings = [];
  }

  draw(seconds: number): void {
    for (const ring of this.rings) ring.age += seconds;
    while ((this.rings[0]?.age ?? 0) >= SECONDS) this.rings.shift();
    for (const { x, y, speed, age } of this.rings) {
      this.quads.draw(x, y, AREA).setUniform('uTime', age).setUniform('uSpeed', speed);
    }
  }
}
