/** Gathers everything that hints at what one item is, and gives each hint a weight. */
import { NOTHING } from '../options.ts';
import type { SourceItem } from '../source-level.ts';
import {
  GROUND,
  isSolidSense,
  isTerrain,
  meaningOf,
  meaningOfClass,
  normalise,
  type Meaning,
} from './meaning.ts';
import type { Sense } from './vocabulary.ts';

export type ClueSource =
  'word' | 'field' | 'property' | 'tileset' | 'layer' | 'picture' | 'shape' | 'trait';

export interface Clue extends Meaning {
  readonly source: ClueSource;
  /** The word, or the name of the property. */
  readonly text: string;
  readonly weight: number;
}

/**
 * What is specific beats what is general, wherever it is said: a layer called Lava beats a tile's
 * `collides`. Between equals, an item's own word beats its properties, and those beat its layer.
 */
// prettier-ignore
const WEIGHTS: Record<Sense, readonly [word: number, property: number, layer: number, picture: number]> = {
  checkpoint: [92, 82, 65, 27],
  goal:       [92, 82, 65, 27],
  thing:      [92, 82, 65, 27],
  start:      [91, 82, 12, 27],
  enemy:      [90, 82, 52, 27],
  hazard:     [89, 84, 67, 51],
  pickup:     [88, 82, 52, 26],
  danger:     [87, 83, 66, 51],
  marker:     [81,  0, 58,  0],
  scenery:    [81, 70, 45, 21],
  passable:   [81, 70, 68,  0],
  special:    [80, 75, 60, 28],
  collision:  [54, 50, 30,  0],
  ground:     [53, 50, 20,  0],
  spawn:      [51,  0, 10,  0],
  ornament:   [23,  0, 19, 18],
};
const COLUMNS = { word: 0, field: 0, property: 1, tileset: 2, layer: 2, picture: 3 } as const;
const SHAPE_WEIGHT = 25;
const TRAIT_WEIGHT = 9;
const ENEMY_FIELD = /^((max)?(hp|health)|hitpoints|(patrol|attack|aggro|chase).*)$/;

const SOLID: Meaning = { kind: GROUND, sense: 'collision' };
const PASSABLE: Meaning = { kind: NOTHING, sense: 'passable' };

/** Fields whose value says what sort of thing it is. */
const TYPE_FIELD =
  /^(\w*(type|kind)|class|category|tag|role|item|pickup|enemy|entity|content|customdata|trigger|action|event)$/;
const LONGEST_TYPE = 30;

/** Gives nothing for a name with no meaning, or with none that counts from this source. */
function clue(source: keyof typeof COLUMNS, text: string, meaning?: Meaning, bonus = 0): Clue[] {
  const weight = meaning ? WEIGHTS[meaning.sense][COLUMNS[source]] : 0;
  return meaning && weight > 0 ? [{ ...meaning, source, text, weight: weight + bonus }] : [];
}

/** The property that says what sort of thing it is, as an LDtk Item's `type` does. */
export function typeFieldOf({ properties }: SourceItem): [name: string, value: string] | undefined {
  return [...properties].find(
    ([name, value]) =>
      TYPE_FIELD.test(normalise(name)) &&
      normalise(name) !== 'bodytype' &&
      value.length <= LONGEST_TYPE &&
      /^(?!true$|false$)\p{L}/iu.test(value),
  );
}

function wordClues({ className, name, aliases }: SourceItem): Clue[] {
  return [
    ...clue('word', className, meaningOfClass(className)),
    ...clue('word', name, meaningOfClass(name), -2),
    ...aliases.flatMap((alias) => clue('word', alias, meaningOfClass(alias), -4)),
  ];
}

