/** Weighs the clues to one item, and says how sure the answer is. */
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { termFor } from '../../text/names.ts';
import { NOTHING } from '../options.ts';
import { isPoint, layerNameOf, ownWordsOf, type SourceItem } from '../source-level.ts';
import { cluesOf, typeFieldOf, type Clue } from './clues.ts';
import { blueprintNamed, GROUND, isSolidSense, isTerrain } from './meaning.ts';

export interface ItemGuess {
  readonly item: SourceItem;
  /** Undefined when nothing tells. */
  readonly kind: string | undefined;
  /** The word of theirs that it is listed under. */
  readonly name: string;
  /** A name that it would have had, but that stands for other items of another kind. */
  readonly sharedName?: string;
  /** Every clue that counts, with the deciding one first. */
  readonly clues: readonly Clue[];
  /** The properties that have been used up, and so are not fields. */
  readonly used: readonly string[];
  /** Why it is left out, when that is not for being decoration. */
  readonly why?: string;
  /** Why the guess may well be wrong. */
  readonly doubt?: string;
}

/** What an item is taken for so far: the user's choice, or else the guess. */
export type KindOf = (guess: ItemGuess) => string | undefined;

/** A clue this heavy that loses still casts doubt. */
const RIVAL_WEIGHT = 60;

const isOwn = ({ source }: Clue): boolean => source === 'word' || source === 'field';
const isThing = ({ kind }: Clue): boolean => kind !== NOTHING && !isTerrain(kind);
const groupOf = ({ kind }: Clue): string | undefined => blueprintNamed(kind)?.group;
const isEnemy = (clue: Clue): boolean => groupOf(clue) === 'enemy';

/** Whether nothing but its layer, its shapes or a tileset's name tells what it is. */
export const isByLayer = ({ clues }: ItemGuess): boolean =>
  !clues.some((clue) => isOwn(clue) || clue.source === 'property') || clues[0]?.source === 'layer';

export const leaveOut = (guess: ItemGuess, why: string, doubt?: string): ItemGuess => ({
  ...guess,
  kind: NOTHING,
  why,
  doubt,
});

/** Drops the clues that others explain away. */
function admissible(clues: readonly Clue[]): Clue[] {
  const layer = clues.find(({ source }) => source === 'layer');
  const isBehind = layer?.sense === 'scenery' || layer?.sense === 'passable';
  const isAnEnemy = clues.some((clue) => isEnemy(clue) && clue.source !== 'picture');
  const isMoreThanGround = clues.some(
    ({ kind, source, sense }) =>
      ![GROUND, NOTHING].includes(kind) && source !== 'picture' && sense !== 'spawn',
  );
  const isDecor = clues.some(({ source, sense }) => source === 'word' && sense === 'scenery');
  return clues.filter((clue) => {
    // A Decor that is called a mushroom is only a picture of one.
    if (isDecor && clue.source === 'word' && isThing(clue)) return false;
    // Coins and lava are not solid either.
    if (clue.source === 'property' && clue.sense === 'passable' && isMoreThanGround) return false;
    // An enemy's `damage` or `moving` does not make it spikes or a platform.
    if (clue.source === 'property' && isAnEnemy) return isEnemy(clue);
    // Its type of "ground" or "movable" tells how it gets about.
    if (clue.source === 'field' && isAnEnemy && (clue.kind === GROUND || groupOf(clue) === 'body'))
      return false;
    if (isBehind && (clue.source === 'picture' || clue.isLoose || clue.elsewhere)) return false;
    if (clue.source === 'picture') return !(isThing(clue) && isTerrain(layer?.kind));
    if (!isBehind || !isTerrain(clue.kind)) return true;
    return clue.source === 'property' && layer.sense === 'scenery';
  });
}

/** An Enemy that is called a bat is a bat, and something lethal on a layer called Lava is lava. */
function refines(general: Clue, other: Clue): boolean {
  if (general.sense === 'danger') return other.sense === 'hazard';
  const isGeneral = general.sense === 'enemy' || general.sense === 'pickup';
  return isGeneral && other.sense === 'thing' && groupOf(other) === groupOf(general);
}

