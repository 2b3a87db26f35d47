/** What each tile is taken for by its layer, before any evidence of its own. */
import type { Point } from '../../../level/level.ts';
import { NOTHING } from '../../options.ts';
import { layerNameOf } from '../../source-level.ts';
import { isSolidByLayer, isStatedSolid } from '../ground.ts';
import type { ItemGuess } from '../guess.ts';
import { GROUND } from '../meaning.ts';
import { isFull } from './air.ts';
import { findGroundLayers, type UnnamedLayer } from './ground-layers.ts';
import { CellMap, type TileGrid } from './tile-grid.ts';
import { byLayer, type TileType, type Vote } from './tile-type.ts';

export const PRIORS = {
  named: { kind: GROUND, weight: 4, why: '' },
  likely: { kind: GROUND, weight: 1, why: '' },
  unlikely: { kind: NOTHING, weight: 1, why: '' },
} satisfies Record<string, Vote>;

/** `known` is the ground so far, and `feet` are where things stand. */
export function priorsOf(
  types: readonly TileType[],
  air: ReadonlyMap<TileType, Vote>,
  known: readonly ItemGuess[],
  grid: TileGrid,
  feet: readonly Point[],
): (type: TileType) => Vote {
  const ground = new CellMap<true>(grid);
  for (const { item } of known) ground.fill(grid.cellsOf(item), true);
  const knownLayers = new Set(known.map(({ item }) => layerNameOf(item)));
  const unnamed = types.filter(
    ({ guesses, layer }) => !guesses[0]?.kind && !knownLayers.has(layer),
  );
  const layers = byLayer(unnamed).map((layer): UnnamedLayer => {
    const tiles = new CellMap<TileType>(grid);
    for (const type of layer) if (!air.has(type)) tiles.fill(type.cells, type);
    const isIntGrid = layer[0]?.guesses[0]?.item.source === 'value';
    return { name: layer[0]?.layer ?? '', tiles, isFull: isFull(layer, grid), isIntGrid };
  });
  const hasColliders = known.some(
    (it) => it.item.source !== 'tile' || !isSolidByLayer(it) || isStatedSolid(it),
  );
  const likely = findGroundLayers(layers, ground, feet, hasColliders);

  return ({ layer, guesses: [guess] }) => {
    const { kind, item, doubt } = guess ?? {};
    // An IntGrid is data, so a value beside solid ones may well be solid too.
    const isAmongSolids = item?.source === 'value' && knownLayers.has(layer);
    if (kind === GROUND) return doubt ? { ...PRIORS.named, weight: 1, why: doubt } : PRIORS.named;
    return !kind && (likely.has(layer) || isAmongSolids) ? PRIORS.likely : PRIORS.unlikely;
  };
}
