// A pack's `pack.json`, as its maker wrote it. docs/makers/packs.md describes every field.
import * as v from 'valibot';
import { InputError, quote } from '../level/input-error.ts';
import { THEMES } from '../level/level.ts';
import { inMegabytes, LIMITS } from '../level/limits.ts';
import { OUTFIT_ITEMS, type Slot } from '../replay/outfit.ts';

export const MANIFEST_FILE = 'pack.json';

export const PACK_LIMITS = {
  manifestBytes: 1024 * 1024,
  worlds: 12,
  levelsPerWorld: 100,
  height: 4,
  nameLength: 60,
  /** Of all its levels. */
  cells: 10_000_000,
  /** In an exported game. It is itch.io's limit. */
  gameFiles: 1000,
} as const;

const FORMAT = 'pennant-pack';
const VERSION = 1;

const text = (maxLength: number): v.GenericSchema<string> => {
  const message = `must be text of 1 to ${maxLength} characters`;
  return v.pipe(v.string(message), v.trim(), v.nonEmpty(message), v.maxLength(maxLength, message));
};

const matching = (pattern: RegExp, message: string): v.GenericSchema<string> =>
  v.pipe(v.string(message), v.maxLength(200, message), v.regex(pattern, message));

const integer = (min: number, max: number): v.GenericSchema<number> => {
  const message = `must be a whole number from ${min} to ${max}`;
  return v.pipe(
    v.number(message),
    v.check((n) => Number.isInteger(n) && n >= min && n <= max, message),
  );
};

/** The length is checked first, so that a huge list is refused without being read. */
function list<T>(
  item: v.GenericSchema<unknown, T>,
  min: number,
  max: number,
): v.GenericSchema<unknown, T[]> {
  const fits = (value: unknown): boolean =>
    Array.isArray(value) && value.length >= min && value.length <= max;
  const message = `must be a list of ${min === max ? min : `${min} to ${max}`}`;
  return v.pipe(v.custom<unknown[]>(fits, message), v.array(item));
}

/** An unknown key is refused, or a misspelt lock would silently leave its level open. */
function fields<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, v.ErrorMessage<v.StrictObjectIssue>> {
  return v.strictObject(entries, ({ expected }) => {
    if (expected === 'never')
      return `is not a key here. Keys are: ${Object.keys(entries).join(', ')}`;
    return expected === 'Object' ? 'must be an object in { }' : 'is missing';
  });
}

