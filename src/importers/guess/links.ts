/** Finds which objects point at which, and so which switches, keys and doors go together. */
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { gather } from '../gather.ts';
import { NOTHING } from '../options.ts';
import { ownWordsOf, type SourceItem } from '../source-level.ts';
import type { ItemGuess, KindOf } from './guess.ts';
import { blueprintNamed, GROUND, normalise, wordsOf } from './meaning.ts';

export interface ItemLink {
  readonly from: ItemGuess;
  readonly to: ItemGuess;
  readonly property: string;
}

/** A property that holds another object's name or id, though it has no type to say so. */
const POINTER = /target|door|gate|open|link|path|route|patrol|dest|switch|button|lever|^to$/;
/** A property that a switch and its door have the same value of. */
const PAIRING = /^(\w*id|channel|colou?r|group|link|pair|tag|number)$/;
const MAX_LINKS_EACH = 50;

const TELEPORT = /teleport|portal|warp|door|pipe/i;

const TRIGGERS = blueprintNamed('gate')?.workedBy?.kinds ?? [];

export function linksOf(guesses: readonly ItemGuess[]): ItemLink[] {
  const objects = guesses.filter(({ item }) => item.source === 'object');
  const byId = new Map(objects.map((guess) => [guess.item.id, guess]));
  const byName = new Map<string, ItemGuess[]>();
  for (const guess of objects) if (guess.item.name) gather(byName, guess.item.name, guess);

  const pointedAt = ({ references = [], properties }: SourceItem): Omit<ItemLink, 'from'>[] => [
    ...references.flatMap(({ property, id }) => {
      const to = byId.get(id);
      return to ? { property, to } : [];
    }),
    ...[...properties].flatMap(([property, value]) => {
      if (!POINTER.test(normalise(property)) || references.some((it) => it.property === property)) {
        return [];
      }
      return (byName.get(value) ?? []).slice(0, MAX_LINKS_EACH).map((to) => ({ property, to }));
    }),
  ];
  return objects.flatMap((from) =>
    pointedAt(from.item).flatMap((link) => (link.to === from ? [] : { ...link, from })),
  );
}

/** Links between those of `a` and those of `b` that have the same value of a property such as `id`. */
function pairings(a: readonly ItemGuess[], b: readonly ItemGuess[]): ItemLink[] {
  const keysOf = ({ item }: ItemGuess): [property: string, value: string][] =>
    [...item.properties].filter(([name, value]) => value && PAIRING.test(normalise(name)));
  const byValue = new Map<string, ItemGuess[]>();
  for (const guess of b) for (const [, value] of keysOf(guess)) gather(byValue, value, guess);
  return a.flatMap((from) =>
    keysOf(from).flatMap(([property, value]) =>
      (byValue.get(value) ?? []).slice(0, MAX_LINKS_EACH).map((to) => ({ from, to, property })),
    ),
  );
}

/** Numbers the groups that links make, from `first`. */
function groupsOf(links: readonly ItemLink[], first: number): Map<ItemGuess, number> {
  const neighbours = new Map<ItemGuess, ItemGuess[]>();
  for (const { from, to } of links) {
    gather(neighbours, from, to);
    gather(neighbours, to, from);
  }
  const groups = new Map<ItemGuess, number>();
  let next = first;
  for (const seed of neighbours.keys()) {
    if (groups.has(seed)) continue;
    const members = new Set([seed]);
    for (const member of members) {
      groups.set(member, next);
      neighbours.get(member)?.forEach((other) => members.add(other));
    }
    next++;
  }
  return groups;
}

/** Gives an item a value for one of our fields, in place of the properties that it came from. */
function withField(guess: ItemGuess, field: string, value: string): ItemGuess {
  const others = [...guess.item.properties].filter(([name]) => normalise(name) !== field);
  return {
    ...guess,
    item: { ...guess.item, properties: new Map([...others, [field, value]]) },
    used: guess.used.filter((name) => normalise(name) !== field),
  };
}

