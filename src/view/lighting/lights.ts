import type { Point } from '../../level/level.ts';
import { clamp } from '../../physics/math.ts';
import { MAX_LIGHTS } from '../mesh/grade.ts';

export interface Light extends Point {
  readonly radius: number;
}

/** Tiles over which a light fades before a nearer one takes its slot. */
const HANDOVER = 3;

/** Packs for the shader the lights that are nearest to a point. */
export function packLights(lights: readonly Light[], near: Point): Float32Array {
  const ranked = lights
    .map((light) => ({ light, distance: Math.hypot(light.x - near.x, light.y - near.y) }))
    .sort((a, b) => a.distance - b.distance);
  const cutoff = ranked[MAX_LIGHTS]?.distance ?? Infinity;
  const packed = new Float32Array(MAX_LIGHTS * 4);
  ranked.slice(0, MAX_LIGHTS).forEach(({ light: { x, y, radius }, distance }, i) => {
    packed.set([x, y, 1 / (radius * radius), clamp((cutoff - distance) / HANDOVER, 0, 1)], i * 4);
  });
  return packed;
}
