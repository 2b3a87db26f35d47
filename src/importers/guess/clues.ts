/** Guesses what one stamp is, from its words, its properties and its layer. */
import { NOTHING } from '../options.ts';
import { layerNameOf, type Stamp } from '../source-level.ts';
import { isTerrain, kindNamed, squash } from './vocabulary.ts';

export const GROUND = 'ground';

export interface Guess {
  /** Undefined when nothing tells. */
  readonly kind: string | undefined;
  /** The word of theirs that it is listed under. */
  readonly name: string;
  /** The properties that the guess has used up. */
  readonly used?: readonly string[];
  readonly isByLayer?: boolean;
  /** Why it is left out, when that is not for being decoration. */
  readonly why?: string;
}

const SOLID_PROPERTY = /^(is)?(solid|collides?|collision|collider|collidable)$/;

function findProperty(stamp: Stamp, pattern: RegExp): [name: string, value: string] | [] {
  const found = [...stamp.properties].find(([name]) => pattern.test(squash(name)));
  return found ? [found[0], found[1].toLowerCase()] : [];
}

/** What its properties say outright, as `collides: true` or `bodyType: static` do. */
export function statedKind(stamp: Stamp): Omit<Guess, 'name'> | undefined {
  const [body, type] = findProperty(stamp, /^bodytype$/);
  if (body && type === 'dynamic') return { kind: 'crate', used: [body] };

  const flags = [...stamp.properties]
    .filter(([, value]) => value === 'true')
    .map(([name]) => ({ name, kind: kindNamed(name) }))
    .filter(({ kind }) => isTerrain(kind));
  const flag = flags.find(({ kind }) => kind !== GROUND) ?? flags[0];
  if (flag) return { kind: flag.kind, used: flags.map(({ name }) => name) };

  const [solid, value = ''] = findProperty(stamp, SOLID_PROPERTY);
  if (solid) return { kind: /^(false|no|0)$/.test(value) ? NOTHING : GROUND, used: [solid] };
  return body && type === 'static' ? { kind: GROUND, used: [body] } : undefined;
}

export const ownWordsOf = (stamp: Stamp): string[] =>
  [stamp.className, stamp.name, ...stamp.aliases].filter(Boolean);

/** The nearest of its layer and that layer's groups to have a telling name. */
function kindOfLayer({ layer, layerClass = '', hint }: Stamp): string | undefined {
  if (hint === 'backdrop') return NOTHING;
  return [layerClass, ...[...layer].reverse()].map(kindNamed).find(Boolean);
}

/** `isLayerFussy`: others on its layer are marked as solid, so its layer's name does not make it so. */
export function guessStamp(stamp: Stamp, isLayerFussy: boolean): Guess {
  const layer = layerNameOf(stamp);
  const layerKind = kindOfLayer(stamp);
  const stated = statedKind(stamp);
  const word = ownWordsOf(stamp).find(kindNamed);
  const wordKind = word && kindNamed(word);
  const name = stamp.className || word || (!layerKind && !stated && stamp.name) || layer;

  if (wordKind === 'door' && findProperty(stamp, /^(is)?locked$/)[1] === 'false') {
    return { name, kind: NOTHING, why: 'it is not locked, and our doors need a key.' };
  }
  if (wordKind && !isTerrain(wordKind)) return { name, kind: wordKind };
  if (wordKind && wordKind !== GROUND && layerKind !== NOTHING) return { name, kind: wordKind };
  if (stated) return { name, ...stated };
  if (layerKind === NOTHING) return { name, kind: NOTHING, isByLayer: true };
  if (wordKind) return { name, kind: wordKind };

  if (layerKind === GROUND && isLayerFussy && stamp.hint !== 'collider') {
    if (stamp.source === 'tile' || stamp.picture) {
      return {
        name,
        kind: NOTHING,
        why: 'others on its layer are marked as solid, and it is not.',
      };
    }
  }
  // A picture called "wall" is as often behind the hero as in the way, so terrain is not guessed.
  const pictureKind = kindNamed(stamp.picture ?? '') ?? NOTHING;
  if (stamp.picture && !layerKind && pictureKind !== NOTHING && !isTerrain(pictureKind)) {
    return { name: stamp.className || stamp.picture, kind: pictureKind };
  }
  const kind = layerKind ?? (stamp.hint === 'collider' ? GROUND : undefined);
  return { name, kind, isByLayer: true };
}
