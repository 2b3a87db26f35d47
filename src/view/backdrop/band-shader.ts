import type { Rect } from '../geometry.ts';
import { GRADE_GLSL, type Grade } from '../mesh/grade.ts';
import { smoothShader } from '../mesh/shaders.ts';

/** Counting the night sky's. WebGL promises room for 128 vectors, and each band takes 3. */
export const MAX_BANDS = 20;

/** Draws all the bands in one call. Each has its own place, floor, opacity and haze. */
export const BANDS = smoothShader(`${GRADE_GLSL}
uniform vec4 uBands[${3 * MAX_BANDS}];
void finish(vec2 place, float opacity) {
  int at = 3 * int(aTravel.w);
  vec4 band = uBands[at];
  vec2 onCanvas = (place - band.xy) * uLens.zw;
  // What is below the floor lies past the far plane, which clips it.
  gl_Position = vec4(onCanvas, 0.9995 + (band.z - onCanvas.y) * 0.05, 1.0);
  vColour = graded(place, onCanvas.y, uBands[at + 1], uBands[at + 2]) * (opacity * band.w);
}`);

export class BandUniforms {
  readonly values = { 'uBands[0]': new Float32Array(12 * MAX_BANDS) };

  /** `floor` is the share of the canvas, from the top, at which the band stops. */
  set(index: number, view: Rect, floor: number, opacity: number, grade: Grade): void {
    const floats = this.values['uBands[0]'];
    const at = 12 * index;
    floats[at] = (view.left + view.right) / 2;
    floats[at + 1] = (view.top + view.bottom) / 2;
    floats[at + 2] = 1 - 2 * floor;
    floats[at + 3] = opacity;
    floats.set(grade.haze, at + 4);
    floats.set(grade.hazeSlope, at + 8);
  }
}
