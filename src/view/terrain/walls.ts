import { darken, lighten, mix, type Colour } from '../mesh/colour.ts';
import type { Corner, MeshBuilder } from '../mesh/mesh-builder.ts';
import type { Material } from '../themes/theme.ts';
import { CORNER_RADIUS } from './rim.ts';
import type { TerrainGrid } from './terrain-grid.ts';

const RNG_SALT = 5;
// prettier-ignore
const SIDES = [[0, -1], [1, 0], [0, 1], [-1, 0]] as const;
// prettier-ignore
const CORNERS = [[0, 0], [1, 0], [1, 1], [0, 1]] as const;

/** Darker and greyer than the same material is as a block, so that the two are never confused. */
export const wallColour = (grid: TerrainGrid, { core }: Material): Colour =>
  darken(mix(core, grid.theme.distance[2], 0.16), 0.4);

/** Where a wall meets the open air: a beam if it was built, and lumps if it was not. */
function paintTrim(
  mesh: MeshBuilder,
  grid: TerrainGrid,
  x: number,
  y: number,
  wall: Material,
): void {
  const colour = wallColour(grid, wall);
  const rng = grid.rng(x, y, RNG_SALT);
  for (const [outX, outY] of SIDES) {
    if (grid.wall(x + outX, y + outY) || grid.solidShape(x + outX, y + outY)) continue;
    const [middleX, middleY] = [x + 0.5 + outX * 0.5, y + 0.5 + outY * 0.5];
    if (wall.edge === 'built') {
      const [reachX, reachY] = outX ? [0.13, 0.5] : [0.63, 0.13];
      mesh.rect(
        middleX - reachX,
        middleY - reachY,
        middleX + reachX,
        middleY + reachY,
        lighten(colour, 0.14),
      );
    } else {
      for (const along of [-0.25, 0.25]) {
        mesh.disc(middleX + outY * along, middleY + outX * along, rng.between(0.26, 0.48), colour);
      }
    }
  }
}

export function paintWall(
  { pools, wallSkin }: Record<'pools' | 'wallSkin', MeshBuilder>,
  grid: TerrainGrid,
  x: number,
  y: number,
): void {
  const wall = grid.wall(x, y);
  if (!wall) return;
  const colour = wallColour(grid, wall);
  const isBlock = (across: number, down: number): boolean =>
    grid.solidShape(x + across, y + down) === 'block';

  const corners = CORNERS.map(([right, low]): Corner => {
    const [across, down] = [right * 2 - 1, low * 2 - 1];
    const [beside, beyond] = [isBlock(across, 0), isBlock(0, down)];
    const isShaded = beside || beyond || isBlock(across, down);
    // It reaches behind blocks, to fill the gaps at their rounded corners.
    return [
      x + right + (beside ? across * CORNER_RADIUS : 0),
      y + low + (beyond ? down * CORNER_RADIUS : 0),
      isShaded ? darken(colour, 0.28) : colour,
    ];
  });
  pools.patch(corners);
  if (grid.water(x, y)) return;
  paintTrim(wallSkin, grid, x, y, wall);
  const joins = (across: number, down: number): boolean =>
    grid.wall(x + across, y + down) === wall || isBlock(across, down);
  const cell = { x, y, seed: grid.seed, rng: grid.rng(x, y, RNG_SALT), colour, joins };
  wall.inlay(wallSkin.at(x, y).faded(0.55), cell);
}
