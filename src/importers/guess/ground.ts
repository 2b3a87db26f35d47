/** Corrects the guesses of what is solid, by looking at the map as a whole. */
import { quote } from '../../level/input-error.ts';
import type { Point } from '../../level/level.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { groupBy } from '../gather.ts';
import { add, areaOf, centreOf, holds, sizeOf, subtract, type Polygon } from '../geometry.ts';
import { NOTHING, type ImportOptions } from '../options.ts';
import type { Notes } from '../report.ts';
import {
  centreOfItem,
  isPoint,
  layerNameOf,
  ownWordsOf,
  type SourceItem,
  type SourceLevel,
} from '../source-level.ts';
import { objectNameOf } from './filters.ts';
import { isByLayer, leaveOut, type ItemGuess, type KindOf } from './guess.ts';
import { GROUND, isTerrain, normalise } from './meaning.ts';

/** Tiles of a layer that are tried, to see whether colliders cover it. */
const SAMPLES = 40;
/** A layer that fills this much of the map is a backdrop, or has its air painted in. */
export const FULL = 0.9;
const MOSTLY = 0.75;

const layerOf = ({ item }: ItemGuess): string => layerNameOf(item);
const layersOf = (guesses: readonly ItemGuess[]): Set<string> => new Set(guesses.map(layerOf));
const byLayer = (guesses: readonly ItemGuess[]): ItemGuess[][] => groupBy(guesses, layerOf);

/** Nothing but a layer's name, such as Ground, makes it solid. */
export const isSolidByLayer = ({ kind, clues }: ItemGuess): boolean =>
  kind === GROUND && clues.every(({ source }) => source === 'layer');

/** A property says `collides`, or a word says "collision". */
export const isStatedSolid = ({ kind, clues }: ItemGuess): boolean =>
  kind === GROUND && clues.some(({ sense, source }) => sense === 'collision' && source !== 'shape');

const covers = ({ box, places }: SourceItem, point: Point): boolean =>
  places.some((place) => holds(box, subtract(point, place)));

const isUnder = ({ box, places }: SourceItem, { x, y }: Point): boolean =>
  places.some((at) => x >= at.x + box.left && x <= at.x + box.right && at.y + box.bottom > y);

function isShapedBlock({ tile, box, outlines }: SourceItem): boolean {
  const { width, height } = sizeOf(box);
  const fills = (outline: Polygon): boolean => Math.abs(areaOf(outline)) > MOSTLY * width * height;
  return Boolean(tile?.hasColliders) && outlines.some(fills);
}

/** Where some tiles of a layer are marked as solid, the rest are not. */
function dropUnmarked(guesses: readonly ItemGuess[]): ItemGuess[] {
  const marked = layersOf(
    guesses.filter((it) => it.kind === GROUND && it.clues.some((c) => c.source === 'property')),
  );
  // Where only slopes and slabs have shapes, a tile with none is a plain block.
  const shaped = layersOf(
    guesses.filter(({ kind, item }) => kind === GROUND && isShapedBlock(item)),
  );
  return guesses.map((guess) => {
    if (!guess.item.tile || !isSolidByLayer(guess)) return guess;
    if (marked.has(layerOf(guess))) {
      return leaveOut(guess, NOTES.why.othersSolid);
    }
    const why = NOTES.why.othersShaped;
    return shaped.has(layerOf(guess)) && !isStatedSolid(guess) ? leaveOut(guess, why, why) : guess;
  });
}

/** Tiles that a collision layer covers are its picture, and would bury its slopes. */
function dropArt(guesses: readonly ItemGuess[]): ItemGuess[] {
  const colliders = guesses.filter(isStatedSolid).map(({ item }) => item);
  const art = guesses.filter(
    (it) => it.item.source === 'tile' && isSolidByLayer(it) && !isStatedSolid(it),
  );
  const isCovered = (layer: readonly ItemGuess[]): boolean => {
    const centres = layer.flatMap(({ item }) =>
      item.places.map((at) => add(at, centreOf(item.box))),
    );
    const stride = Math.ceil(centres.length / SAMPLES);
    const tried = centres.filter((_, index) => index % stride === 0);
    const hits = tried.filter((centre) => colliders.some((item) => covers(item, centre)));
    return hits.length > MOSTLY * tried.length;
  };
  const covered = new Set(byLayer(art).slice(0, SAMPLES).filter(isCovered).flat());
  const why = NOTES.why.covered;
  return guesses.map((guess) => (covered.has(guess) ? leaveOut(guess, why) : guess));
}