function isRival(best: Clue, other: Clue): boolean {
  if (other.weight < RIVAL_WEIGHT || other.kind === best.kind || refines(other, best)) return false;
  if (isThing(best)) return isThing(other) && isOwn(other) && groupOf(other) !== groupOf(best);
  return isTerrain(other.kind) && other.source !== 'layer';
}

function doubtOf(item: SourceItem, [best, ...others]: readonly Clue[]): string | undefined {
  if (!best) return item.source === 'object' ? undefined : NOTES.why.unknownSolidity;
  const rival = others.find((other) => isRival(best, other));
  const isBehind = others.some(({ source, sense }) => source === 'layer' && sense === 'scenery');
  const isNamed = item.source === 'value' ? item.className === '' : ownWordsOf(item).length > 0;
  const isSpecific = best.sense === 'thing' || isSolidSense(best.sense);
  if (rival) return NOTES.why.rivalWord({ word: rival.text, kind: termFor(rival.kind) });
  const isOnGround = others.some(({ source, kind }) => source === 'layer' && kind === GROUND);
  if (best.sense === 'ornament' && isOnGround) return NOTES.why.groundLayer;
  if (best.kind === NOTHING) return undefined;
  if (best.elsewhere) return NOTES.why.elsewhere({ kind: termFor(best.elsewhere) });
  if (best.source === 'trait') return NOTES.why.onlyField({ word: best.text });
  if (best.isLoose) return NOTES.why.nearestKind({ kind: termFor(best.kind) });
  if (best.source === 'picture') return NOTES.why.onlyPicture({ word: best.text });
  if (best.kind === GROUND && isBehind) return NOTES.why.solidBehind;
  if (best.source === 'layer' && isNamed && !isSpecific) return NOTES.why.onlyLayer;
  return undefined;
}

function nameOf(item: SourceItem, clues: readonly Clue[]): string {
  const [best] = clues;
  const word = clues.find(({ source }) => source === 'word');
  const isTellingLayer = best && !isOwn(best) && !isThing(best);
  const picture = best?.source === 'picture' && best.kind !== NOTHING ? best.text : '';
  const name =
    item.className ||
    word?.text ||
    (isTellingLayer ? '' : item.name) ||
    picture ||
    item.label ||
    layerNameOf(item);
  const field = typeFieldOf(item);
  const isGeneral = !word || ['enemy', 'pickup'].includes(word.sense) || best?.source === 'field';
  return field && isGeneral && !field[1].includes(' ') ? `${name} ${field.join('=')}` : name;
}

/** A bare shape among the colliders, with a property such as `enemy`, only turns enemies round. */
const isEnemyWall = ({ tile }: SourceItem, [best, ...others]: readonly Clue[]): boolean =>
  !tile &&
  best?.source === 'property' &&
  isEnemy(best) &&
  others.some(({ source, sense }) => source === 'layer' && sense === 'collision');

export function guessItem(item: SourceItem): ItemGuess {
  const all = cluesOf(item);
  const counted = admissible(all);
  const [heaviest] = counted;
  const best = heaviest && (counted.find((other) => refines(heaviest, other)) ?? heaviest);
  const clues = best ? [best, ...counted.filter((other) => other !== best)] : [];
  const isUsed = (clue: Clue): boolean =>
    (clue.source === 'property' || clue.source === 'field') &&
    (clue.kind === best?.kind || isTerrain(clue.kind) === isTerrain(best?.kind));
  const guess = {
    item,
    kind: best?.kind,
    name: nameOf(item, clues),
    clues,
    used: clues.filter(isUsed).map(({ text }) => text),
    doubt: doubtOf(item, clues),
  };

  if (best?.sense === 'marker' || isEnemyWall(item, clues))
    return leaveOut(guess, NOTES.why.marker);
  if (item.layer.hasParallax && best?.kind === NOTHING) {
    return leaveOut(guess, NOTES.why.parallax);
  }
  if (best?.sense === 'passable') return leaveOut(guess, NOTES.why.passable);
  const isByOwnWord = best !== undefined && isOwn(best) && !isSolidSense(best.sense);
  if (isTerrain(best?.kind) && isPoint(item) && !isByOwnWord) {
    return leaveOut(guess, NOTES.why.point);
  }
  return guess;
}
