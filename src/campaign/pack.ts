// A pack as the menus know it: plain data, with all that they need of each level's file.
import type { ThemeName } from '../level/level.ts';
import type { Slot } from '../replay/outfit.ts';

/** What opens a level, besides reaching it. Levels are named by their ids. */
export interface Lock {
  readonly won: readonly string[];
  /** Found in the whole pack. */
  readonly gems: number;
  /** The level whose secret flag must have been reached. */
  readonly secret?: string;
}

export interface PackLevel {
  /** Such as `campaign:first-steps`. Records are saved under it. */
  readonly id: string;
  /** The id of its world. */
  readonly world: string;
  readonly file: string;
  /** A number on the main path, and a letter on a branch. */
  readonly label: string;
  readonly isBranch: boolean;
  /** The id of the level that leads to it. The first of the pack and of an extra world have none. */
  readonly follows?: string;
  readonly lock: Lock;
  /** Of its island on the map, in tiles. */
  readonly height?: number;
  readonly name: string;
  readonly par?: number;
  readonly gems: number;
  readonly coins: number;
  /** The look of the friend that it hides. */
  readonly friend?: string;
  readonly hasSecretFlag?: boolean;
  readonly hash: string;
  /** The kind of its boss, if it has one. */
  readonly boss?: string;
}

/** Columns of the village, both included. */
export interface Plot {
  readonly from: number;
  readonly to: number;
}

export interface PackWorld {
  /** Such as `campaign:meadow`. */
  readonly id: string;
  readonly name: string;
  readonly theme: ThemeName;
  /** Of its pennant in the story. */
  readonly colour?: string;
  /** Captions for the two scenes that follow its last level. */
  readonly story?: readonly string[];
  /** The piece of the village that it gives back, where its friends live. */
  readonly plot?: Plot;
  readonly levels: readonly PackLevel[];
}

export interface ShopItem {
  /** Such as `campaign:hat/acorn`. */
  readonly id: string;
  readonly slot: Slot;
  readonly name: string;
  /** In coins. */
  readonly price: number;
}

/** The id of the game's own pack. */
export const CAMPAIGN_ID = 'campaign';

export interface Pack {
  readonly id: string;
  readonly name: string;
  readonly author?: string;
  /** The files of the levels that have no run. */
  readonly unproven?: readonly string[];
  /** Captions for the opening. */
  readonly story?: readonly string[];
  /** Captions for the usual ending, and for the one at 100%. */
  readonly ending?: readonly string[];
  readonly completeEnding?: readonly string[];
  /** The file of the level in which the story is acted. */
  readonly village?: string;
  /** Cheapest first. */
  readonly shop: readonly ShopItem[];
  readonly worlds: readonly PackWorld[];
  /** Worlds beside the story: open from the start, and counted neither for 100% nor in a speedrun. */
  readonly extras: readonly PackWorld[];
}

export const runFileOf = (levelFile: string): string => levelFile.replace(/\.bw$/, '.run');

export const levelsOf = ({ worlds }: Pack): PackLevel[] => worlds.flatMap(({ levels }) => levels);

export const allWorldsOf = ({ worlds, extras }: Pack): PackWorld[] => [...worlds, ...extras];

/** Those of the extra worlds too. */
export const allLevelsOf = (pack: Pack): PackLevel[] =>
  allWorldsOf(pack).flatMap(({ levels }) => levels);

export const isExtra = ({ extras }: Pack, { world }: PackLevel): boolean =>
  extras.some(({ id }) => id === world);

/** The levels that lead from the start to the end, in order. */
export const mainPath = (levels: readonly PackLevel[]): PackLevel[] =>
  levels.filter(({ isBranch }) => !isBranch);

export const findLevel = (pack: Pack, id: string | undefined): PackLevel | undefined =>
  allLevelsOf(pack).find((level) => level.id === id);

/** The next level of the main path. A branch has none. */
export const levelAfter = (pack: Pack, { id }: PackLevel): PackLevel | undefined =>
  mainPath(allLevelsOf(pack)).find(({ follows }) => follows === id);

export function worldOf(pack: Pack, level: PackLevel): PackWorld {
  const world = allWorldsOf(pack).find(({ id }) => id === level.world);
  if (!world) throw new Error(`${level.id} is from another pack.`);
  return world;
}

/** Whether the level is the last of the main path. */
export const isFinale = (pack: Pack, level: PackLevel): boolean =>
  !level.isBranch && !isExtra(pack, level) && !levelAfter(pack, level);

/** Winning this level finishes the world. */
export const lastLevelOf = ({ levels }: PackWorld): PackLevel | undefined =>
  mainPath(levels).at(-1);
