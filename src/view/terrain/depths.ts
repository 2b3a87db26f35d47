import { clamp } from '../../physics/math.ts';
import { grow, type Rect } from '../geometry.ts';
import { noiseAt } from '../mesh/noise.ts';
import type { TerrainGrid } from './terrain-grid.ts';

/** Tiles from the air beyond which all ground is alike. */
const DEEPEST = 4;
/** How far, in tiles, the layers of the ground wander up and down. */
const WANDER = 0.9;

type ScalarField = (x: number, y: number) => number;

/** Works a field out once for each place in an area, when it is first asked for. */
function remember({ left, top, right, bottom }: Rect, field: ScalarField): ScalarField {
  const values = new Float64Array((right - left) * (bottom - top)).fill(NaN);
  return (x, y) => {
    const index = (y - top) * (right - left) + x - left;
    if (Number.isNaN(values[index])) values[index] = field(x, y);
    return values[index] ?? 0;
  };
}

/** Across a cell: the middle first, as that settles most cells. */
const SAMPLES = [0.5, 0.01, 0.99];

function isWhole(grid: TerrainGrid, x: number, y: number): boolean {
  const { width, height } = grid.layout;
  return (
    grid.solidShape(x, y) === 'block' ||
    grid.solidShape(clamp(x, 0, width - 1), Math.min(y, height - 1)) === 'block' ||
    SAMPLES.every((down) => SAMPLES.every((across) => grid.solidAt(x + across, y + down)))
  );
}

/** How deep in the ground the places of one chunk are. The level's sides and bottom are not air. */
export class Depths {
  /** At a corner of the grid: smoothed and stirred, but always 0 where it touches air. */
  readonly at: ScalarField;
  private readonly wholeness: ScalarField;
  private readonly distance: ScalarField;

  constructor(grid: TerrainGrid, area: Rect) {
    this.wholeness = remember(grow(area, DEEPEST + 2), (x, y) => Number(isWhole(grid, x, y)));
    this.distance = remember(grow(area, 2), (x, y) => this.distanceToAir(x, y));
    this.at = remember(grow(area, 1), (x, y) => this.stirred(grid.seed, x, y));
  }

  /** Whether a cell is solid through and through. */
  isWhole(x: number, y: number): boolean {
    return this.wholeness(x, y) === 1;
  }

  private stirred(seed: number, x: number, y: number): number {
    const own = this.distance(x, y);
    if (own === 0) return 0;
    let sum = 0;
    for (let row = y - 1; row <= y + 1; row++) {
      for (let column = x - 1; column <= x + 1; column++) sum += this.distance(column, row);
    }
    const stir = noiseAt(seed, x / 3.7 + y / 5.3) + noiseAt(seed, y / 3.1 - x / 6.1, 1) - 1;
    return sum / 9 + stir * WANDER * Math.min(1, own / 2);
  }

  private distanceToAir(x: number, y: number): number {
    if (!this.isWhole(x, y)) return 0;
    let nearest = DEEPEST * DEEPEST;
    for (let down = -DEEPEST; down < DEEPEST; down++) {
      const rows = Math.max(down, -down - 1);
      for (let across = -DEEPEST; across < DEEPEST; across++) {
        const columns = Math.max(across, -across - 1);
        const squared = columns * columns + rows * rows;
        if (squared < nearest && !this.isWhole(x + across, y + down)) nearest = squared;
      }
    }
    return Math.sqrt(nearest);
  }
}
