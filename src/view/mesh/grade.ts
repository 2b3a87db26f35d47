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

/** Gives a vertex's premultiplied colour. Each light is x, y, 1 / radius² and strength. */
export const GRADE_GLSL = `
uniform vec4 uTint;
uniform vec4 uHaze;
uniform vec4 uHazeSlope;
uniform vec4 uLights[${MAX_LIGHTS}];
uniform float uOpacity;
vec4 graded(vec2 place) {
  vec3 colour = mix(aColour.rgb, vec3(dot(aColour.rgb, vec3(0.3, 0.55, 0.15))), uTint.a) * uTint.rgb;
  colour = mix(colour, uHaze.rgb + uHazeSlope.rgb * project(place).y, uHaze.a);
  if (uHazeSlope.a > 0.0) {
    float light = 0.0;
    for (int i = 0; i < ${MAX_LIGHTS}; i++) {
      vec2 apart = place - uLights[i].xy;
      float near = max(1.0 - dot(apart, apart) * uLights[i].z, 0.0);
      light += near * near * uLights[i].w;
    }
    vec3 lamplit = aColour.rgb * vec3(1.12, 1.0, 0.82) + vec3(0.1, 0.06, 0.0);
    colour = mix(colour, lamplit, min(light, 1.0) * uHazeSlope.a);
  }
  return vec4(mix(colour, aColour.rgb, aSway.w), 1.0) * aColour.a * uOpacity;
}`;
