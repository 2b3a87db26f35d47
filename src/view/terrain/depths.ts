import { clamp } from '../../physics/math.ts';
import { forEachCell, grow, type Rect } from '../geometry.ts';
import { noiseAt } from '../mesh/chance.ts';
import type { Site } from './site.ts';

/** Tiles from the air beyond which all ground is alike. */
const DEEPEST = 4;
/** How far, in tiles, the layers of the ground wander up and down. */
const WANDER = 0.9;

type Field = (x: number, y: number) => number;

/** Works a field out once for each place in an area. */
function tabulate(area: Rect, field: Field): Field {
  const values: number[] = [];
  forEachCell(area, (x, y) => values.push(field(x, y)));
  return (x, y) => values[(y - area.top) * (area.right - area.left) + x - area.left] ?? 0;
}

/** How deep in the ground the places of one chunk are. The level's sides and bottom are not air. */
export class Depths {
  private readonly seed: number;
  private readonly wholeness: Field;
  private readonly distance: Field;

  constructor(site: Site, area: Rect) {
    const { width, height } = site.layout;
    const isWhole = (x: number, y: number): boolean =>
      site.solidShape(x, y) === 'block' ||
      site.solidShape(clamp(x, 0, width - 1), Math.min(y, height - 1)) === 'block' ||
      [0.5, 0.01, 0.99].every((down) =>
        [0.5, 0.01, 0.99].every((across) => site.solidAt(x + across, y + down)),
      );
    this.seed = site.seed;
    this.wholeness = tabulate(grow(area, DEEPEST + 2), (x, y) => Number(isWhole(x, y)));
    this.distance = tabulate(grow(area, 2), (x, y) => this.distanceToAir(x, y));
  }

  /** Whether a cell is solid through and through. */
  isWhole(x: number, y: number): boolean {
    return this.wholeness(x, y) === 1;
  }

  /** At a corner of the grid: smoothed and stirred, but always 0 where it touches air. */
  at(x: number, y: number): number {
    const own = this.distance(x, y);
    if (own === 0) return 0;
    let sum = 0;
    forEachCell({ left: x - 1, top: y - 1, right: x + 2, bottom: y + 2 }, (column, row) => {
      sum += this.distance(column, row);
    });
    const stir =
      noiseAt(this.seed, x / 3.7 + y / 5.3) + noiseAt(this.seed, y / 3.1 - x / 6.1, 1) - 1;
    return sum / 9 + stir * WANDER * Math.min(1, own / 2);
  }

  private distanceToAir(x: number, y: number): number {
    if (!this.isWhole(x, y)) return 0;
    let nearest = DEEPEST ** 2;
    for (let down = -DEEPEST; down < DEEPEST; down++) {
      for (let across = -DEEPEST; across < DEEPEST; across++) {
        const squared = Math.max(across, -across - 1) ** 2 + Math.max(down, -down - 1) ** 2;
        if (squared < nearest && !this.isWhole(x + across, y + down)) nearest = squared;
      }
    }
    return Math.sqrt(nearest);
  }
}
