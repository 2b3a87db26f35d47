/** Settles which item is the start, which is the goal, and which doors bar the way. */
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { cornersOf, distanceBetween, gapBetween } from '../geometry.ts';
import {
  areaOfItem,
  centreOfItem,
  layerNameOf,
  ownWordsOf,
  type SourceLevel,
} from '../source-level.ts';
import { leaveOut, type ItemGuess, type KindOf } from './guess.ts';
import { normalise } from './meaning.ts';
import { WAY_OUT } from './vocabulary.ts';

const NEXT_LEVEL =
  /^(next|(next|to|target|dest|destination|goto|load|leadsto)(level|map|scene|stage|room)(id|name)?)$/;
/** These name a next level only on something that could be a way out. */
const MAYBE_NEXT_LEVEL = /^(to|goto|level|map|scene|stage|dest|destination|target|leadsto)$/;
const LEVEL_NAME = /\.(tmx|tmj|json|ldtkl?)$|^(level|lvl|map|stage|world|scene)[\s_-]?\d/i;
const WAY_BACK = /prev|back|entrance|entry/i;
/** Of the way from the start to the furthest corner. What is nearer is not the way out. */
const FAR = { door: 0.5, checkpoint: 0.7 };

function propertyOf({ item }: ItemGuess, name: RegExp): string | undefined {
  return [...item.properties].find(([property]) => name.test(normalise(property)))?.[1];
}

/** 'true' or 'false', or undefined where a door does not say whether it is locked. */
function lockOf(guess: ItemGuess): string | undefined {
  const key = propertyOf(guess, /^(lockedwith|(needs?|requires?|required)?key(id|type)?)$/);
  const byKey = key ? String(!/^(false|none|0)$/i.test(key)) : undefined;
  return propertyOf(guess, /^(is)?locked$/)?.toLowerCase() ?? byKey;
}

/** The best of the starts comes first. One that only its layer made a start is not one after all. */
export function pickStart(
  guesses: readonly ItemGuess[],
  { bounds }: SourceLevel,
): readonly ItemGuess[] {
  const merit = ({ item, clues }: ItemGuess): number =>
    (clues[0]?.weight ?? 0) -
    (item.isHidden || gapBetween(areaOfItem(item), bounds) > 0 ? 100 : 0) -
    (item.layer.isHidden ? 3 : 0);
  const [best, ...others] = guesses
    .filter(({ kind }) => kind === 'start')
    .sort((a, b) => merit(b) - merit(a));
  if (!best) return guesses;
  const first = guesses.findIndex(({ kind }) => kind === 'start');
  const rest = others.map((guess) =>
    guess.clues[0]?.source === 'word' ? guess : { ...guess, kind: undefined, doubt: undefined },
  );
  const after = guesses.slice(first).filter(({ kind }) => kind !== 'start');
  return [...guesses.slice(0, first), best, ...after, ...rest];
}

/** The property that names the level which an item leads to. */
function nextLevelOf({ item, kind }: ItemGuess): string | undefined {
  const words = ownWordsOf(item).join(' ');
  const isWayOut = kind === 'door' || (!kind && WAY_OUT.test(words));
  if (item.source !== 'object' || WAY_BACK.test(words) || !(isWayOut || !kind || kind === 'flag')) {
    return undefined;
  }
  return [...item.properties].find(([property, value]) => {
    const name = normalise(property);
    if (/^(|false|none)$/i.test(value) || item.references?.some((it) => it.property === property)) {
      return false;
    }
    const isLevel = LEVEL_NAME.test(value) || (isWayOut && /level|map|scene|stage/.test(name));
    return NEXT_LEVEL.test(name) || (MAYBE_NEXT_LEVEL.test(name) && isLevel);
  })?.[0];
}

