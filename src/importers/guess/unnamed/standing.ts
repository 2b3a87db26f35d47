/** The start, the goal and the enemies stand on what is solid, and in what is not. */
import type { Point } from '../../../level/level.ts';
import type { ItemGuess, KindOf } from '../guess.ts';
import { blueprintNamed } from '../meaning.ts';
import type { CellMap, TileGrid } from './tile-grid.ts';

/** Enemies that may be anywhere. */
const AIRBORNE = ['flyer', 'diver', 'spook', 'swimmer', 'dropper', 'saw'];

export function feetOfThings(
  guesses: readonly ItemGuess[],
  grid: TileGrid,
  kindOf: KindOf,
): Point[] {
  return guesses.flatMap((guess) => {
    const { kind = '', group, role } = blueprintNamed(kindOf(guess)) ?? {};
    const stands =
      role === 'start' || role === 'goal' || (group === 'enemy' && !AIRBORNE.includes(kind));
    return stands ? grid.feetOf(guess.item) : [];
  });
}

/** The first filled cell from the feet down. */
export function floorUnder<T>(feet: Point, filled: CellMap<T>): Point | undefined {
  for (let y = Math.max(feet.y, 0); y < filled.grid.height; y++) {
    if (filled.at({ x: feet.x, y })) return { x: feet.x, y };
  }
  return undefined;
}

/** A thing that is only sunk in the floor has air above it. */
export const isBuried = <T>(feet: Point, filled: CellMap<T>): boolean =>
  Boolean(filled.at(feet) && filled.at(feet, 0, -1));
