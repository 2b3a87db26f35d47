import type { Point } from '../../../level/level.ts';
import type { Appearance } from '../../pictures/appearance.ts';
import { groupBy } from '../../gather.ts';
import { layerNameOf } from '../../source-level.ts';
import type { ItemGuess } from '../guess.ts';
import type { TileGrid } from './tile-grid.ts';

/** One tile or IntGrid value of one layer, however it is flipped, and everywhere that it is. */
export interface TileType {
  readonly layer: string;
  readonly guesses: readonly ItemGuess[];
  readonly cells: readonly Point[];
  /** That of its commonest flip. */
  readonly appearance?: Appearance;
}

/** Some evidence of what a tile is. The kind with the most weight in all wins. */
export interface Vote {
  readonly kind: string;
  readonly weight: number;
  /** Ends the sentence that says why the guess is doubtful. */
  readonly why: string;
}

export const voteIf = (holds: boolean, kind: string, weight: number, why: string): Vote[] =>
  holds ? [{ kind, weight, why }] : [];

export function tileTypesOf(guesses: readonly ItemGuess[], grid: TileGrid): TileType[] {
  const identityOf = ({ item }: ItemGuess): string =>
    [layerNameOf(item), item.tile?.tileset, item.tile?.id, item.label].join();
  return groupBy(guesses, identityOf).flatMap((flips) => {
    const [commonest] = flips
      .map(({ item }) => item)
      .sort((a, b) => b.places.length - a.places.length);
    if (!commonest) return [];
    return {
      layer: layerNameOf(commonest),
      guesses: flips,
      cells: flips.flatMap(({ item }) => [...grid.cellsOf(item)]),
      appearance: commonest.appearance?.(),
    };
  });
}

export const byLayer = (types: readonly TileType[]): TileType[][] =>
  groupBy(types, ({ layer }) => layer);
