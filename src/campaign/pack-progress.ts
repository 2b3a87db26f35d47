import { medalsFor, type Medal } from './medals.ts';
import {
  allLevelsOf,
  lastLevelOf,
  levelsOf,
  mainPath,
  type Lock,
  type Pack,
  type PackLevel,
  type PackWorld,
  type ShopItem,
} from './pack.ts';

interface BestTime {
  readonly ticks: number;
  readonly assisted: boolean;
}

interface LevelRecord {
  readonly best?: BestTime;
  /** Two players' time. Their win counts like any other, but their time is kept apart. */
  readonly together?: BestTime;
  readonly gems: number;
  readonly coins: number;
  readonly skipped: boolean;
  /** Whether its secret flag has been reached. */
  readonly secret?: boolean;
  /** Whether its friend has been met. */
  readonly friend?: boolean;
  /** Whether the maker's ghost has been beaten. */
  readonly ghost?: boolean;
}

interface PackRecords {
  readonly levels: Readonly<Record<string, LevelRecord>>;
  /** Levels that have been open. They stay so when a pack gains levels or locks before them. */
  readonly opened: readonly string[];
  /** The ids of the shop's items. */
  readonly bought: readonly string[];
}

export interface Totals {
  readonly levels: number;
  readonly won: number;
  readonly gems: number;
  readonly gemsFound: number;
  readonly friends: number;
  readonly friendsFound: number;
  readonly secrets: number;
  readonly secretsFound: number;
  /** Of levels, gems, friends and secret flags together, rounded down. */
  readonly percent: number;
  readonly medals: readonly Medal[];
  readonly ghostsBeaten: number;
  /** The sum of a lone player's best times. */
  readonly ticks: number;
  readonly assisted: boolean;
}

export const UNPLAYED: LevelRecord = { gems: 0, coins: 0, skipped: false };

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

/** How far a player has come through a pack. */
export class PackProgress {
  readonly gemsFound: number;
  private readonly levels: readonly PackLevel[];

  constructor(
    readonly pack: Pack,
    private readonly records: PackRecords,
  ) {
    this.levels = levelsOf(pack);
    this.gemsFound = this.totals().gemsFound;
  }

  /** The first open level of the main path that is not passed, or else any not won. */
  get next(): PackLevel | undefined {
    const open = this.levels.filter((level) => this.isOpen(level));
    return (
      mainPath(open).find((level) => !this.isPassed(level)) ??
      open.find((level) => !this.isWon(level))
    );
  }

  get openLevels(): PackLevel[] {
    return allLevelsOf(this.pack).filter((level) => this.isOpen(level));
  }

  get hasBegun(): boolean {
    return this.levels.some((level) => this.isPassed(level));
  }

  get isComplete(): boolean {
    return this.totals().percent === 100;
  }

  /** The most coins that each level has given, less what was spent. Two merged saves may have overspent. */
  get purse(): number {
    const earned = sum(allLevelsOf(this.pack).map((level) => this.recordOf(level).coins));
    const spent = sum(this.pack.shop.filter((item) => this.owns(item)).map(({ price }) => price));
    return Math.max(0, earned - spent);
  }

  get affordableItems(): ShopItem[] {
    const { purse } = this;
    return this.pack.shop.filter((item) => !this.owns(item) && item.price <= purse);
  }

  owns({ id }: ShopItem): boolean {
    return this.records.bought.includes(id);
  }

  /** Whether its last level is won. A skip does not bring the pennant home. */
  isFinished(world: PackWorld): boolean {
    const last = lastLevelOf(world);
    return last !== undefined && this.isWon(last);
  }

  hasFriendOf(level: PackLevel): boolean {
    return level.friend !== undefined && this.recordOf(level).friend === true;
  }

  recordOf({ id }: Pick<PackLevel, 'id'>): LevelRecord {
    return this.records.levels[id] ?? UNPLAYED;
  }

  isWon(level: Pick<PackLevel, 'id'>): boolean {
    const { best, together } = this.recordOf(level);
    return (best ?? together) !== undefined;
  }

  /** Won, skipped, or left by its secret flag. */
  isPassed(level: Pick<PackLevel, 'id'>): boolean {
    const { skipped, secret = false } = this.recordOf(level);
    return this.isWon(level) || skipped || secret;
  }

  /** Whether the level that leads to it is passed. Its lock may still hold it shut. */
  isReached({ follows }: PackLevel): boolean {
    return follows === undefined || this.isPassed({ id: follows });
  }

  /** The parts of a level's lock that still hold. */
  unmet({ lock: { won, gems, secret } }: PackLevel): Lock {
    return {
      won: won.filter((id) => !this.isWon({ id })),
      gems: gems > this.gemsFound ? gems : 0,
      secret: secret && this.recordOf({ id: secret }).secret ? undefined : secret,
    };
  }

  isOpen(level: PackLevel): boolean {
    if (this.isPassed(level) || this.records.opened.includes(level.id)) return true;
    const { won, gems, secret } = this.unmet(level);
    return this.isReached(level) && won.length === 0 && gems === 0 && secret === undefined;
  }

  /** A secret level keeps its name to itself until its flag is found. */
  isHidden(level: PackLevel): boolean {
    return this.unmet(level).secret !== undefined && !this.isOpen(level);
  }

  /** Skipping is a way along the main path, and a branch is in nobody's way. */
  canSkip(level: PackLevel): boolean {
    return !level.isBranch && this.isOpen(level) && !this.isWon(level);
  }

  medalsOf(level: PackLevel): Medal[] {
    const { best, together } = this.recordOf(level);
    const times = [best, together].flatMap((time) => time?.ticks ?? []);
    return medalsFor(times.length > 0 ? Math.min(...times) : undefined, level.par);
  }

  totals(levels = this.levels): Totals {
    const bests = levels.flatMap((level) => this.recordOf(level).best ?? []);
    const withSecrets = levels.filter((level) => level.hasSecretFlag);
    const counts = {
      levels: levels.length,
      won: levels.filter((level) => this.isWon(level)).length,
      gems: sum(levels.map((level) => level.gems)),
      gemsFound: sum(levels.map((level) => Math.min(level.gems, this.recordOf(level).gems))),
      friends: levels.filter((level) => level.friend).length,
      friendsFound: levels.filter((level) => this.hasFriendOf(level)).length,
      secrets: withSecrets.length,
      secretsFound: withSecrets.filter((level) => this.recordOf(level).secret).length,
    };
    const done = counts.won + counts.gemsFound + counts.friendsFound + counts.secretsFound;
    const all = counts.levels + counts.gems + counts.friends + counts.secrets;
    return {
      ...counts,
      percent: Math.floor((100 * done) / all),
      medals: levels.flatMap((level) => this.medalsOf(level)),
      ghostsBeaten: levels.filter((level) => this.recordOf(level).ghost).length,
      ticks: sum(bests.map((best) => best.ticks)),
      assisted: bests.some((best) => best.assisted),
    };
  }
}
