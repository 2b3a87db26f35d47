/**
 * Judges the tiles that no name explains, as on a map's one "Tile Layer 1". It finds the air, then
 * the layers of ground, and then gives each tile the kind that most evidence speaks for.
 */
import type { Point } from '../../../level/level.ts';
import { NOTHING } from '../../options.ts';
import { layerNameOf, type SourceLevel } from '../../source-level.ts';
import { isSolidByLayer, isStatedSolid, LIKELIEST } from '../ground.ts';
import { leaveOut, type ItemGuess, type KindOf } from '../guess.ts';
import { blueprintNamed, GROUND, isSolidSense } from '../meaning.ts';
import { findAir, isFull } from './air.ts';
import { votesByLayout } from './by-layout.ts';
import { votesByPicture, votesBySilhouette } from './by-picture.ts';
import { findGroundLayers, type UnnamedLayer } from './ground-layers.ts';
import { Layout, type Filling } from './layout.ts';
import { feetOfThings, floorUnder } from './standing.ts';
import { CellMap, shareOf, TileGrid } from './tile-grid.ts';
import { byLayer, sortsOf, type TileSort, type Vote } from './tile-sort.ts';

/** Past these, a map goes by its layers alone, so that an import stays quick. */
const MAX_CELLS = 400_000;
const MAX_TILES = 5000;
const MAX_LAYERS = 16;
const MAX_FEET = 200;

/** Evidence of no more weight than this casts no doubt on a name. */
const WEAK = 2;

/** What a tile is before any evidence of its own. */
const PRIORS = {
  named: { kind: GROUND, weight: 4, why: '' },
  likely: { kind: GROUND, weight: 1, why: LIKELIEST },
  unlikely: { kind: NOTHING, weight: 1, why: '' },
} satisfies Record<string, Vote>;

const isFooting = (kind: string | undefined): boolean =>
  !['open', undefined].includes(blueprintNamed(kind)?.tile?.shape);

/** Nothing tells what it is, or only a layer's name does, which is too general to be sure of. */
function isInQuestion(guess: ItemGuess): boolean {
  const { item, kind, clues } = guess;
  if (item.source === 'object' || (item.source === 'tile' && item.layer.isHidden)) return false;
  if (kind === NOTHING)
    return clues.every(({ source, sense }) => source === 'layer' && isSolidSense(sense));
  return !kind || (isSolidByLayer(guess) && !(item.source === 'tile' && isStatedSolid(guess)));
}

function winnerOf(votes: readonly Vote[]): Vote | undefined {
  const totalOf = ({ kind }: Vote): number =>
    votes.reduce((sum, vote) => sum + (vote.kind === kind ? vote.weight : 0), 0);
  return [...votes].sort((a, b) => totalOf(b) - totalOf(a) || b.weight - a.weight)[0];
}

/** Evidence that loses to a layer's name still casts doubt. */
function judge(guess: ItemGuess, prior: Vote, evidence: readonly Vote[]): ItemGuess {
  const votes = evidence.filter(({ kind }) => prior.kind === GROUND || !isFooting(kind));
  const { kind, why } = winnerOf([prior, ...votes]) ?? prior;
  if (kind === NOTHING && prior.kind === GROUND) return leaveOut(guess, why, why);
  if (kind !== prior.kind) {
    return { ...guess, kind, doubt: why, name: `${guess.name} (${kind})`, sharedName: guess.name };
  }
  if (prior === PRIORS.likely) return { ...guess, kind, doubt: prior.why };
  const rival = winnerOf(votes);
  const isContested =
    prior === PRIORS.named && rival && rival.kind !== GROUND && rival.weight > WEAK;
  return isContested ? { ...guess, doubt: `its layer says so, but ${rival.why}` } : guess;
}

/** A tile that was placed as an object has no neighbours, but it has a picture. */
function judgeObject(guess: ItemGuess): ItemGuess {
  const appearance = !guess.kind && guess.item.source === 'object' && guess.item.appearance?.();
  return appearance ? judge(guess, PRIORS.unlikely, votesBySilhouette(appearance)) : guess;
}

function priorsOf(
  sorts: readonly TileSort[],
  air: ReadonlyMap<TileSort, Vote>,
  known: readonly ItemGuess[],
  grid: TileGrid,
  feet: readonly Point[],
): (sort: TileSort) => Vote {
  const ground = new CellMap<true>(grid);
  for (const { item } of known) ground.fill(grid.cellsOf(item), true);
  const knownLayers = new Set(known.map(({ item }) => layerNameOf(item)));
  const unnamed = sorts.filter(
    ({ guesses, layer }) => !guesses[0]?.kind && !knownLayers.has(layer),
  );
  const layers = byLayer(unnamed).map((layer): UnnamedLayer => {
    const tiles = new CellMap<TileSort>(grid);
    for (const sort of layer) if (!air.has(sort)) tiles.fill(sort.cells, sort);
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

  const sorts = sortsOf(open, grid);
  const feet = feetOfThings(guesses, grid, kindOf).slice(0, MAX_FEET);
  const air = new Map(byLayer(sorts).flatMap((layer) => [...findAir(layer, grid, feet)]));
  const priorOf = priorsOf(sorts, air, known, grid, feet);

  const solid = sorts.filter((sort) => priorOf(sort).kind === GROUND && !air.has(sort));
  const inQuestion = new Set(open);
  const settled = known.filter((guess) => !inQuestion.has(guess));
  const layoutOf = (loose: readonly TileSort[]): Layout => {
    const cells = new CellMap<Filling>(grid);
    for (const sort of loose) cells.fill(sort.cells, sort);
    for (const { item } of settled) cells.fill(grid.cellsOf(item), true);
    for (const sort of solid) cells.fill(sort.cells, sort);
    return new Layout([...solid, ...loose], cells);
  };

  const judged = new Map<ItemGuess, ItemGuess>();
  const judgeAll = (some: readonly TileSort[], layout: Layout): void => {
    const floors = feet.map((cell) => floorUnder({ ...cell, y: cell.y + 1 }, layout.cells));
    const carrying = new Set(floors.map((cell) => cell && layout.cells.at(cell)));
    for (const sort of some) {
      const [prior, asAir] = [priorOf(sort), air.get(sort)];
      const byLayout = votesByLayout(sort, layout, carrying);
      for (const guess of sort.guesses) {
        const appearance = guess.item.appearance?.();
        const byPicture = appearance ? votesByPicture(sort, appearance, layout) : [];
        judged.set(guess, judge(guess, prior, asAir ? [asAir] : [...byLayout, ...byPicture]));
      }
    }
  };
  const terrain = layoutOf([]);
  judgeAll([...solid, ...air.keys()], terrain);
  // Tiles over the ground are its picture. The others may be ladders, hazards or coins.
  const isClear = ({ cells }: TileSort): boolean =>
    shareOf(cells, (cell) => !terrain.cells.at(cell)) > 0.5;
  for (const layer of byLayer(sorts.filter((it) => priorOf(it).kind !== GROUND && !air.has(it)))) {
    judgeAll(layer.filter(isClear), layoutOf(layer));
  }
  return guesses.map((guess) => judged.get(guess) ?? judgeObject(guess));
}