/** A wall that the start is inside is behind the hero, and a border around it is only an outline. */
function dropBackWalls(guesses: readonly ItemGuess[]): readonly ItemGuess[] {
  const start = guesses.find(({ kind }) => kind === 'start');
  if (!start) return guesses;
  const hero = centreOfItem(start.item);
  const tiles = guesses.filter(
    (it) => it.item.source === 'tile' && isSolidByLayer(it) && !isStatedSolid(it),
  );
  // A start that is sunk in the floor has air above it.
  const buriesHero = (layer: readonly ItemGuess[]): boolean =>
    [0, 1, 2].every((above) =>
      layer.some(({ item }) =>
        covers(item, { x: hero.x, y: hero.y - above * sizeOf(item.box).height }),
      ),
    );
  const isOutline = ({ kind, item, clues }: ItemGuess): boolean =>
    kind === GROUND && item.source === 'object' && clues[0]?.isLoose === true && covers(item, hero);
  const behind = new Set([
    ...byLayer(tiles).filter(buriesHero).flat(),
    ...guesses.filter(isOutline),
  ]);
  const why = NOTES.why.holdsStart;
  return guesses.map((guess) => (behind.has(guess) ? leaveOut(guess, why, why) : guess));
}

/** Collision layers are often hidden. Other hidden terrain is a draft, if there is any in sight. */
function dropHidden(guesses: readonly ItemGuess[]): ItemGuess[] {
  const isHidden = ({ item }: ItemGuess): boolean => Boolean(item.isHidden || item.layer.isHidden);
  const hasVisibleGround = guesses.some((it) => it.kind === GROUND && !isHidden(it));
  const why = NOTES.why.hidden;
  return guesses.map((guess) => {
    const { kind = NOTHING, item } = guess;
    if (!isHidden(guess) || ['start', 'flag', NOTHING].includes(kind) || isStatedSolid(guess)) {
      return guess;
    }
    // A shape or an IntGrid value has no picture, so its layer is hidden only to see the art.
    const isCollider =
      item.source === 'value' || (item.source === 'object' && !item.tile && !item.isHidden);
    const isDraft = kind === GROUND ? hasVisibleGround && !isCollider : item.isHidden;
    return isDraft ? leaveOut(guess, why, why) : guess;
  });
}

/** A Platform is one-way beside other ground. With none, it is the ground. */
function solidifyPlatforms(guesses: readonly ItemGuess[]): readonly ItemGuess[] {
  if (guesses.some(({ kind }) => kind === GROUND)) return guesses;
  const doubt = NOTES.why.onlyGround;
  return guesses.map((guess) => {
    const isPlain =
      guess.kind === 'platform' && normalise(guess.clues[0]?.text ?? '') === 'platform';
    return isPlain ? { ...guess, kind: GROUND, doubt } : guess;
  });
}

/** A block of one-way tiles is a building or a hill, and only its top is stood on. */
function keepTopsOfPlatforms(guesses: readonly ItemGuess[]): ItemGuess[] {
  const isLedge = (it: ItemGuess): boolean => it.kind === 'platform' && it.item.source !== 'object';
  const filled = new Set(
    guesses.filter(isLedge).flatMap(({ item }) => item.places.map(({ x, y }) => `${x},${y}`)),
  );
  return guesses.flatMap((guess) => {
    if (!isLedge(guess)) return guess;
    const { item } = guess;
    const isCovered = ({ x, y }: Point): boolean =>
      filled.has(`${x},${y - sizeOf(item.box).height}`);
    const only = (places: Point[]): ItemGuess => ({ ...guess, item: { ...item, places } });
    return [
      only(item.places.filter((at) => !isCovered(at))),
      leaveOut(only(item.places.filter(isCovered)), NOTES.why.underTop),
    ].filter((part) => part.item.places.length > 0);
  });
}

/** An IntGrid value with no name may as well be a ladder or spikes, unless it is the only one. */
function doubtUnnamedValues(guesses: readonly ItemGuess[]): ItemGuess[] {
  const values = guesses.filter((it) => it.item.source === 'value' && it.kind === GROUND);
  const isOneOfMany = new Set(values.map(({ name }) => name)).size > 1;
  const doubt = NOTES.why.mixedLayer;
  return guesses.map((guess) =>
    isOneOfMany && guess.item.source === 'value' && isSolidByLayer(guess)
      ? { ...guess, doubt }
      : guess,
  );
}

const CORRECTIONS: readonly ((guesses: readonly ItemGuess[]) => readonly ItemGuess[])[] = [
  dropUnmarked,
  dropHidden,
  dropArt,
  dropBackWalls,
  solidifyPlatforms,
  keepTopsOfPlatforms,
  doubtUnnamedValues,
];

