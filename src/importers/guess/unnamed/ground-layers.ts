/** Decides which of the layers with no telling name hold ground. */
import type { Point } from '../../../level/level.ts';
import { floorUnder, isBuried } from './standing.ts';
import { CellMap, shareOf } from './tile-grid.ts';
import type { TileType } from './tile-type.ts';

export interface UnnamedLayer {
  readonly name: string;
  /** Without its air. */
  readonly tiles: CellMap<TileType>;
  /** It is painted all over, as a backdrop is. */
  readonly isFull: boolean;
  readonly isIntGrid: boolean;
}

/** In cells of floor, for each thing that stands on a layer or is buried in it. */
const THING_WEIGHT = 20;
const MOSTLY = 0.6;

/** The cells with air above them and more of the same level beside them. */
const floorsOf = <T>(filled: CellMap<T>): Point[] =>
  filled
    .cells()
    .filter(
      (cell) =>
        cell.y > 0 && !filled.at(cell, 0, -1) && (filled.at(cell, -1) ?? filled.at(cell, 1)),
    );

const bottomShareOf = <T>(filled: CellMap<T>): number =>
  filled.cells().filter(({ y }) => y === filled.grid.height - 1).length / filled.grid.width;

/** The things that stand on a layer and on no other ground, less those that it would bury. */
function thingsCarried(
  { tiles }: UnnamedLayer,
  ground: CellMap<true>,
  feet: readonly Point[],
): number {
  const isCarried = (cell: Point): boolean => {
    const [own, other] = [floorUnder(cell, tiles), floorUnder(cell, ground)];
    if (!own || isBuried(cell, tiles)) return false;
    return !other || (own.y === cell.y + 1 && other.y > own.y + 1);
  };
  return feet.filter(isCarried).length - feet.filter((cell) => isBuried(cell, tiles)).length;
}

function meritOf(layer: UnnamedLayer, ground: CellMap<true>, feet: readonly Point[]): number {
  const { tiles, isFull, isIntGrid } = layer;
  const floors = floorsOf(tiles).length + bottomShareOf(tiles) * tiles.grid.width;
  const merit = floors * (isFull ? 0.4 : 1) + THING_WEIGHT * thingsCarried(layer, ground, feet);
  return isIntGrid ? merit + tiles.grid.width * tiles.grid.height : merit;
}

/** Decoration lies over the ground, stands on it or hangs from it. */
function leansOn(tiles: CellMap<TileType>, ground: CellMap<true>): boolean {
  const ends = (down: number): Point[] => tiles.cells().filter((cell) => !tiles.at(cell, 0, down));
  const touches = (down: number): number =>
    shareOf(ends(down), (cell) => Boolean(ground.at(cell) ?? ground.at(cell, 0, down)));
  const hidden = shareOf(ground.cells(), (cell) => Boolean(tiles.at(cell)));
  return Math.max(touches(1), touches(-1), hidden) >= MOSTLY;
}

/**
 * The names of the layers that are ground too. With `ground` empty, that is the best of them and
 * those that stand free of it. Else it is those that hold up things, or the floor that `ground` lacks.
 */
export function findGroundLayers(
  layers: readonly UnnamedLayer[],
  ground: CellMap<true>,
  feet: readonly Point[],
  hasColliders: boolean,
): Set<string> {
  const ranked = layers
    .filter(({ tiles }) => tiles.size > 0)
    .map((layer) => ({ layer, merit: meritOf(layer, ground, feet) }))
    .sort((a, b) => b.merit - a.merit);
  const hasNamedGround = ground.size > 0;
  const isGround = (layer: UnnamedLayer): boolean => {
    if (ground.size === 0) return true;
    const carried = thingsCarried(layer, ground, feet);
    if (carried !== 0 || layer.isFull || hasColliders) return carried > 0 && !layer.isFull;
    if (leansOn(layer.tiles, ground)) return false;
    const isMissingFloor = bottomShareOf(ground) === 0 && bottomShareOf(layer.tiles) >= MOSTLY;
    return hasNamedGround ? isMissingFloor : layer.isIntGrid === ranked[0]?.layer.isIntGrid;
  };

  const names = new Set<string>();
  for (const { layer } of ranked) {
    if (!isGround(layer)) continue;
    names.add(layer.name);
    ground.fill(layer.tiles.cells(), true);
  }
  return names;
}