/** Failing a flag, the goal is a way to a next level, or else a door or the like far from the start. */
export function findGoal(
  guesses: readonly ItemGuess[],
  { bounds, rooms }: SourceLevel,
  kindOf: KindOf,
): readonly ItemGuess[] {
  const start = guesses.find((it) => kindOf(it) === 'start');
  const origin = start ? centreOfItem(start.item) : { x: bounds.left, y: bounds.bottom };
  const distanceOf = ({ item }: ItemGuess): number => distanceBetween(origin, centreOfItem(item));
  const furthest = (some: readonly ItemGuess[]): ItemGuess | undefined =>
    [...some].sort((a, b) => distanceOf(b) - distanceOf(a))[0];
  const asGoal = (goal: ItemGuess, doubt: string | undefined): ItemGuess => ({
    ...goal,
    kind: 'flag',
    used: [...goal.used, nextLevelOf(goal) ?? ''],
    doubt,
  });
  const keepOnly = (goal: ItemGuess, rivals: readonly ItemGuess[], doubt?: string): ItemGuess[] => {
    const others = new Set(rivals);
    const why = NOTES.why.nearerExit;
    return guesses.map((it) => {
      if (it === goal) return asGoal(it, doubt);
      return others.has(it) ? leaveOut(it, why, why) : it;
    });
  };

  const flags = guesses.filter((it) => kindOf(it) === 'flag');
  const lastFlag = furthest(flags);
  // Each room of a world may have an exit, to the next room.
  if (lastFlag && rooms && flags.every(({ kind }) => kind === 'flag')) {
    return keepOnly(lastFlag, flags, lastFlag.doubt);
  }
  if (lastFlag) return guesses.map((it) => (it.kind === 'flag' ? asGoal(it, it.doubt) : it));

  const exits = guesses.filter((it) => nextLevelOf(it) !== undefined);
  const exit = furthest(exits);
  if (exit) return keepOnly(exit, exits);

  const hasKey = guesses.some((it) => kindOf(it) === 'key');
  const doors = guesses.filter(({ kind }) => kind === 'door');
  const reach = Math.max(...cornersOf(bounds).map((corner) => distanceBetween(origin, corner)));
  const mayBeGoal = (it: ItemGuess): boolean => {
    if (it.kind === 'door') return !hasKey && lockOf(it) === undefined;
    const isUnknown = !it.kind && !it.item.references?.length;
    // Many tiles on a layer called Portals are rather its picture.
    const goesByLayer = !it.item.tile || (it.item.source === 'tile' && it.item.places.length === 1);
    const words = ownWordsOf(it.item).join(' ') || (goesByLayer ? layerNameOf(it.item) : '');
    return it.kind === 'checkpoint' || (isUnknown && WAY_OUT.test(words));
  };
  const isFar = (it: ItemGuess): boolean =>
    distanceOf(it) >= (it.kind === 'checkpoint' ? FAR.checkpoint : FAR.door) * reach ||
    (it.kind === 'door' && doors.length === 1);
  const goal = furthest(guesses.filter((it) => mayBeGoal(it) && isFar(it)));
  return goal ? keepOnly(goal, [], NOTES.why.likeEnd) : guesses;
}

/** Our doors need a key, so one that needs none would bar the way for good. */
export function openDoors(guesses: readonly ItemGuess[], kindOf: KindOf): ItemGuess[] {
  const hasKey = guesses.some((it) => kindOf(it) === 'key');
  const marksLocks = guesses.some((it) => it.kind === 'door' && lockOf(it) === 'true');
  return guesses.map((guess) => {
    if (guess.kind !== 'door') return guess;
    const lock = lockOf(guess) ?? (marksLocks ? 'false' : undefined);
    if (lock === 'false') return leaveOut(guess, NOTES.why.unlocked);
    const why = NOTES.why.noKey;
    if (lock === undefined && !hasKey) return leaveOut(guess, why, why);
    const locks = [...guess.item.properties.keys()].filter((name) => /locked$/i.test(name));
    return { ...guess, used: [...guess.used, ...locks] };
  });
}
