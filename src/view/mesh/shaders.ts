import { GRADE_GLSL } from './grade.ts';
import { ATTRIBUTES } from './triangles.ts';

export interface Shader {
  readonly vertex: string;
  readonly fragment: string;
  /** An opaque shader never reads the canvas, which matters when a CPU does the drawing. */
  readonly blends: boolean;
}

/** What every vertex shader starts with. */
export const VERTEX_HEADER = `
${ATTRIBUTES.map(([name, size]) => `attribute vec${size} ${name};`).join('\n')}
uniform vec4 uLens;
uniform float uPixelsPerUnit;
uniform float uSeconds;
varying vec4 vColour;
vec4 project(vec2 place) {
  return vec4((place - uLens.xy) * uLens.zw, 0.0, 1.0);
}`;

export const FRAGMENT_HEADER = `
precision highp float;
varying vec4 vColour;`;

/** Places and colours a vertex as its pass says. */
const FINISH = `${GRADE_GLSL}
uniform vec4 uHaze;
uniform vec4 uHazeSlope;
uniform float uOpacity;
void finish(vec2 place, float opacity) {
  gl_Position = project(place);
  vColour = graded(place, gl_Position.y, uHaze, uHazeSlope) * (opacity * uOpacity);
}`;

/** Patches, and nothing else. Most of the screen is drawn with this. */
export const OPAQUE: Shader = {
  blends: false,
  vertex: `${VERTEX_HEADER}${FINISH}
    void main() {
      finish(aPlace.xy, 1.0);
    }`,
  fragment: `${FRAGMENT_HEADER}
    void main() {
      gl_FragColor = vColour;
    }`,
};

/**
 * Draws everything that a MeshBuilder can: moved by its style, and smoothed across the pixel on its
 * outline. `finish` is the GLSL of the function that then places and colours a vertex.
 */
export const smoothShader = (finish: string): Shader => ({
  blends: true,
  vertex: `${VERTEX_HEADER}${finish}
    uniform vec2 uHero;
    varying vec3 vEdge;
    void main() {
      float phase = aEdge.w;
      float trip = fract(uSeconds * aTravel.z + phase);
      float swing = sin(6.2832 * fract(uSeconds * aSway.z + phase * 7.0));
      float fade = aTravel.z > 0.0 ? min(min(trip, 1.0 - trip) * 6.0, 1.0) : 1.0;

      float pixels = aEdge.z * uPixelsPerUnit;
      bool crisp = pixels > 0.0;
      float reach = crisp ? pixels + 0.5 : 1.0;
      vec2 fringe = crisp ? aPlace.zw * 0.5 / pixels : vec2(0.0);
      float thinness = crisp ? min(pixels * 2.0 + 0.3, 1.0) : 1.0;

      vec2 place = aPlace.xy + fringe;
      if (aSpin.z != 0.0 || aSpin.w != 0.0) {
        float angle = 6.2832 * fract(uSeconds * aSpin.z + aSpin.w);
        vec2 arm = aSpin.xy + fringe;
        place += arm * (cos(angle) - 1.0) + vec2(-arm.y, arm.x) * sin(angle);
      }
      place += aSway.xy * swing + aTravel.xy * trip;
      // Whatever sways leans away from the hero.
      vec2 apart = place - uHero;
      place.x += min(aSway.x, 0.08) * apart.x * 14.0 * max(1.0 - dot(apart, apart), 0.0);

      vEdge = vec3(aEdge.xy, 1.0) * reach;
      finish(place, fade * thinness);
    }`,
  fragment: `${FRAGMENT_HEADER}
    varying vec3 vEdge;
    void main() {
      gl_FragColor = vColour * clamp(vEdge.z - length(vEdge.xy), 0.0, 1.0);
    }`,
});

export const SMOOTH = smoothShader(FINISH);