/** A Platform whose type is "moving" is a moving platform. A Coin's type cannot make it a door. */
function fieldClues(item: SourceItem, words: readonly Clue[]): Clue[] {
  const [name, value = ''] = typeFieldOf(item) ?? [];
  if (name === undefined) return [];
  const isSettled = words.some(
    ({ kind, sense }) => WEIGHTS[sense][0] >= WEIGHTS.pickup[0] && kind !== 'door',
  );
  const meaning = meaningOfClass(value) ?? meaningOf(`${value} ${item.className}`);
  const addsNothing = !meaningOfClass(value) && meaning?.kind === meaningOf(item.className)?.kind;
  return addsNothing ? [] : clue('field', name, meaning, isSettled ? -50 : 1);
}

function meaningOfProperty(name: string, value: string, isOfTile: boolean): Meaning | undefined {
  if (normalise(name) === 'bodytype') {
    if (value === 'dynamic') return { kind: 'crate', sense: 'thing' };
    return value === 'static' ? SOLID : undefined;
  }
  const meaning = normalise(name) === 'isplatform' ? meaningOfClass('platform') : meaningOf(name);
  const isOff = /^(false|no|none|off|0)$/.test(value);
  // "collides: false" and "collision: oneway" tell as much as "collides: true".
  if (
    meaning?.sense === 'collision' &&
    /^(is|has)?(solid|col+i[a-z]{2,6})$/.test(normalise(name))
  ) {
    return isOff ? PASSABLE : (meaningOfClass(value) ?? SOLID);
  }
  // Many engines only ask whether a tile has the property, so it is given no value.
  const isBare =
    value === '' && (isOfTile ? isTerrain(meaning?.kind) : /^(exit|goal|finish)$/i.test(name));
  const isOn =
    isBare || /^(true|yes)$/.test(value) || (meaning?.sense === 'danger' && Number(value) > 0);
  return isOn ? meaning : undefined;
}

const propertyClues = ({ properties, source }: SourceItem): Clue[] =>
  [...properties].flatMap(([name, value]) =>
    clue('property', name, meaningOfProperty(name, value.toLowerCase(), source === 'tile')),
  );

/** An object that no word explains may still have the fields of an enemy. */
function traitClues({ properties, source }: SourceItem): Clue[] {
  const text = [...properties.keys()].find((name) => ENEMY_FIELD.test(normalise(name)));
  if (source !== 'object' || !text) return [];
  return [{ kind: 'walker', sense: 'enemy', source: 'trait', text, weight: TRAIT_WEIGHT }];
}

/** The nearest telling name counts. A background group also makes its walls background. */
function layerClues({ layer }: SourceItem): Clue[] {
  if (layer.hasParallax) return clue('layer', 'parallax', PASSABLE);
  const names = [layer.className ?? '', ...[...layer.path].reverse()];
  const clues = names.flatMap((name) => clue('layer', name, meaningOf(name)));
  const [nearest] = clues;
  const scenery = clues.find(({ sense }) => sense === 'scenery' || sense === 'passable');
  return [(nearest?.sense === 'ground' && scenery) || nearest || []].flat();
}

function tileClues({ tile }: SourceItem): Clue[] {
  const { tilesetClass = '', picture = '', hasColliders } = tile ?? {};
  const shape: Clue = { ...SOLID, source: 'shape', text: '', weight: SHAPE_WEIGHT };
  // A picture called "wall" is as often behind the hero as in the way, and "lava_rock" is rock.
  const isOfGround = isSolidSense(meaningOf(picture.split(/[\W_]|(?=[A-Z])/).at(-1) ?? '')?.sense);
  return [
    ...clue('tileset', tilesetClass, meaningOfClass(tilesetClass), 2),
    ...(isOfGround ? [] : clue('picture', picture, meaningOf(picture))),
    ...(hasColliders ? [shape] : []),
  ];
}

/** The weightiest comes first. */
export function cluesOf(item: SourceItem): Clue[] {
  const words = wordClues(item);
  const clues = [
    ...words,
    ...fieldClues(item, words),
    ...propertyClues(item),
    ...layerClues(item),
    ...tileClues(item),
  ];
  return clues.length > 0 ? clues.sort((a, b) => b.weight - a.weight) : traitClues(item);
}