const Id = matching(/^[a-z\d][a-z\d-]{0,39}$/, 'must be up to 40 small letters, digits and dashes');
const Name = text(PACK_LIMITS.nameLength);
const Caption = text(200);
const Column = integer(0, LIMITS.columns - 1);
const LevelFile = matching(
  /^([\p{L}\p{N}_][\p{L}\p{M}\p{N}_ .'()-]*\/)*[\p{L}\p{N}_][\p{L}\p{M}\p{N}_ .'()-]*\.bw$/u,
  'must be the path of a .bw file inside the pack, such as "meadow/hop.bw"',
);

const pricesOf = (
  slot: Slot,
): v.GenericSchema<unknown, Partial<Record<string, number>> | undefined> =>
  v.optional(
    fields(
      Object.fromEntries(OUTFIT_ITEMS[slot].map((name) => [name, v.optional(integer(1, 100_000))])),
    ),
  );

const ManifestLevel = fields({
  id: Id,
  file: LevelFile,
  from: v.optional(Id),
  needs: v.optional(
    fields({
      won: v.optional(list(Id, 1, PACK_LIMITS.levelsPerWorld)),
      gems: v.optional(integer(1, 100_000)),
      secret: v.optional(Id),
    }),
  ),
  height: v.optional(integer(0, PACK_LIMITS.height)),
});
export type ManifestLevel = v.InferOutput<typeof ManifestLevel>;

const ManifestWorld = fields({
  id: Id,
  name: Name,
  theme: v.picklist(THEMES, `must be one of ${THEMES.join(', ')}`),
  colour: v.optional(matching(/^#[\da-f]{6}$/i, 'must be a colour such as "#ff5a4e"')),
  story: v.optional(list(Caption, 2, 2)),
  plot: v.optional(
    v.pipe(
      fields({ from: Column, to: Column }),
      v.check(({ from, to }) => from <= to, 'must not end before it begins'),
    ),
  ),
  levels: list(ManifestLevel, 1, PACK_LIMITS.levelsPerWorld),
});
export type ManifestWorld = v.InferOutput<typeof ManifestWorld>;

const Header = v.object({ format: v.literal(FORMAT), version: v.optional(v.unknown()) });

const Manifest = fields({
  format: v.literal(FORMAT),
  version: v.literal(VERSION, `must be ${VERSION}`),
  id: Id,
  name: Name,
  author: v.optional(Name),
  story: v.optional(list(Caption, 3, 3)),
  ending: v.optional(list(Caption, 2, 2)),
  completeEnding: v.optional(list(Caption, 2, 2)),
  village: v.optional(LevelFile),
  shop: v.optional(
    fields({ scarf: pricesOf('scarf'), hat: pricesOf('hat'), pennant: pricesOf('pennant') }),
  ),
  worlds: list(ManifestWorld, 1, PACK_LIMITS.worlds),
  extras: v.optional(list(ManifestWorld, 0, PACK_LIMITS.worlds)),
});
export type Manifest = v.InferOutput<typeof Manifest>;

function parseJson(source: string): unknown {
  if (source.length > PACK_LIMITS.manifestBytes) {
    const limit = inMegabytes(PACK_LIMITS.manifestBytes);
    throw new InputError(`The manifest is longer than the limit of ${limit}.`);
  }
  try {
    return JSON.parse(source);
  } catch (error) {
    throw new InputError(`The manifest is not JSON: ${(error as Error).message}`);
  }
}

/** Such as `worlds[0].levels[2].id`. */
function pathOf({ path }: v.GenericIssue): string {
  const step = (key: unknown): string => {
    if (typeof key === 'number') return `[${key}]`;
    return `.${/^\w{1,40}$/.test(String(key)) ? String(key) : quote(String(key))}`;
  };
  return (path ?? [])
    .map(({ key }) => step(key))
    .join('')
    .slice(1);
}

function checkUnique(items: readonly { id: string }[], what: string): void {
  const seen = new Set<string>();
  for (const { id } of items) {
    if (seen.has(id)) throw new InputError(`Two ${what} have the id "${id}".`);
    seen.add(id);
  }
}

function checkReferences(manifest: Manifest): void {
  const worlds = [...manifest.worlds, ...(manifest.extras ?? [])];
  const all = worlds.flatMap((world) => world.levels);
  checkUnique(worlds, 'worlds');
  checkUnique(all, 'levels');
  const ids = new Set(all.map(({ id }) => id));

  for (const { levels } of worlds) {
    for (const [index, { id, from, needs = {} }] of levels.entries()) {
      if (from !== undefined && !levels.slice(0, index).some((level) => level.id === from)) {
        throw new InputError(
          `"${id}" branches from "${from}", which is not an earlier level of its world.`,
        );
      }
      const unknown = [...(needs.won ?? []), needs.secret].find(
        (other) => other && !ids.has(other),
      );
      if (unknown) throw new InputError(`"${id}" needs "${unknown}", which is not in the pack.`);
    }
  }
}

/** Throws an `InputError` that names the field at fault. */
export function readManifest(source: string): Manifest {
  const json = parseJson(source);
  if (!v.is(Header, json)) {
    throw new InputError(`This is not a pack's manifest, which has "format": "${FORMAT}".`);
  }
  if (typeof json.version === 'number' && json.version > VERSION) {
    throw new InputError(`The pack is of version ${json.version}: it needs a newer Pennant.`);
  }
  const { success, output, issues } = v.safeParse(Manifest, json, { abortEarly: true });
  if (!success) throw new InputError(`${pathOf(issues[0])} ${issues[0].message}.`);
  checkReferences(output);
  return output;
}
