/** Finds which terrain a map's pictures show. The theme draws the rest, so that none is invisible. */
import { letterOfKind, NOT_SHOWN, type TileArt } from '../../artwork/tile-art.ts';
import type { Kind } from '../../level/catalogue.ts';
import { LIMITS } from '../../level/limits.ts';
import { Budget } from '../budget.ts';
import { boundsOf } from '../geometry.ts';
import { blueprintNamed, GROUND } from '../guess/meaning.ts';
import { snap, type CellGrid } from '../paint/cell-grid.ts';
import type { Drawing, Stamp } from '../pictures/source-art.ts';

/** A tile shows terrain if it is this many times as common there as in open cells. */
const TELLING = 2;
/** Of a solid's surface. With less of it drawn, the pictures are only a backdrop. */
const ENOUGH = 0.5;

export interface Coverage extends Pick<TileArt, 'kinds' | 'terrain'> {
  readonly showsGround: boolean;
}

const isSolid = (kind: Kind | undefined): boolean =>
  kind?.tile !== undefined && !['open', 'ledge'].includes(kind.tile.shape);

/** A cell that a shape takes up counts as ground. */
function terrainOf(grid: CellGrid): (Kind | undefined)[] {
  return Array.from({ length: grid.width * grid.height }, (_, index) => {
    const cell = { x: index % grid.width, y: Math.floor(index / grid.width) };
    const { blueprint } = grid.at(cell) ?? {};
    if (blueprint?.tile) return blueprint;
    return grid.shapeAt(cell) === 'inside' ? blueprintNamed(GROUND) : undefined;
  });
}

/** Marks the cells under tiles that go with terrain. A sky that is behind everything does not. */
function findDrawnCells(
  stamps: readonly Stamp[],
  ofTerrain: ReadonlySet<Drawing | undefined>,
  grid: CellGrid,
  terrain: readonly (Kind | undefined)[],
): Uint8Array {
  const work = new Budget(40 * LIMITS.columns * LIMITS.rows, 'overlapping pictures');
  const forCellsUnder = (stamp: Stamp, visit: (index: number) => void): void => {
    const { left, top, right, bottom } = snap(
      grid.rectInCells(boundsOf(stamp.drawing.quad), stamp),
    );
    const [first, end] = [Math.max(left, 0), Math.min(right, grid.width)];
    for (let y = Math.max(top, 0); y < Math.min(bottom, grid.height); y++) {
      work.spend(Math.max(end - first, 1));
      for (let x = first; x < end; x++) visit(y * grid.width + x);
    }
  };

  const filled = terrain.filter(Boolean).length;
  const [gain, loss] = [1 / filled, TELLING / Math.max(terrain.length - filled, 1)];
  const scores = new Map<Drawing, number>();
  for (const stamp of stamps) {
    let score = scores.get(stamp.drawing) ?? 0;
    forCellsUnder(stamp, (index) => (score += terrain[index] ? gain : -loss));
    scores.set(stamp.drawing, score);
  }
  const drawn = new Uint8Array(terrain.length);
  for (const stamp of stamps) {
    const isTelling = ofTerrain.has(stamp.drawing) || (scores.get(stamp.drawing) ?? 0) > 0;
    if (isTelling) forCellsUnder(stamp, (index) => (drawn[index] = 1));
  }
  return drawn;
}

/** `ofTerrain` are the drawings of the very tiles that became terrain. */
export function coverageOf(
  stamps: readonly Stamp[],
  ofTerrain: ReadonlySet<Drawing | undefined>,
  grid: CellGrid,
): Coverage {
  const { width, height } = grid;
  const terrain = terrainOf(grid);
  const drawn = findDrawnCells(stamps, ofTerrain, grid, terrain);

  // The inside of the ground is often left blank, so solids are judged together, by their tops.
  const tops = [...terrain.keys()].filter(
    (index) => index >= width && isSolid(terrain[index]) && !isSolid(terrain[index - width]),
  );
  const showsGround =
    tops.length > 0
      ? tops.filter((index) => drawn[index]).length >= ENOUGH * tops.length
      : stamps.some(({ drawing }) => ofTerrain.has(drawing));

  const kinds: string[] = [];
  const letterAt = (x: number, y: number): string => {
    const { blueprint } = grid.at({ x, y }) ?? {};
    const isShown = isSolid(blueprint) ? showsGround : drawn[y * width + x];
    if (!blueprint?.tile || !isShown) return NOT_SHOWN;
    if (!kinds.includes(blueprint.kind)) kinds.push(blueprint.kind);
    return letterOfKind(kinds.indexOf(blueprint.kind));
  };
  const rows = Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => letterAt(x, y)).join(''),
  );
  return { kinds, terrain: rows, showsGround };
}