/** A door or a wall that a switch points at becomes a gate, and each such group gets a channel of its own. */
export function wireGates(guesses: readonly ItemGuess[], kindOf: KindOf): ItemGuess[] {
  const isTrigger = (guess: ItemGuess): boolean => TRIGGERS.includes(kindOf(guess) ?? '');
  const isDoor = (guess: ItemGuess): boolean => ['door', 'gate'].includes(kindOf(guess) ?? '');
  const mayOpen = (guess: ItemGuess): boolean =>
    isDoor(guess) || [GROUND, NOTHING, undefined].includes(guess.kind);
  const hasChannel = (guess: ItemGuess): boolean =>
    blueprintNamed(kindOf(guess))?.workedBy?.sharing === 'channel';
  const links = [
    ...linksOf(guesses).filter(
      ({ from, to }) =>
        (isTrigger(from) && (mayOpen(to) || hasChannel(to))) || (isDoor(from) && isTrigger(to)),
    ),
    ...pairings(guesses.filter(isTrigger), guesses.filter(isDoor)),
  ];
  // Channel 1 is for the switches and gates that name none.
  const channels = groupsOf(links, 2);
  const used = new Set(links.map(({ property }) => property));
  const hasChannels = links.every(({ property }) => normalise(property) === 'channel');

  return guesses.map((guess) => {
    const channel = channels.get(guess);
    if (channel === undefined) return guess;
    const doubt = isDoor(guess) ? undefined : NOTES.why.switched;
    const wired = isTrigger(guess) || hasChannel(guess) ? guess : { ...guess, kind: 'gate', doubt };
    if (hasChannels) return wired;
    return withField({ ...wired, used: [...guess.used, ...used] }, 'channel', String(channel));
  });
}

/** Teleports that point at each other, or share an id, become a pair of doorways. */
export function pairDoorways(guesses: readonly ItemGuess[], kindOf: KindOf): ItemGuess[] {
  const isTeleport = (guess: ItemGuess): boolean =>
    [undefined, 'door', 'doorway'].includes(kindOf(guess)) &&
    TELEPORT.test(ownWordsOf(guess.item).join(' '));
  const mayBeEnd = (guess: ItemGuess): boolean =>
    isTeleport(guess) || !blueprintNamed(kindOf(guess));
  // Doors of one colour have a key in common, and do not lead to each other.
  const unkeyed = guesses.filter((guess) => isTeleport(guess) && guess.kind !== 'door');
  const links = [
    ...linksOf(guesses).filter(({ from, to }) => isTeleport(from) && mayBeEnd(to)),
    ...pairings(unkeyed, unkeyed).filter(({ property }) => normalise(property) !== 'pair'),
  ];
  const pairs = new Map<ItemGuess, { pair: number; property: string }>();
  for (const { from, to, property } of links) {
    if (from === to || pairs.has(from) || pairs.has(to)) continue;
    // Pair 1 is for the doorways that name none.
    const end = { pair: 2 + pairs.size / 2, property };
    pairs.set(from, end).set(to, end);
  }
  return guesses.map((guess) => {
    const end = pairs.get(guess);
    if (!end) return guess;
    const doorway = {
      ...guess,
      kind: 'doorway',
      used: [...guess.used, end.property],
      doubt: undefined,
    };
    return withField(doorway, 'pair', String(end.pair));
  });
}

const COLOUR_WORD =
  /^(red|green|blue|yellow|gold|silver|orange|purple|pink|white|black|grey|gray|cyan|brown)$/;

/** A key and a door that name the same colour keep it, or share one of ours that is spare. */
export function colourLocks(guesses: readonly ItemGuess[], kindOf: KindOf): ItemGuess[] {
  const spec = blueprintNamed('key')?.fields.colour;
  const ours = spec?.type === 'choice' ? spec.choices : [];
  const colourOf = ({ item }: ItemGuess): string | undefined => {
    const names = [
      ...ownWordsOf(item),
      item.tile?.picture ?? '',
      ...item.properties.values(),
      ...item.layer.path,
    ];
    return names.flatMap(wordsOf).find((word) => COLOUR_WORD.test(word));
  };
  const coloursOf = (kind: string): Set<string | undefined> =>
    new Set(guesses.filter((guess) => kindOf(guess) === kind).map(colourOf));
  const doors = coloursOf('door');
  const shared = [...coloursOf('key')].filter((colour) => colour && doors.has(colour));
  const spare = ours.filter((colour) => !shared.includes(colour));
  const colours = new Map(
    shared.map((theirs) => [theirs, ours.find((it) => it === theirs) ?? spare.shift()]),
  );
  return guesses.map((guess) => {
    const colour = ['key', 'door'].includes(kindOf(guess) ?? '') && colours.get(colourOf(guess));
    return colour
      ? withField({ ...guess, used: [...guess.used, 'color'] }, 'colour', colour)
      : guess;
  });
}
