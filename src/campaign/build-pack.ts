import { CATALOGUE } from '../game/catalogue.ts';
import { countKinds } from '../level/check.ts';
import { hashLevel } from '../level/hash.ts';
import { InputError, located } from '../level/input-error.ts';
import { layOut } from '../level/layout.ts';
import { widthOf, type Level } from '../level/level.ts';
import { SLOTS, type Slot } from '../replay/outfit.ts';
import type { Manifest, ManifestLevel, ManifestWorld } from './manifest.ts';
import {
  allLevelsOf,
  findLevel,
  isExtra,
  lastLevelOf,
  type Pack,
  type PackLevel,
  type PackWorld,
  type ShopItem,
} from './pack.ts';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** A to Z, then AA. */
const letterFor = (index: number): string =>
  LETTERS.charAt(Math.floor(index / LETTERS.length) - 1) + LETTERS.charAt(index % LETTERS.length);

function summarise(
  level: Level,
  fallbackName: string,
): Pick<
  PackLevel,
  'name' | 'par' | 'gems' | 'coins' | 'friend' | 'hasSecretFlag' | 'hash' | 'boss'
> {
  const counts = countKinds(level, CATALOGUE);
  const friend = counts.friend
    ? layOut(level, CATALOGUE).placements.find(({ kind }) => kind === 'friend')
    : undefined;
  return {
    name: level.name || fallbackName,
    par: level.par,
    gems: counts.gem ?? 0,
    coins: counts.coin ?? 0,
    friend: friend && String(friend.fields.look),
    hasSecretFlag: counts['secret-flag'] ? true : undefined,
    hash: hashLevel(level, CATALOGUE),
    boss: CATALOGUE.find(({ group, kind }) => group === 'boss' && counts[kind])?.kind,
  };
}

function shopOf({ id, shop }: Manifest): ShopItem[] {
  const itemsFor = (slot: Slot): ShopItem[] =>
    Object.entries(shop?.[slot] ?? {}).flatMap(([name, price]) =>
      price ? { id: `${id}:${slot}/${name}`, slot, name, price } : [],
    );
  return SLOTS.flatMap(itemsFor).sort((a, b) => a.price - b.price);
}

function checkVillage({ village, worlds }: Pack, readLevelFile: (file: string) => Level): void {
  const width = village ? widthOf(located(village, () => readLevelFile(village))) : 0;
  const outside = worlds.find(({ plot }) => plot && plot.to >= width);
  if (!outside) return;
  const why = village ? `${village} is only ${width} columns wide` : 'the pack has no village';
  throw new InputError(`The plot of ${outside.name} cannot be found: ${why}.`);
}

function checkSecretFlagsExist(pack: Pack): void {
  for (const { file, lock } of allLevelsOf(pack)) {
    const source = findLevel(pack, lock.secret);
    if (source && !source.hasSecretFlag)
      throw new InputError(`${file} can never be opened: ${source.file} has no secret flag.`);
  }
}

/** Counts each open level as won with all its gems, until no more open. */
function checkEveryLevelOpens(pack: Pack): void {
  const won = new Set<string>();
  let gems = 0;
  const awaited = ({ follows, lock }: PackLevel): string | undefined =>
    [follows, ...lock.won, lock.secret].find((id) => id !== undefined && !won.has(id));

  for (let shut = allLevelsOf(pack); shut[0];) {
    const [first] = shut;
    const before = won.size;
    for (const level of shut) {
      if (awaited(level) || level.lock.gems > gems) continue;
      won.add(level.id);
      if (!isExtra(pack, level)) gems += level.gems;
    }
    if (won.size === before) {
      const blocker = allLevelsOf(pack).find(({ id }) => id === awaited(first));
      const why = blocker
        ? `it waits for ${blocker.file}, which cannot be won first`
        : `it needs ${first.lock.gems} gems, and only ${gems} can be found first`;
      throw new InputError(`${first.file} can never be opened: ${why}.`);
    }
    shut = shut.filter(({ id }) => !won.has(id));
  }
}

/** Joins a manifest to its levels. Throws an `InputError` if one is bad, or can never be opened. */
export function buildPack(manifest: Manifest, readLevelFile: (file: string) => Level): Pack {
  // Games on itch.io share their storage, and two packs may both have a level called "boss".
  const qualify = (id: string): string => `${manifest.id}:${id}`;

  function buildWorld(world: ManifestWorld, previous: PackWorld | undefined): PackWorld {
    let pathEnd = previous && lastLevelOf(previous)?.id;
    let [numbered, lettered] = [0, 0];
    const buildLevel = ({ id, file, from, needs = {}, height }: ManifestLevel): PackLevel => {
      const follows = from ? qualify(from) : pathEnd;
      if (!from) pathEnd = qualify(id);
      return {
        id: qualify(id),
        world: qualify(world.id),
        file,
        label: from ? letterFor(lettered++) : String(++numbered),
        isBranch: from !== undefined,
        follows,
        lock: {
          won: (needs.won ?? []).map(qualify),
          gems: needs.gems ?? 0,
          secret: needs.secret && qualify(needs.secret),
        },
        height,
        ...summarise(
          located(file, () => readLevelFile(file)),
          id,
        ),
      };
    };
    return { ...world, id: qualify(world.id), levels: world.levels.map(buildLevel) };
  }

  const worlds: PackWorld[] = [];
  for (const world of manifest.worlds) worlds.push(buildWorld(world, worlds.at(-1)));
  const { id, name, author, story, ending, completeEnding, village } = manifest;
  const pack = {
    id,
    name,
    author,
    story,
    ending,
    completeEnding,
    village,
    shop: shopOf(manifest),
    worlds,
    extras: (manifest.extras ?? []).map((world) => buildWorld(world, undefined)),
  };
  checkVillage(pack, readLevelFile);
  checkEveryLevelOpens(pack);
  checkSecretFlagsExist(pack);
  return pack;
}
