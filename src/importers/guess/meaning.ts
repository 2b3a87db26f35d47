/** What one of their names means. */
import { CATALOGUE } from '../../game/catalogue.ts';
import type { Kind } from '../../level/catalogue.ts';
import { NOTHING } from '../options.ts';
import { FILLERS, NEGATIONS, SENSES, VOCABULARY, type Sense } from './vocabulary.ts';

export const GROUND = 'ground';

export interface Meaning {
  readonly kind: string;
  readonly sense: Sense;
  /** The kind is only the nearest that we have. */
  readonly isLoose?: boolean;
  readonly isOnlyAlone?: boolean;
  /** The kind that others mean by this name of ours. */
  readonly elsewhere?: string;
}

/** A meaning, and the words of a name that have it. */
interface Phrase extends Meaning {
  readonly from: number;
  readonly to: number;
}

const LONGEST_PHRASE = 3;
const PASSABLE: Meaning = { kind: NOTHING, sense: 'passable' };

/** Names are compared without their case or punctuation: `high_jump` is `HighJump`. */
export const normalise = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

const BLUEPRINTS = new Map(CATALOGUE.map((blueprint) => [blueprint.kind, blueprint]));

export const blueprintNamed = (kind = ''): Kind | undefined => BLUEPRINTS.get(kind);

export const isTerrain = (kind: string | undefined): boolean =>
  blueprintNamed(kind)?.group === 'terrain';

const OWN_NAMES = new Map(
  CATALOGUE.map(({ kind, group }): [string, Meaning] => [
    normalise(kind),
    { kind, sense: group === 'terrain' ? 'special' : 'thing' },
  ]),
);

const USUAL_WORDS = VOCABULARY.flatMap(([sense, kind, words]) =>
  words.split(' ').map((word): [string, Meaning] => {
    const [isOnlyAlone, isLoose] = [word.startsWith('='), word.endsWith('?')];
    return [word.replace(/[=?]/g, ''), { kind, sense, isOnlyAlone, isLoose }];
  }),
);

function withPlurals<T>(entries: Iterable<readonly [string, T]>): Map<string, T> {
  const plurals = [...entries].flatMap(([word, value]) =>
    [`${word}s`, `${word}es`, word.replace(/y$/, 'ies')].map((plural) => [plural, value] as const),
  );
  return new Map([...plurals, ...entries]);
}

/** The vocabulary knows what others mean by a word that is also the name of a kind. */
const MEANINGS = withPlurals([...OWN_NAMES, ...USUAL_WORDS]);
const FILLER_FORMS = withPlurals([...FILLERS.entries()]);

const lookUp = (word: string): Meaning | undefined => MEANINGS.get(word);
const isFiller = (word: string): boolean => FILLER_FORMS.has(word);

/** "killzone" and "nonsolid" are two words each, and so is "castledeco". */
function splitCompound(word: string): string[] {
  if (lookUp(word)) return [word];
  const isKnown = (part: string): boolean => Boolean(lookUp(part)) || isFiller(part);
  for (let at = 2; at < word.length - 2; at++) {
    const [first, second] = [word.slice(0, at), word.slice(at)];
    const isScenery = lookUp(second)?.sense === 'scenery' && !lookUp(second)?.isOnlyAlone;
    if (isScenery || ((isKnown(first) || NEGATIONS.has(first)) && isKnown(second))) {
      return [first, second];
    }
  }
  return [word];
}

/** "PlayerStart_2" is `player` and `start`. */
export function wordsOf(name: string): string[] {
  const plain = name
    .slice(0, 100)
    .normalize('NFD')
    .replace(/[\p{M}'’]/gu, '');
  const spaced = plain.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/([A-Z])([A-Z][a-z])/g, '$1 $2');
  return (spaced.toLowerCase().match(/\p{L}+/gu) ?? []).flatMap(splitCompound);
}

/** The known words and runs of words, but for those that are part of a longer run. */
function phrasesOf(words: readonly string[]): Phrase[] {
  const phrases: Phrase[] = [];
  for (let length = LONGEST_PHRASE; length > 0; length--) {
    for (let from = 0, to = length; to <= words.length; from++, to++) {
      const meaning = lookUp(words.slice(from, to).join(''));
      const isPart = phrases.some((longer) => longer.from <= from && longer.to >= to);
      const isAlone = words.every((word, at) => (at >= from && at < to) || isFiller(word));
      if (meaning && !isPart && (isAlone || !meaning.isOnlyAlone)) {
        phrases.push({ ...meaning, from, to });
      }
    }
  }
  return phrases;
}

export const isSolidSense = (sense: Sense | undefined): boolean =>
  sense === 'collision' || sense === 'ground';

export function meaningOf(name: string): Meaning | undefined {
  if (name === '') return undefined;
  const words = wordsOf(name);
  const phrases = phrasesOf(words);
  const meanings = phrases.flatMap((phrase): Phrase[] => {
    const isNegated = NEGATIONS.has(words[phrase.from - 1] ?? '') || words[phrase.to] === 'off';
    if (isNegated) return isSolidSense(phrase.sense) ? [{ ...phrase, ...PASSABLE }] : [];
    // A gold block is a block.
    const describesGround =
      blueprintNamed(phrase.kind)?.group === 'pickup' &&
      phrases.some(({ sense, from }) => sense === 'ground' && from >= phrase.to);
    return describesGround ? [] : [phrase];
  });
  const rank = ({ sense }: Meaning): number => SENSES.indexOf(sense);
  return meanings.sort((a, b) => rank(a) - rank(b) || b.to - a.to)[0];
}

/** As a class, a kind's own name is that kind, though "platforms" in general are ground. */
export function meaningOfClass(name: string): Meaning | undefined {
  const usual = meaningOf(name);
  const own = OWN_NAMES.get(normalise(name));
  if (!own || own.kind === usual?.kind) return usual;
  return { ...own, elsewhere: isSolidSense(usual?.sense) ? undefined : usual?.kind };
}

export const isStartWord = (name: string): boolean => meaningOf(name)?.kind === 'start';

export const isDeadly = (kind: string): boolean => lookUp(normalise(kind))?.sense === 'hazard';
