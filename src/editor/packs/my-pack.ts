// Pure edits of a pack that is being put together, and the way from it to a pack and back.
import { levelIdFor, type PackPlan, type PlannedLevel } from '../../campaign/assemble-pack.ts';
import type { Manifest, ManifestLevel } from '../../campaign/manifest.ts';
import { InputError, located } from '../../level/input-error.ts';
import type { MyLevel, MyLevels } from '../../storage/my-levels.ts';
import type { MyPack, MyPackLevel, MyPackWorld } from '../../storage/my-packs.ts';
import { levelIn, runIn } from '../library.ts';
import { PACK_TEXT as TEXT } from '../../text/packs.ts';

export const newWorld = (number: number): MyPackWorld => ({
  name: TEXT.worldName({ number }),
  theme: 'meadow',
  levels: [],
});

export const entriesOf = ({ worlds }: MyPack): MyPackLevel[] =>
  worlds.flatMap(({ levels }) => levels);

export const changeWorld = (pack: MyPack, at: number, change: Partial<MyPackWorld>): MyPack => ({
  ...pack,
  worlds: pack.worlds.map((world, index) => (index === at ? { ...world, ...change } : world)),
});

/** Gives each entry what `change` makes of it: none, itself, or a changed one. */
function changeEntry(
  pack: MyPack,
  id: string,
  change: (entry: MyPackLevel) => MyPackLevel[],
): MyPack {
  const worlds = pack.worlds.map((world) => ({
    ...world,
    levels: world.levels.flatMap((entry) => (entry.id === id ? change(entry) : entry)),
  }));
  return { ...pack, worlds };
}

export const changeLevel = (pack: MyPack, id: string, change: Partial<MyPackLevel>): MyPack =>
  changeEntry(pack, id, (entry) => [{ ...entry, ...change }]);

export const removeLevel = (pack: MyPack, id: string): MyPack => changeEntry(pack, id, () => []);

export function addLevel(pack: MyPack, world: number, { id: source, name }: MyLevel): MyPack {
  const entry = { id: levelIdFor(name, entriesOf(pack)), source, isBranch: false, gems: 0 };
  return changeWorld(pack, world, { levels: [...(pack.worlds[world]?.levels ?? []), entry] });
}

/** One place earlier or later. From the end of a world, that is in the next one. */
export function moveLevel(pack: MyPack, entry: MyPackLevel, by: -1 | 1): MyPack {
  const from = pack.worlds.findIndex(({ levels }) => levels.includes(entry));
  const siblings = pack.worlds[from]?.levels ?? [];
  const place = siblings.indexOf(entry) + by;
  const to = siblings[place] ? from : from + by;
  const without = removeLevel(pack, entry.id);
  const levels = without.worlds[to]?.levels;
  if (!levels) return pack;
  const at = to === from ? place : by > 0 ? 0 : levels.length;
  return changeWorld(without, to, { levels: [...levels.slice(0, at), entry, ...levels.slice(at)] });
}

/** Throws an `InputError` if it is not yet a pack. Worlds with no level are left out. */
export function planFrom(pack: MyPack, myLevels: MyLevels): PackPlan {
  const plan = ({ id, source, isBranch, gems }: MyPackLevel): PlannedLevel => {
    const stored = myLevels.get(source);
    if (!stored) throw new InputError(TEXT.hasDeleted);
    const level = located(stored.name, () => {
      const read = levelIn(stored);
      if (read instanceof InputError) throw read;
      return read;
    });
    return { id, level, run: runIn(stored), isBranch, gems };
  };
  if (pack.name.trim() === '') throw new InputError(TEXT.needsTitle);
  if (entriesOf(pack).length === 0) throw new InputError(TEXT.needsLevels);
  const worlds = pack.worlds
    .filter(({ levels }) => levels.length > 0)
    .map(({ name, theme, levels }) => ({
      name: name.trim() || pack.name,
      theme,
      levels: levels.map(plan),
    }));
  return { ...pack, worlds };
}

/** `sourceOf` gives the id in My levels of a level's file. */
export function myPackFrom(manifest: Manifest, sourceOf: (file: string) => string): MyPack {
  const entryOf = ({ id, file, from, needs }: ManifestLevel): MyPackLevel => ({
    id,
    source: sourceOf(file),
    isBranch: from !== undefined,
    gems: needs?.gems ?? 0,
  });
  const { id, name, author = '' } = manifest;
  const worlds = manifest.worlds.map(({ name, theme, levels }) => ({
    name,
    theme,
    levels: levels.map(entryOf),
  }));
  return { id, name, author, worlds, edited: Date.now() };
}

/** Whether it has more than the editor can show, and so more than a copy keeps. */
export const hasExtras = ({ story, village, shop, worlds, extras }: Manifest): boolean =>
  Boolean(extras?.length) ||
  Boolean(story ?? village ?? shop) ||
  worlds.some(
    (world) =>
      world.story ??
      world.levels.some(({ needs, height }) => needs?.won ?? needs?.secret ?? height),
  );