export const reviewGround = (guesses: readonly ItemGuess[]): readonly ItemGuess[] =>
  CORRECTIONS.reduce((corrected, correct) => correct(corrected), guesses);

/** What a filter names is meant to be solid. */
export function solidifyNamed(
  guesses: readonly ItemGuess[],
  { layers = [], objects = [] }: ImportOptions,
  kindOf: KindOf,
): ItemGuess[] {
  const withTerrain = layersOf(guesses.filter((it) => isTerrain(kindOf(it))));
  const isAmong = (names: readonly string[], name = ''): boolean =>
    names.some((listed) => normalise(listed) === normalise(name));
  const isNamed = ({ item }: ItemGuess): boolean =>
    (item.source === 'object' && item.name !== '' && isAmong(objects, objectNameOf(item))) ||
    (!withTerrain.has(layerNameOf(item)) &&
      [layerNameOf(item), ...item.layer.path].some((name) => isAmong(layers, name)));
  return guesses.map((it) =>
    isByLayer(it) && (it.kind ?? NOTHING) === NOTHING && isNamed(it)
      ? { ...it, kind: GROUND, doubt: undefined }
      : it,
  );
}

/** The layers that could be the ground, from the likeliest sort to the least. */
function candidatesOf(guesses: readonly ItemGuess[]): ItemGuess[][] {
  const unknown = guesses.filter(({ kind }) => !kind);
  const from = (source: SourceItem['source']): ItemGuess[] =>
    unknown.filter(({ item }) => item.source === source);
  const isBackground = ({ item, clues }: ItemGuess): boolean =>
    item.source !== 'object' && clues[0]?.source === 'layer' && clues[0].sense === 'scenery';
  return [
    from('value'),
    from('tile').filter(({ item }) => !item.layer.isHidden),
    from('object').filter(({ item }) => !ownWordsOf(item)[0] && !isPoint(item) && !item.isHidden),
    guesses.filter(isBackground),
    from('tile'),
  ];
}

/** With no ground at all, or none under the start, the likeliest of the rest is taken for it. */
export function assumeGround(
  guesses: readonly ItemGuess[],
  { bounds }: SourceLevel,
  kindOf: KindOf,
): readonly ItemGuess[] {
  const start = guesses.find((it) => kindOf(it) === 'start');
  const hero = start && centreOfItem(start.item);
  const carriesHero = (some: readonly ItemGuess[]): boolean =>
    some.some(({ item }) => hero && isUnder(item, hero));
  const hasGround = guesses.some(({ kind }) => kind === GROUND);
  const isStranded = hero && !carriesHero(guesses.filter((it) => isTerrain(kindOf(it))));
  if (hasGround && !isStranded) return guesses;

  const { width, height } = sizeOf(bounds);
  const coverOf = ({ item: { box, places } }: ItemGuess): number =>
    sizeOf(box).width * sizeOf(box).height * places.length;
  const isBackdrop = (layer: readonly ItemGuess[]): boolean =>
    layer.reduce((sum, guess) => sum + coverOf(guess), 0) >= FULL * width * height ||
    layer.some(({ item }) => hero && item.source !== 'object' && covers(item, hero));
  const sorts = candidatesOf(guesses).map(byLayer);
  const likely = sorts
    .slice(0, hasGround ? 2 : undefined)
    .map((layers) => layers.filter((it) => !isBackdrop(it) && (!hasGround || carriesHero(it))));
  const lastResort = hasGround ? [] : sorts.slice(0, 3);
  const assumed = new Set([...likely, ...lastResort].find((layers) => layers.length > 0)?.flat());

  return guesses.map((it) =>
    assumed.has(it) ? { ...it, kind: GROUND, doubt: NOTES.why.likeliest } : it,
  );
}

export function warnOfAssumedGround(
  guesses: readonly ItemGuess[],
  kindOf: KindOf,
  notes: Notes,
): void {
  const ground = guesses.filter(({ kind }) => kind === GROUND);
  const assumed = ground.filter(
    (it) => it.doubt === NOTES.why.likeliest && !kindOf({ ...it, kind: undefined }),
  );
  const names = [...new Set(assumed.map(({ name }) => quote(name)))].join(', ');
  const cause = ground.every(({ doubt }) => doubt === NOTES.why.likeliest)
    ? 'nothingSolid'
    : 'littleSolid';
  if (names) notes.warn(NOTES.warnings[cause]({ names }));
}
