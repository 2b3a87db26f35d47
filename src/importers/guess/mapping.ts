/** Decides the kind of every item: by the user's mapping if it has a say, and else by guessing. */
import type { Kind } from '../../level/catalogue.ts';
import { quote } from '../../level/input-error.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { NOTHING, type ImportOptions } from '../options.ts';
import type { MappingRow, Notes } from '../report.ts';
import { isFromKit, type SourceItem, type SourceLevel } from '../source-level.ts';
import { mergeClusters } from './clusters.ts';
import { assumeGround, reviewGround, solidifyNamed, warnOfAssumedGround } from './ground.ts';
import { guessItem, type ItemGuess, type KindOf } from './guess.ts';
import { colourLocks, pairDoorways, wireGates } from './links.ts';
import { blueprintNamed } from './meaning.ts';
import { findGoal, openDoors, pickStart } from './roles.ts';
import { findRoutes } from './routes.ts';
import { weighUnnamed } from './unnamed/weigh.ts';
import { UserMapping } from './user-mapping.ts';

export interface MappedItem {
  readonly item: SourceItem;
  readonly name: string;
  readonly blueprint: Kind;
  /** The properties that told its kind, and so are not fields. */
  readonly used: readonly string[];
  readonly isDoubtful: boolean;
}

/** Guesses each item alone, and then corrects the guesses by what else is in the map. */
function guessAll(
  source: SourceLevel,
  options: ImportOptions,
  kindOf: KindOf,
  notes: Notes,
): readonly ItemGuess[] {
  let guesses: readonly ItemGuess[] = source.items.map(guessItem);
  guesses = findRoutes(pickStart(guesses, source), source, kindOf);
  if (isFromKit(source))
    guesses = guesses.map((it) => (it.item.tile ? { ...it, doubt: undefined } : it));
  else {
    guesses = pairDoorways(wireGates(guesses, kindOf), kindOf);
    guesses = reviewGround(colourLocks(guesses, kindOf));
    guesses = openDoors(mergeClusters(findGoal(guesses, source, kindOf), source), kindOf);
  }
  guesses = weighUnnamed(solidifyNamed(guesses, options, kindOf), source, kindOf);
  guesses = assumeGround(guesses, source, kindOf);
  warnOfAssumedGround(guesses, kindOf, notes);
  return guesses;
}

/** One name may cover solid tiles and others. Each sort gets a name, so that it can be remapped. */
function tellApart(guesses: readonly ItemGuess[]): ItemGuess[] {
  const mainKinds = new Map<string, string>();
  const commonestFirst = [...guesses].sort((a, b) => b.item.places.length - a.item.places.length);
  for (const { name, kind = NOTHING } of commonestFirst) {
    if (kind !== NOTHING && !mainKinds.has(name)) mainKinds.set(name, kind);
  }
  return guesses.map((guess) => {
    const { name, kind = NOTHING } = guess;
    if (kind === (mainKinds.get(name) ?? NOTHING)) return guess;
    return { ...guess, name: `${name} (${kind === NOTHING ? 'other' : kind})`, sharedName: name };
  });
}

export function mapItems(
  source: SourceLevel,
  options: ImportOptions,
  notes: Notes,
): { mapped: MappedItem[]; rows: MappingRow[] } {
  const userMapping = new UserMapping(options.mapping ?? {});
  const kindOf: KindOf = (guess) => userMapping.find(guess) ?? guess.kind;
  const rows = new Map<string, MappingRow>();

  const guesses = tellApart(guessAll(source, options, kindOf, notes));
  const mapped = guesses.flatMap((guess): MappedItem[] => {
    const { item, name, used } = guess;
    const choice = userMapping.find(guess);
    const kind = choice ?? guess.kind ?? NOTHING;
    const key = `${kind} ${name}`;
    const count = item.places.length + (rows.get(key)?.count ?? 0);
    const earlier = rows.get(key)?.doubt;
    // Of the doubts about a row, the one about most of it is told.
    const isMost = 2 * item.places.length >= count;
    const doubt = choice ? undefined : isMost ? (guess.doubt ?? earlier) : (earlier ?? guess.doubt);
    rows.set(key, { name, kind, count, chosen: choice !== undefined, doubt });

    const blueprint = blueprintNamed(kind);
    if (blueprint) return [{ item, name, blueprint, used, isDoubtful: doubt !== undefined }];
    const guessed = guess.kind ? NOTES.why.decoration : NOTES.why.unmapped;
    const why = choice ? NOTES.why.mappedToNothing : (guess.why ?? guessed);
    notes.leaveOut(quote(name), why, item.places.length);
    return [];
  });

  for (const name of userMapping.unused())
    notes.warn(NOTES.warnings.unknownName({ name: quote(name) }));
  return { mapped, rows: [...rows.values()] };
}
