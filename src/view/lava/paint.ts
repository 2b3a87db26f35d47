import type { Batches } from '../mesh/chunks.ts';
import { LAVA_ORANGE, type Colour } from '../mesh/colour.ts';
import type { MeshBuilder } from '../mesh/mesh-builder.ts';
import { CellRng } from '../mesh/noise.ts';
import { CORNER_RADIUS, INK_WIDTH } from '../terrain/rim.ts';
import type { TerrainGrid } from '../terrain/terrain-grid.ts';

const SPARK: Colour = 0xffe27a;
const CRUST: Colour = 0x801a33;
/** Tiles above the surface that its glow reaches. */
const GLOW_HEIGHT = 2.6;
/** Far enough below a surface for the shader to draw none. */
const DEEP = 9;
const ALONGSIDE = [-2, -1, 0, 1, 2];
/** Keeps these rolls apart from those of a cell's other painters. */
const RNG_SALT = 5;

/** The `melt` and its `spray` go behind the terrain, and the `glow` in front of everything. */
export const LAVA_BATCHES = ['melt', 'spray', 'glow'] as const;
export type LavaBatches = Batches<(typeof LAVA_BATCHES)[number]>;

/** The bubbles, sparks and glow over one cell of a surface. */
function paintSurface({ spray, glow }: LavaBatches, rng: CellRng, x: number, y: number): void {
  const hot = spray.at(x, y).with({ emissive: 1 });
  if (rng.chance(0.55)) {
    const bubble = hot.at(rng.between(0.25, 0.75), 0.4, rng.between(0.1, 0.2)).with({
      travel: [0, -0.36],
      tripsPerSecond: rng.between(0.4, 0.8),
      phase: rng.between(0, 1),
    });
    bubble.disc(0, 0, 1, SPARK);
    bubble.disc(0.1, 0.15, 0.7, LAVA_ORANGE);
  }
  hot
    .with({
      travel: [rng.around(0.6), -rng.between(1.5, 3.5)],
      tripsPerSecond: rng.between(0.25, 0.55),
      bob: [0.12, 0],
      phase: rng.between(0, 1),
    })
    .disc(rng.between(0.1, 0.9), 0.2, rng.between(0.03, 0.06), SPARK);
  glow.with({ opacity: 0.17 }).glow(x + 0.5, y + 0.1, 1.9, GLOW_HEIGHT, LAVA_ORANGE);
}

/** Cells of lava between this one and the surface above it. */
function depthOf(grid: TerrainGrid, x: number, y: number): number {
  if (!grid.isLava(x, y)) return DEEP;
  let depth = 0;
  while (depth < DEEP && grid.isLava(x, y - depth - 1)) depth++;
  return grid.solidAt(x + 0.5, y - depth - 0.01) ? DEEP : depth;
}

export function paintPool(batches: LavaBatches, grid: TerrainGrid, x: number, y: number): void {
  if (!grid.isLava(x, y)) return;
  const isSurface = depthOf(grid, x, y) === 0;
  // It reaches behind the banks, to fill the gaps at their rounded corners.
  const overlap = (side: number): number =>
    grid.solidShape(x + side, y) === 'block' ? CORNER_RADIUS : 0;
  // Under a fall or an overhang, the shading goes on from the pool beside it.
  const depth = isSurface
    ? 0
    : Math.max(Math.min(...ALONGSIDE.map((side) => depthOf(grid, x + side, y))), 1);
  batches.melt
    .with({ phase: y - depth })
    .box(x - overlap(-1), y, x + 1 + overlap(1), y + 1, LAVA_ORANGE);
  if (isSurface) paintSurface(batches, grid.rng(x, y, RNG_SALT), x, y);

  const isAir = (column: number, row: number): boolean =>
    !grid.isLava(column, row) && !grid.solidShape(column, row);
  const ink = batches.spray.with({ emissive: 1 });
  for (const side of [0, 1]) {
    if (isAir(x + side * 2 - 1, y))
      ink.segment(x + side, y + (isSurface ? 0.12 : 0), x + side, y + 1, INK_WIDTH, CRUST);
  }
  if (isAir(x, y + 1)) ink.segment(x, y + 1, x + 1, y + 1, INK_WIDTH, CRUST);
}

/** Paints a flood with its surface at y = 0. Its glow covers all that it has drowned. */
export function paintFlood(batches: LavaBatches, left: number, right: number, depth: number): void {
  batches.melt.box(left - CORNER_RADIUS, 0, right + CORNER_RADIUS, depth, LAVA_ORANGE);
  const heat = batches.glow.with({ opacity: 0.38, emissive: 1 });
  heat.fade(left, right, 1.6, 0, LAVA_ORANGE);
  heat.box(left, 1.6, right, depth, LAVA_ORANGE);
  for (let x = left; x < right; x++) paintSurface(batches, new CellRng(RNG_SALT, x, 0), x, 0);
}

/** The fountains that a flood throws up once it has been set off. */
export function paintFountains(mesh: MeshBuilder, left: number, right: number): void {
  for (let x = left; x < right; x++) {
    const rng = new CellRng(RNG_SALT, x, 1);
    const [middle, height, phase] = [
      x + rng.between(0.2, 0.8),
      rng.between(0.5, 2),
      rng.between(0, 1),
    ];
    for (const [index, radius] of [0.17, 0.11, 0.07].entries()) {
      // It swings up out of the melt, and back in.
      const drop = mesh.with({
        bob: [0, height / 2 + 0.3],
        swingsPerSecond: 1.1 - height / 5,
        phase: phase - index * 0.008,
        emissive: 1,
      });
      drop.oval(middle, 0.6 - height / 2, radius + 0.04, radius * 1.25 + 0.04, LAVA_ORANGE);
      drop.oval(middle, 0.6 - height / 2, radius, radius * 1.25, SPARK);
    }
  }
}
