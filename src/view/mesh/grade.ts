export const MAX_LIGHTS = 8;

/** How a pass is recoloured. The vertex shader does it, so a mood costs nothing for each pixel. */
export interface Grade {
  /** What colours are multiplied by, and the share of their saturation that they lose first. */
  readonly tint: number[];
  /** The haze's colour half way up the canvas, and its share. */
  readonly haze: number[];
  /** How the haze's colour changes from there to the top, and how much the lights count. */
  readonly hazeSlope: number[];
}

export const NO_GRADE: Grade = { tint: [1, 1, 1, 0], haze: [0, 0, 0, 0], hazeSlope: [0, 0, 0, 0] };

/** Written out, since a loop over uniforms is several times slower without a GPU. */
const SUM_OF_LIGHTS = Array.from(
  { length: MAX_LIGHTS },
  (_, i) => `lightAt(place, uLights[${i}])`,
).join(' + ');

/** Gives a vertex's premultiplied colour. Each light is x, y, 1 / radius² and strength. */
export const GRADE_GLSL = `
uniform vec4 uTint;
uniform vec4 uLights[${MAX_LIGHTS}];
float lightAt(vec2 place, vec4 light) {
  vec2 apart = place - light.xy;
  float near = max(1.0 - dot(apart, apart) * light.z, 0.0);
  return near * near * light.w;
}
vec4 graded(vec2 place, float up, vec4 haze, vec4 slope) {
  vec3 colour = mix(aColour.rgb, vec3(dot(aColour.rgb, vec3(0.3, 0.55, 0.15))), uTint.a) * uTint.rgb;
  colour = mix(colour, haze.rgb + slope.rgb * up, haze.a);
  if (slope.a > 0.0) {
    vec3 lamplit = aColour.rgb * vec3(1.12, 1.0, 0.82) + vec3(0.1, 0.06, 0.0);
    colour = mix(colour, lamplit, min(${SUM_OF_LIGHTS}, 1.0) * slope.a);
  }
  return vec4(mix(colour, aColour.rgb, aSway.w), 1.0) * aColour.a;
}`;
