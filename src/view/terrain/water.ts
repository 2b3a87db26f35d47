import { isInSlope, isSlopeShape, SLOPE_NORMALS } from '../../level/tile-shapes.ts';
import { darken, lighten, mix, WHITE, type Colour } from '../mesh/colour.ts';
import type { Corner, MeshBuilder } from '../mesh/mesh-builder.ts';
import { FRAGMENT_HEADER, VERTEX_HEADER, type Shader } from '../mesh/shaders.ts';
import { CORNER_RADIUS } from './rim.ts';
import { tinted, type TerrainGrid } from './terrain-grid.ts';

/** How far down its cell the opaque water starts. The waves' foam hides that straight edge. */
const BODY_TOP = 0.18;
const DARKEST_DEPTH = 5;
/** Columns to either side in which to look for the rest of a pool, nearest first. */
const ALONGSIDE = [-1, 1, -2, 2, -3, 3, -4, 4, -5, 5];
/** Keeps these rolls apart from those of a cell's other painters. */
const RNG_SALT = 4;

/**
 * The film in front of swimmers: waves, foam and rippling light. Its meshes give the row of the
 * surface in place of a phase.
 */
export const WATER: Shader = {
  blends: true,
  vertex: `${VERTEX_HEADER}
    varying vec4 vWaves;
    varying vec2 vDepth;
    void main() {
      vec2 place = aPlace.xy;
      vColour = aColour;
      vDepth = vec2(place.y - aEdge.w, uPixelsPerUnit);
      vWaves = vec4(place.x * 0.43, place.x * 0.19, place.x * 0.23 + place.y * 0.12, place.y * 0.6)
        + uSeconds * vec4(0.4, -0.25, 0.1, -0.1);
      gl_Position = project(place);
    }`,
  fragment: `${FRAGMENT_HEADER}
    varying vec4 vWaves;
    varying vec2 vDepth;
    void main() {
      // Four waves from -1 to 1, made of parabolas: a sine is dear without a GPU.
      vec4 saw = fract(vWaves) * 2.0 - 1.0;
      vec4 wave = 4.0 * saw * (1.0 - abs(saw));

      float under = vDepth.x - 0.1 - wave.x * 0.04 - wave.y * 0.03;
      vec3 inside = clamp((vec3(under, 0.07 - under, 0.2 - under - wave.x * 0.01)) * vDepth.y + 0.5, 0.0, 1.0);
      float ripple = abs(wave.w + wave.x * 0.45 + wave.z * 0.7) + wave.y * 0.12;
      float light = clamp((0.14 - ripple) * 9.0, 0.0, 1.0) * clamp(0.3 - under * 0.06, 0.08, 1.0);

      vec4 film = mix(vec4(vColour.rgb, 1.0) * 0.24, vec4(1.0), light);
      vec4 crest = vec4(mix(vColour.rgb, vec3(1.0), 0.4 + inside.y * 0.6), 1.0);
      gl_FragColor = mix(film, crest, max(inside.y, inside.z * 0.85)) * inside.x;
    }`,
};

/** The column of a cell's water: its own, or that which laps over its slope from the open side. */
function sourceColumn(grid: TerrainGrid, x: number, y: number): number | undefined {
  const shape = grid.solidShape(x, y);
  const column = isSlopeShape(shape) ? x + SLOPE_NORMALS[shape].x : x;
  return grid.water(column, y) ? column : undefined;
}

/** Cells of water above this one, as far as matters. Under a ceiling there is no surface. */
function depthOf(grid: TerrainGrid, x: number, y: number): number {
  const wet = (column: number, row: number): boolean =>
    sourceColumn(grid, column, row) !== undefined;
  // Looking along the row keeps a pool's shading level where it runs under an overhang.
  const submerged = (row: number): boolean =>
    wet(x, row) ||
    (grid.solidShape(x, row) === 'block' && ALONGSIDE.some((side) => wet(x + side, row)));
  let depth = 0;
  while (depth < DARKEST_DEPTH && submerged(y - depth - 1)) depth++;
  return depth === 0 && grid.solidAt(x + 0.5, y - 0.01) ? 1 : depth;
}

export function paintWater(
  { pools, film, ambient }: Record<'pools' | 'film' | 'ambient', MeshBuilder>,
  grid: TerrainGrid,
  x: number,
  y: number,
): void {
  const column = sourceColumn(grid, x, y);
  if (column === undefined) return;
  const colour = tinted(grid.theme.water, grid.water(column, y));
  const depth = depthOf(grid, x, y);

  // The body reaches behind the banks, to fill the gaps at their rounded corners.
  const overlap = (side: number): number => (grid.solidShape(x + side, y) ? CORNER_RADIUS : 0);
  const shade = (row: number): Colour =>
    mix(colour, darken(colour, 0.5), Math.min(1, row / DARKEST_DEPTH));
  const top = y + (depth === 0 ? BODY_TOP : 0);
  pools.box(x - overlap(-1), top, x + 1 + overlap(1), y + 1, shade(depth), shade(depth + 1));

  const corners: Corner[] = [
    [x, y, colour],
    [x + 1, y, colour],
    [x + 1, y + 1, colour],
    [x, y + 1, colour],
  ];
  // Over a slope, the film leaves out the corner that is in the ground.
  const shape = grid.solidShape(x, y);
  const isWet = (corner: Corner): boolean =>
    !isSlopeShape(shape) || !isInSlope(shape, corner[0] - x, corner[1] - y);
  film.with({ phase: y - depth }).patch(corners.filter(isWet));

  const rng = grid.rng(x, y, RNG_SALT);
  if (column !== x || !grid.water(x, y - 1) || !rng.chance(0.3)) return;
  const bubble = ambient.at(x + rng.between(0.2, 0.8), y + 0.8, rng.between(0.04, 0.09)).with({
    travel: [0, -1.4],
    tripsPerSecond: rng.between(0.2, 0.4),
    bob: [0.06, 0],
    phase: rng.between(0, 1),
  });
  bubble.disc(0, 0, 1, lighten(colour, 0.4));
  bubble.disc(-0.3, -0.3, 0.35, WHITE);
}
