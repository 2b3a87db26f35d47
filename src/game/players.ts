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
}

/** A level that needs two has two heroes, whoever has come to play it. */
export function partyFor(level: Level, wanted: Partial<Party>): Party {
  const { players = 1, assists = NO_ASSISTS, partnerAssists = NO_ASSISTS } = wanted;
  return Math.max(players, level.players) === 2
    ? { players: 2, assists, partnerAssists }
    : { assists };
}

/** For each hero, in order. */
export const assistsOf = ({ players, assists, partnerAssists = NO_ASSISTS }: Party): Assists[] =>
  players === 2 ? [assists, partnerAssists] : [assists];

export const hasAssists = (party: Party): boolean => assistsOf(party).some(isAssisted);

/** A slower game changes nothing about what can be done, so its win still proves a level. */
export const bendsRules = (party: Party): boolean =>
  assistsOf(party).some(({ invincible, airJumps }) => invincible || airJumps > 0);
