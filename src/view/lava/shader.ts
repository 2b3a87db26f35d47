import { FRAGMENT_HEADER, VERTEX_HEADER, type Shader } from '../mesh/shaders.ts';

/** Molten rock under a rolling surface, with a crust adrift in it. Its meshes give the surface's y in place of a phase. */
export const LAVA: Shader = {
  blends: true,
  vertex: `${VERTEX_HEADER}
    varying vec4 vWaves;
    varying vec2 vSwell;
    varying vec2 vDepth;
    void main() {
      vec2 place = aPlace.xy;
      vColour = aColour;
      vDepth = vec2(place.y - aEdge.w, uPixelsPerUnit);
      vSwell = place.x * vec2(0.37, 0.16) + uSeconds * vec2(0.3, -0.2);
      vWaves = place.x * vec4(0.31, 0.09, 0.19, -0.43) + place.y * vec4(0.11, 0.52, -0.33, 0.23)
        + uSeconds * vec4(0.05, 0.11, -0.07, 0.09);
      gl_Position = project(place);
    }`,
  fragment: `${FRAGMENT_HEADER}
    varying vec4 vWaves;
    varying vec2 vSwell;
    varying vec2 vDepth;
    // From -1 to 1, made of parabolas: a sine is dear without a GPU.
    vec4 wave(vec4 turns) {
      vec4 saw = fract(turns) * 2.0 - 1.0;
      return 4.0 * saw * (1.0 - abs(saw));
    }
    void main() {
      vec4 swell = wave(vSwell.xyxy);
      vec4 flow = wave(vWaves);
      float under = vDepth.x - 0.12 - swell.x * 0.055 - swell.y * 0.05;
      float crust = dot(flow, vec4(0.3, 0.4, 0.3, 0.16)) - max(1.3 - under, 0.0) * 0.5;

      // Past the outline, the white-hot rim and the yellow band.
      vec3 past = clamp((under - vec3(0.0, 0.05, 0.15)) * vDepth.y + 0.5, 0.0, 1.0);
      float pastBand = clamp((under - 0.4 + flow.x * 0.09 + flow.w * 0.05) * vDepth.y + 0.5, 0.0, 1.0);
      // In a bright vein, in cooling rock, and in dark crust.
      vec3 inside = clamp(vec3(-0.6 - crust, crust - 0.12, crust - 0.5) * vDepth.y * 0.7 + 0.5, 0.0, 1.0);

      vec3 body = mix(vColour.rgb, vec3(1.0, 0.6, 0.16), inside.x);
      body = mix(mix(body, vec3(0.9, 0.24, 0.18), inside.y), vec3(0.66, 0.14, 0.24), inside.z);
      vec3 hot = mix(vec3(1.0, 0.97, 0.72), mix(vec3(1.0, 0.78, 0.2), body, pastBand), past.z);
      gl_FragColor = vec4(mix(vec3(0.5, 0.1, 0.2), hot, past.y), 1.0) * past.x;
    }`,
};
