/** Decides the kind of every item: by the user's mapping if it has a say, and else by guessing. */
import { CATALOGUE } from '../../game/catalogue.ts';
import type { Kind } from '../../level/catalogue.ts';
import { quote } from '../../level/input-error.ts';
import { NOTHING, type ImportOptions } from '../options.ts';
import type { MappingRow, Notes } from '../report.ts';
import { layerNameOf, type SourceItem } from '../source-level.ts';
import { UserMapping, type GuessedItem } from './user-mapping.ts';
import { GROUND, guessItem, ownWordsOf, statedKind } from './clues.ts';
import { objectNameOf } from './filters.ts';
import { isTerrain, normalise } from './vocabulary.ts';

export interface MappedItem {
  readonly item: SourceItem;
  readonly name: string;
  readonly blueprint: Kind;
  /** The properties that told its kind, and so are not fields. */
  readonly used: readonly string[];
}

export function mapItems(
  items: readonly SourceItem[],
  options: ImportOptions,
  notes: Notes,
): { mapped: MappedItem[]; rows: MappingRow[] } {
  const userMapping = new UserMapping(options.mapping ?? {});
  const guesses = tellApart(assumeGround(guessAll(items), options, userMapping, notes));
  const rows = new Map<string, MappingRow>();

  const mapped = guesses.flatMap((guess): MappedItem[] => {
    const { item, name, used = [] } = guess;
    const choice = userMapping.find(guess);
    const kind = choice ?? guess.kind ?? NOTHING;
    const key = `${kind} ${name}`;
    const count = item.places.length + (rows.get(key)?.count ?? 0);
    rows.set(key, { name, kind, count, chosen: choice !== undefined });

    const blueprint = CATALOGUE.find((entry) => entry.kind === kind);
    if (blueprint) return [{ item, name, blueprint, used }];
    const guessed = guess.kind ? 'it looks like decoration.' : 'no kind is mapped to it.';
    const why = choice ? `it is mapped to ${NOTHING}.` : (guess.why ?? guessed);
    notes.leaveOut(quote(name), why, item.places.length);
    return [];
  });

  for (const name of userMapping.unused()) notes.warn(`Nothing here is called ${quote(name)}.`);
  return { mapped, rows: [...rows.values()] };
}

function guessAll(items: readonly SourceItem[]): GuessedItem[] {
  const marked = items.filter((item) => statedKind(item)?.kind === GROUND);
  const fussyLayers = new Set(marked.map(layerNameOf));
  return items.map((item) => ({
    item,
    ...guessItem(item, fussyLayers.has(layerNameOf(item))),
  }));
}

/** What a filter names is meant to be solid. Failing any ground at all, so is the likeliest rest. */
function assumeGround(
  guesses: readonly GuessedItem[],
  { layers = [], objects = [] }: ImportOptions,
  userMapping: UserMapping,
  notes: Notes,
): GuessedItem[] {
  const withTerrain = new Set(
    guesses
      .filter((it) => isTerrain(userMapping.find(it) ?? it.kind))
      .map((it) => layerNameOf(it.item)),
  );
  const isAmong = (names: readonly string[], name = ''): boolean =>
    names.some((listed) => normalise(listed) === normalise(name));
  const isNamed = ({ item }: GuessedItem): boolean =>
    (item.source === 'object' && item.name !== '' && isAmong(objects, objectNameOf(item))) ||
    (!withTerrain.has(layerNameOf(item)) &&
      [layerNameOf(item), ...item.layer].some((name) => isAmong(layers, name)));
  const filtered = guesses.map((it) =>
    it.isByLayer && (it.kind ?? NOTHING) === NOTHING && isNamed(it) ? { ...it, kind: GROUND } : it,
  );
  if (filtered.some(({ kind }) => kind === GROUND)) return filtered;

  const open = filtered.filter(
    ({ kind, item }) =>
      !kind &&
      (item.source !== 'object' || (!ownWordsOf(item)[0] && item.box.right > item.box.left)),
  );
  const likeliest = (['value', 'tile', 'object'] as const)
    .map((source) => open.filter(({ item }) => item.source === source))
    .find((group) => group.length > 0);
  const assumed = new Set(likeliest);
  const names = new Set(
    likeliest?.filter((it) => !userMapping.find(it)).map(({ name }) => quote(name)),
  );
  if (names.size > 0) {
    notes.warn(`Nothing is marked as solid, so ${[...names].join(', ')} became ground.`);
  }
  return filtered.map((it) => (assumed.has(it) ? { ...it, kind: GROUND } : it));
}

/** One name may cover solid tiles and others. Each sort gets a name, so that it can be remapped. */
function tellApart(guesses: readonly GuessedItem[]): GuessedItem[] {
  const mainKinds = new Map<string, string>();
  for (const { name, kind = NOTHING } of guesses) {
    if (kind !== NOTHING && !mainKinds.has(name)) mainKinds.set(name, kind);
  }
  return guesses.map((guess) => {
    const { name, kind = NOTHING } = guess;
    if (kind === (mainKinds.get(name) ?? NOTHING)) return guess;
    return { ...guess, name: `${name} (${kind === NOTHING ? 'other' : kind})`, sharedName: name };
  });
}
