import type { Level, PlayerCount } from '../level/level.ts';
import { isAssisted, NO_ASSISTS, type Assists } from './assists.ts';

/** Who plays an attempt, and with what help. */
export interface Party {
  /** One, unless given. */
  readonly players?: PlayerCount;
  /** Player one's. Its speed is the game's. */
  readonly assists: Assists;
  /** Player two's. */
  readonly partnerAssists?: Assists;
  /** Player two has no hero until its first button. */
  readonly joinsLate?: boolean;
}

/** A level that needs two has two heroes, whoever has come to play it. */
export function partyFor(level: Level, wanted: Partial<Party>): Party {
  const { players = 1, assists = NO_ASSISTS, partnerAssists = NO_ASSISTS, joinsLate } = wanted;
  const two = { players: 2, assists, partnerAssists } as const;
  if (level.players === 2) return two;
  if (players === 1) return { assists };
  return joinsLate ? { ...two, joinsLate } : two;
}

/** For each hero, in order. */
export const assistsOf = ({ players, assists, partnerAssists = NO_ASSISTS }: Party): Assists[] =>
  players === 2 ? [assists, partnerAssists] : [assists];

export const hasAssists = (party: Party): boolean => assistsOf(party).some(isAssisted);

/** A slower game changes nothing about what can be done, so its win still proves a level. */
export const bendsRules = (party: Party): boolean =>
  assistsOf(party).some(({ invincible, airJumps }) => invincible || airJumps > 0);

/** Whether two played a level that one can. Such times are kept apart from a lone player's. */
export const isTogether = (level: Level, { players }: Party): boolean =>
  level.players === 1 && players === 2;
