/** Finds the tiles that stand for air: a painted sky, a back wall, or a tile with nothing on it. */
import type { Point } from '../../../level/level.ts';
import { IMPORT_NOTES as NOTES } from '../../../text/import-notes.ts';
import { NOTHING } from '../../options.ts';
import { FULL } from '../ground.ts';
import { CellMap, shareOf, type TileGrid } from './tile-grid.ts';
import { voteIf, type TileType, type Vote } from './tile-type.ts';

/** Of a layer's cells. A rarer tile is not its filling. */
const COMMON = 0.1;
const BLANK = 0.02;

export const isFull = (layer: readonly TileType[], { width, height }: TileGrid): boolean =>
  layer.reduce((sum, { cells }) => sum + cells.length, 0) >= FULL * width * height;

/** Of the common tiles, air is the one that keeps off the bottom row, where the ground is. */
function fillingOf(layer: readonly TileType[], { width, height }: TileGrid): TileType | undefined {
  const merit = ({ cells }: TileType): number =>
    cells.length / (width * height) - cells.filter(({ y }) => y === height - 1).length / width;
  return layer
    .filter(({ cells }) => cells.length >= COMMON * width * height)
    .sort((a, b) => merit(b) - merit(a))[0];
}

/** The tiles of one layer that are air, and why. `feet` are where things stand. */
export function findAir(
  layer: readonly TileType[],
  grid: TileGrid,
  feet: readonly Point[],
): Map<TileType, Vote> {
  const tiles = new CellMap<TileType>(grid);
  for (const type of layer) tiles.fill(type.cells, type);
  const blank = layer.filter(({ appearance }) => appearance && appearance.cover <= BLANK);
  const around = feet.flatMap((cell) =>
    tiles.at(cell) === tiles.at(cell, 0, -1) ? (tiles.at(cell) ?? []) : [],
  );
  const carrying = feet.flatMap((cell) => (tiles.at(cell) ? [] : (tiles.at(cell, 0, 1) ?? [])));
  const walls = new Set(around.filter((type) => !carrying.includes(type)));

  const isPainted = layer.length > 1 && isFull(layer, grid);
  const filling = isPainted && walls.size === 0 ? fillingOf(layer, grid) : undefined;
  // A sky that changes colour is bands of flat tiles.
  const isBand = ({ appearance, cells }: TileType): boolean =>
    isPainted &&
    appearance?.isFlat === true &&
    cells.length >= grid.width &&
    shareOf(cells, ({ y }) => y < grid.height / 2) === 1 &&
    appearance.colour[2] > Math.max(appearance.colour[0], 128);

  return new Map(
    layer.flatMap((type) =>
      [
        ...voteIf(blank.includes(type), NOTHING, 3, NOTES.why.blank),
        ...voteIf(layer.length > 1 && walls.has(type), NOTHING, 5, NOTES.why.behindThings),
        ...voteIf(type === filling || isBand(type), NOTHING, 5, NOTES.why.likeSky),
      ].map((vote) => [type, vote] as const),
    ),
  );
}
