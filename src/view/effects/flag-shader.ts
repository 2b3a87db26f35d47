import type { Point } from '../../level/level.ts';
import { ease } from '../art/motion.ts';
import { clothHeight } from '../art/objects/flag.ts';
import { carriedPose, CLOTH_SCALE, loosePose, pennantWorn } from '../art/objects/pennant.ts';
import { TILE, type Sprite } from '../art/sprite.ts';
import { LAYERS } from '../layers.ts';
import type { Track } from '../things/track.ts';
import type { ShaderEffect, ShaderQuads } from './shader-quads.ts';

const AREA = { left: -90, top: -150, right: 215, bottom: 135 };
/** Beyond this many tiles there are no sparks, and only the cloth needs pixels. */
const SPARK_RANGE = 12;
const CLOTH_AREA = { left: -10, top: -66, right: 152, bottom: 125 };

export const FLAG_SHADER: ShaderEffect = {
  name: 'flag',
  depth: LAYERS.objects - 1,
  source: `
uniform float uTime, uDistance, uUnfurled, uColour, uTriumph;

vec4 cloth(vec2 point) {
  // Furled, it is gathered towards the pole and hangs from it.
  float x = point.x / mix(0.55, 1.0, uUnfurled);
  float along = max(x, 0.0) / 140.0;
  float phase = along * mix(11.0, 7.0, uUnfurled) - uTime * 6.2832 * mix(0.25, 1.0, step(0.5, uUnfurled));
  float ripple = sin(phase) * mix(3.0, 11.0, uUnfurled) * sqrt(along);
  float droop = (1.0 - uUnfurled) * 52.0 * along * (2.0 - along);
  vec2 source = vec2(x + 3.0 * along * cos(phase), point.y - ripple - droop);
  // Gathering shrinks the texture, which one sample would leave jagged.
  vec2 blur = vec2(1.0 - uUnfurled, 0.0);
  vec4 colour = 0.5 * (spriteAt(source - blur) + spriteAt(source + blur));

  // Cel shading: one band of shadow and one of light follow each fold.
  float slope = cos(phase) * min(1.0, along * 5.0);
  colour.rgb *= mix(vec3(1.0), vec3(0.84, 0.76, 0.88), smoothstep(0.35, 0.45, slope));
  colour.rgb += colour.r * vec3(0.0, 0.13, 0.1) * smoothstep(0.8, 0.88, -slope);
  vec3 dull = dot(colour.rgb, vec3(0.5, 0.4, 0.1)) * vec3(0.85, 0.86, 1.0);
  return vec4(min(mix(dull, colour.rgb, uColour), colour.a), colour.a);
}

// Each slice round the cloth holds one spark, so a pixel need look at only one.
vec4 sparks(vec2 point, float slices, float strength) {
  float slice = floor((atan(point.y, point.x) / 6.2832 + 0.5) * slices);
  float seed = random(vec2(slice, slices));
  float life = fract(uTime * 0.5 + slice * 0.382 + seed * 0.3);
  float angle = ((slice + 0.5) / slices - 0.5) * 6.2832;
  vec2 offset = abs(point - vec2(cos(angle), sin(angle)) * mix(66.0, 132.0, life));
  float size = strength * mix(24.0, 32.0, seed) * sin(life * 3.1416) + 0.001;
  float edge = (sqrt(offset.x) + sqrt(offset.y)) / sqrt(size);
  vec3 gold = mix(vec3(1.0), vec3(1.0, 0.76, 0.18), smoothstep(0.45, 0.8, edge));
  return vec4(gold, 1.0) * (1.0 - smoothstep(1.02, 1.14, edge));
}

void main() {
  float nearness = 1.0 - smoothstep(1.0, ${SPARK_RANGE}.0, uDistance);
  float strength = max(nearness, uTriumph) * uUnfurled;
  vec2 fromEmblem = outTexCoord - vec2(62.0, -6.0);
  vec4 glow = vec4(1.0, 0.9, 0.5, 0.8) * 0.5 * strength * (1.0 - smoothstep(20.0, 138.0, length(fromEmblem)));
  vec4 colour = cloth(outTexCoord);
  colour += glow * (1.0 - colour.a);
  vec4 spark = max(sparks(fromEmblem, 10.0, strength), sparks(fromEmblem.yx, 7.0, strength * uTriumph));
  gl_FragColor = spark + colour * (1.0 - spark.a);
}`,
};

/** Every motion in the shader repeats within this many seconds, so its clock stays small and exact. */
const PERIOD = 4;

export function drawCloth(quads: ShaderQuads, flag: Track, hero: Point, cloth: Sprite): void {
  const { state, sinceChange, time } = flag.model;
  const distance = Math.hypot(hero.x - flag.x, hero.y - flag.y);
  const change = ease(sinceChange, 0.6);
  const hoisted = state === 'hoisted';
  const unfurled = state === 'furled' ? 1 - change : hoisted ? 1 : change;
  const area = unfurled > 0 && distance < SPARK_RANGE ? AREA : CLOTH_AREA;
  const { x, y, size, side } = flag;
  const quad = quads
    .draw(
      x + 0.06 * size * side,
      y + (clothHeight(flag.model) * size) / TILE,
      area,
      size * side,
      size,
    )
    .setUniform('uTime', time % PERIOD)
    .setUniform('uDistance', distance)
    .setUniform('uUnfurled', unfurled)
    .setUniform('uColour', unfurled)
    .setUniform('uTriumph', hoisted ? change : 0);
  quads.bind(quad, cloth);
}

/** The cloth of Pip's pennant, carried by `track` or loose. Only one that waits to be taken sparkles. */
export function drawPennantCloth(quads: ShaderQuads, track: Track): void {
  const { model } = track;
  const cloth = (model.carries ? carriedPose(model) : loosePose(model))?.cloth;
  if (!cloth) return;
  const { facing, state, time } = model;
  const sparkles = state === 'waiting';
  const [x, y] = [track.x + (cloth.x * facing) / TILE, track.y + cloth.y / TILE];
  const quad = quads
    .draw(
      x,
      y,
      sparkles ? AREA : CLOTH_AREA,
      CLOTH_SCALE * cloth.side * facing,
      CLOTH_SCALE,
      cloth.angle * facing,
    )
    .setUniform('uTime', (time * 2) % PERIOD)
    .setUniform('uDistance', sparkles ? 0 : SPARK_RANGE)
    .setUniform('uUnfurled', 1 - cloth.droop * 0.49)
    .setUniform('uColour', 1)
    .setUniform('uTriumph', 0);
  quads.bind(quad, pennantWorn(model).cloth);
}
