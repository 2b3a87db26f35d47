/**
 * Judges the tiles that no name explains, as on a map's one "Tile Layer 1". It finds the air, then
 * the layers of ground, and then gives each tile the kind that most evidence speaks for.
 */
import { NOTHING } from '../../options.ts';
import { layerNameOf, type SourceLevel } from '../../source-level.ts';
import { isSolidByLayer, isStatedSolid } from '../ground.ts';
import type { ItemGuess, KindOf } from '../guess.ts';
import { GROUND, isSolidSense } from '../meaning.ts';
import { findAir } from './air.ts';
import { votesByLayout } from './by-layout.ts';
import { votesByPicture, votesBySilhouette } from './by-picture.ts';
import { Layout, type Filling } from './layout.ts';
import { PRIORS, priorsOf } from './priors.ts';
import { feetOfThings, tallyThings } from './standing.ts';
import { CellMap, shareOf, TileGrid } from './tile-grid.ts';
import { byLayer, tileTypesOf, type TileType } from './tile-type.ts';
import { isFooting, judge } from './verdict.ts';

/** Past these, a map goes by its layers alone, so that an import stays quick. */
const MAX_CELLS = 400_000;
const MAX_TILES = 5000;
const MAX_LAYERS = 16;
const MAX_FEET = 200;

/** Nothing tells what it is, or only a layer's name does, which is too general to be sure of. */
function isInQuestion(guess: ItemGuess): boolean {
  const { item, kind, clues } = guess;
  if (item.source === 'object' || (item.source === 'tile' && item.layer.isHidden)) return false;
  if (kind === NOTHING)
    return clues.every(({ source, sense }) => source === 'layer' && isSolidSense(sense));
  return !kind || (isSolidByLayer(guess) && !(item.source === 'tile' && isStatedSolid(guess)));
}

/** A tile that was placed as an object has no neighbours, but it has a picture. */
function judgeObject(guess: ItemGuess): ItemGuess {
  const appearance = !guess.kind && guess.item.source === 'object' && guess.item.appearance?.();
  return appearance ? judge(guess, PRIORS.unlikely, votesBySilhouette(appearance)) : guess;
}

export function weighUnnamed(
  guesses: readonly ItemGuess[],
  source: SourceLevel,
  kindOf: KindOf,
): readonly ItemGuess[] {
  const grid = new TileGrid(source);
  const open = guesses.filter((it) => kindOf(it) === it.kind && isInQuestion(it));
  const known = guesses.filter((it) => isFooting(kindOf(it)));
  const cellCount = grid.areaOf([...open, ...known].map(({ item }) => item));
  const layerCount = new Set(open.map(({ item }) => layerNameOf(item))).size;
  const isTooLarge = Math.max(cellCount, grid.width * grid.height) > MAX_CELLS;
  if (isTooLarge || open.length > MAX_TILES || layerCount > MAX_LAYERS) return guesses;

  const types = tileTypesOf(open, grid);
  const feet = feetOfThings(guesses, grid, kindOf).slice(0, MAX_FEET);
  const air = new Map(byLayer(types).flatMap((layer) => [...findAir(layer, grid, feet)]));
  const priorOf = priorsOf(
    types,
    air,
    known.filter((it) => kindOf(it) === GROUND),
    grid,
    feet,
  );

  const solid = types.filter((type) => priorOf(type).kind === GROUND && !air.has(type));
  const inQuestion = new Set(open);
  const settled = known.filter((guess) => !inQuestion.has(guess));
  const layoutOf = (loose: readonly TileType[]): Layout => {
    const cells = new CellMap<Filling>(grid);
    for (const type of loose) cells.fill(type.cells, type);
    for (const { item } of settled) cells.fill(grid.cellsOf(item), true);
    for (const type of solid) cells.fill(type.cells, type);
    return new Layout([...solid, ...loose], cells);
  };

  const judged = new Map<ItemGuess, ItemGuess>();
  const judgeAll = (some: readonly TileType[], layout: Layout): void => {
    const votesByThings = tallyThings(feet, layout.cells);
    for (const type of some) {
      const [prior, asAir] = [priorOf(type), air.get(type)];
      const byPlace = [...votesByLayout(type, layout), ...votesByThings(type)];
      for (const guess of type.guesses) {
        const appearance = guess.item.appearance?.();
        const byPicture = appearance ? votesByPicture(type, appearance, layout) : [];
        judged.set(guess, judge(guess, prior, asAir ? [asAir] : [...byPlace, ...byPicture]));
      }
    }
  };
  const terrain = layoutOf([]);
  judgeAll([...solid, ...air.keys()], terrain);
  // Tiles over the ground are its picture. The others may be ladders, hazards or coins.
  const isClear = ({ cells }: TileType): boolean =>
    shareOf(cells, (cell) => !terrain.cells.at(cell)) > 0.5;
  for (const layer of byLayer(types.filter((it) => priorOf(it).kind !== GROUND && !air.has(it)))) {
    judgeAll(layer.filter(isClear), layoutOf(layer));
  }
  return guesses.map((guess) => judged.get(guess) ?? judgeObject(guess));
}
