import { CATALOGUE } from '../game/catalogue.ts';
import { countKinds } from '../level/check.ts';
import { hashLevel } from '../level/hash.ts';
import type { Level, ThemeName } from '../level/level.ts';

/** What the menus know of a campaign level without fetching it. */
export interface CampaignEntry {
  /** Its path under `levels/`, with no extension. Progress is saved under it. */
  readonly id: string;
  readonly world: ThemeName;
  /** Its place in its world, from 1. */
  readonly number: number;
  readonly name: string;
  readonly par?: number;
  readonly gems: number;
  readonly hash: string;
  /** The kind of its boss, if it has one. */
  readonly boss?: string;
}

/** `stem` is the file's name without `.bw`, such as `1-first-steps`. */
export function describeLevel(world: ThemeName, stem: string, level: Level): CampaignEntry {
  const counts = countKinds(level, CATALOGUE);
  return {
    id: `${world}/${stem}`,
    world,
    number: parseInt(stem, 10),
    name: level.name,
    par: level.par,
    gems: counts.gem ?? 0,
    hash: hashLevel(level, CATALOGUE),
    boss: CATALOGUE.find(({ group, kind }) => group === 'boss' && counts[kind])?.kind,
  };
}
