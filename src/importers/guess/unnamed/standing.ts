/** The start, the goal and the enemies stand on what is solid, and in what is not. */
import type { Point } from '../../../level/level.ts';
import { IMPORT_NOTES as NOTES } from '../../../text/import-notes.ts';
import { NOTHING } from '../../options.ts';
import type { ItemGuess, KindOf } from '../guess.ts';
import { blueprintNamed, GROUND } from '../meaning.ts';
import type { Filling } from './layout.ts';
import type { CellMap, TileGrid } from './tile-grid.ts';
import { voteIf, type TileType, type Vote } from './tile-type.ts';

/** Enemies that may be anywhere. */
const AIRBORNE = ['flyer', 'diver', 'spook', 'swimmer', 'dropper', 'saw'];
/** In cells. A larger goal is a zone, and may be drawn over the ground. */
const LARGEST_GOAL = 8;

export function feetOfThings(
  guesses: readonly ItemGuess[],
  grid: TileGrid,
  kindOf: KindOf,
): Point[] {
  return guesses.flatMap((guess) => {
    const { kind = '', group, role } = blueprintNamed(kindOf(guess)) ?? {};
    const isZone = grid.areaOf([guess.item]) > LARGEST_GOAL * guess.item.places.length;
    const stands =
      role === 'start' ||
      (role === 'goal' && !isZone) ||
      (group === 'enemy' && !AIRBORNE.includes(kind));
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

/** Gives the votes of the things on each tile. */
export function tallyThings(
  feet: readonly Point[],
  cells: CellMap<Filling>,
): (type: TileType) => Vote[] {
  const floors = feet.map((cell) => floorUnder({ ...cell, y: cell.y + 1 }, cells));
  const under = new Set(floors.map((cell) => cell && cells.at(cell)));
  const around = feet.map((cell) => cells.at(cell, 0, 1) !== cells.at(cell) && cells.at(cell));
  const isLone = (cell: Point): boolean => cells.hasEmptySides(cell) && !cells.at(cell, 0, -1);
  return (type) => {
    // One thing may have been sunk in the floor by mistake.
    const isStoodIn = around.filter((filling) => filling === type).length > 1 && !under.has(type);
    // A map with no objects has tiles for its start, its goal and its keys. A picture tells better.
    const isMarker = feet.length === 0 && !type.appearance && type.cells.every(isLone);
    const isSingle = type.cells.length === 1;
    const floats = type.cells.every((cell) => !cells.at(cell, 0, 1));
    return [
      ...voteIf(under.has(type), GROUND, 3, NOTES.why.stoodOn),
      ...voteIf(isStoodIn, NOTHING, 4.5, NOTES.why.behindThings),
      ...voteIf(isMarker && !isSingle && floats, 'coin', 2, NOTES.why.likePickup),
      ...voteIf(isMarker && isSingle, NOTHING, 2, NOTES.why.likeMarker),
    ];
  };
}
