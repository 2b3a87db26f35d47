/** Guesses what one item is, from its words, its properties and its layer. */
import { NOTHING } from '../options.ts';
import { layerNameOf, type SourceItem } from '../source-level.ts';
import { isTerrain, kindNamed, normalise } from './vocabulary.ts';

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

function findProperty(item: SourceItem, pattern: RegExp): [name: string, value: string] | [] {
  const found = [...item.properties].find(([name]) => pattern.test(normalise(name)));
  return found ? [found[0], found[1].toLowerCase()] : [];
}

/** What its properties say outright, as `collides: true` or `bodyType: static` do. */
export function statedKind(item: SourceItem): Omit<Guess, 'name'> | undefined {
  const [body, type] = findProperty(item, /^bodytype$/);
  if (body && type === 'dynamic') return { kind: 'crate', used: [body] };

  const flags = [...item.properties]
    .filter(([, value]) => value === 'true')
    .map(([name]) => ({ name, kind: kindNamed(name) }))
    .filter(({ kind }) => isTerrain(kind));
  const flag = flags.find(({ kind }) => kind !== GROUND) ?? flags[0];
  if (flag) return { kind: flag.kind, used: flags.map(({ name }) => name) };

  const [solid, value = ''] = findProperty(item, SOLID_PROPERTY);
  if (solid) return { kind: /^(false|no|0)$/.test(value) ? NOTHING : GROUND, used: [solid] };
  return body && type === 'static' ? { kind: GROUND, used: [body] } : undefined;
}

export const ownWordsOf = (item: SourceItem): string[] =>
  [item.className, item.name, ...item.aliases].filter(Boolean);

/** The nearest of its layer and that layer's groups to have a telling name. */
function kindOfLayer({ layer, layerClass = '', hint }: SourceItem): string | undefined {
  if (hint === 'backdrop') return NOTHING;
  return [layerClass, ...[...layer].reverse()].map(kindNamed).find(Boolean);
}

/** `isLayerFussy`: others on its layer are marked as solid, so its layer's name does not make it so. */
export function guessItem(item: SourceItem, isLayerFussy: boolean): Guess {
  const layer = layerNameOf(item);
  const layerKind = kindOfLayer(item);
  const stated = statedKind(item);
  const word = ownWordsOf(item).find(kindNamed);
  const wordKind = word && kindNamed(word);
  const name = item.className || word || (!layerKind && !stated && item.name) || layer;

  if (wordKind === 'door' && findProperty(item, /^(is)?locked$/)[1] === 'false') {
    return { name, kind: NOTHING, why: 'it is not locked, and our doors need a key.' };
  }
  if (wordKind && !isTerrain(wordKind)) return { name, kind: wordKind };
  if (wordKind && wordKind !== GROUND && layerKind !== NOTHING) return { name, kind: wordKind };
  if (stated) return { name, ...stated };
  if (layerKind === NOTHING) return { name, kind: NOTHING, isByLayer: true };
  if (wordKind) return { name, kind: wordKind };

  if (layerKind === GROUND && isLayerFussy && item.hint !== 'collider') {
    if (item.source === 'tile' || item.picture) {
      return {
        name,
        kind: NOTHING,
        why: 'others on its layer are marked as solid, and it is not.',
      };
    }
  }
  // A picture called "wall" is as often behind the hero as in the way, so terrain is not guessed.
  const pictureKind = kindNamed(item.picture ?? '') ?? NOTHING;
  if (item.picture && !layerKind && pictureKind !== NOTHING && !isTerrain(pictureKind)) {
    return { name: item.className || item.picture, kind: pictureKind };
  }
  const kind = layerKind ?? (item.hint === 'collider' ? GROUND : undefined);
  return { name, kind, isByLayer: true };
}
