/** Decides the kind of every stamp: by the user's mapping if it has a say, and else by guessing. */
import { CATALOGUE } from '../../game/catalogue.ts';
import type { Kind } from '../../level/catalogue.ts';
import { quote } from '../../level/input-error.ts';
import { NOTHING, type ImportOptions } from '../options.ts';
import type { MappingRow, Notes } from '../report.ts';
import { layerNameOf, type Stamp } from '../source-level.ts';
import { Choices, type Guessed } from './choices.ts';
import { GROUND, guessStamp, ownWordsOf, statedKind } from './clues.ts';
import { objectNameOf } from './filters.ts';
import { isTerrain, squash } from './vocabulary.ts';

export interface Mapped {
  readonly stamp: Stamp;
  readonly name: string;
  readonly blueprint: Kind;
  /** The properties that told its kind, and so are not fields. */
  readonly used: readonly string[];
}

export function mapStamps(
  stamps: readonly Stamp[],
  options: ImportOptions,
  notes: Notes,
): { mapped: Mapped[]; rows: MappingRow[] } {
  const choices = new Choices(options.mapping ?? {});
  const guesses = tellApart(assumeGround(guessAll(stamps), options, choices, notes));
  const rows = new Map<string, MappingRow>();

  const mapped = guesses.flatMap((guess): Mapped[] => {
    const { stamp, name, used = [] } = guess;
    const choice = choices.find(guess);
    const kind = choice ?? guess.kind ?? NOTHING;
    const key = `${kind} ${name}`;
    const count = stamp.places.length + (rows.get(key)?.count ?? 0);
    rows.set(key, { name, kind, count, chosen: choice !== undefined });

    const blueprint = CATALOGUE.find((entry) => entry.kind === kind);
    if (blueprint) return [{ stamp, name, blueprint, used }];
    const guessed = guess.kind ? 'it looks like decoration.' : 'no kind is mapped to it.';
    const why = choice ? `it is mapped to ${NOTHING}.` : (guess.why ?? guessed);
    notes.leaveOut(quote(name), why, stamp.places.length);
    return [];
  });

  for (const name of choices.unused()) notes.warn(`Nothing here is called ${quote(name)}.`);
  return { mapped, rows: [...rows.values()] };
}

function guessAll(stamps: readonly Stamp[]): Guessed[] {
  const marked = stamps.filter((stamp) => statedKind(stamp)?.kind === GROUND);
  const fussyLayers = new Set(marked.map(layerNameOf));
  return stamps.map((stamp) => ({
    stamp,
    ...guessStamp(stamp, fussyLayers.has(layerNameOf(stamp))),
  }));
}

/** What a filter names is meant to be solid. Failing any ground at all, so is the likeliest rest. */
function assumeGround(
  guesses: readonly Guessed[],
  { layers = [], objects = [] }: ImportOptions,
  choices: Choices,
  notes: Notes,
): Guessed[] {
  const withTerrain = new Set(
    guesses
      .filter((it) => isTerrain(choices.find(it) ?? it.kind))
      .map((it) => layerNameOf(it.stamp)),
  );
  const isAmong = (names: readonly string[], name = ''): boolean =>
    names.some((listed) => squash(listed) === squash(name));
  const isNamed = ({ stamp }: Guessed): boolean =>
    (stamp.source === 'object' && stamp.name !== '' && isAmong(objects, objectNameOf(stamp))) ||
    (!withTerrain.has(layerNameOf(stamp)) &&
      [layerNameOf(stamp), ...stamp.layer].some((name) => isAmong(layers, name)));
  const filtered = guesses.map((it) =>
    it.isByLayer && (it.kind ?? NOTHING) === NOTHING && isNamed(it) ? { ...it, kind: GROUND } : it,
  );
  if (filtered.some(({ kind }) => kind === GROUND)) return filtered;

  const open = filtered.filter(
    ({ kind, stamp }) =>
      !kind &&
      (stamp.source !== 'object' || (!ownWordsOf(stamp)[0] && stamp.box.right > stamp.box.left)),
  );
  const likeliest = (['value', 'tile', 'object'] as const)
    .map((source) => open.filter(({ stamp }) => stamp.source === source))
    .find((group) => group.length > 0);
  const assumed = new Set(likeliest);
  const names = new Set(
    likeliest?.filter((it) => !choices.find(it)).map(({ name }) => quote(name)),
  );
  if (names.size > 0) {
    notes.warn(`Nothing is marked as solid, so ${[...names].join(', ')} became ground.`);
  }
  return filtered.map((it) => (assumed.has(it) ? { ...it, kind: GROUND } : it));
}

/** One name may cover solid tiles and others. Each sort gets a name, so that it can be remapped. */
function tellApart(guesses: readonly Guessed[]): Guessed[] {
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
