import type { CampaignEntry } from './entry.ts';
import { medalsFor, type Medal } from './medals.ts';

export interface LevelRecord {
  readonly best?: { readonly ticks: number; readonly assisted: boolean };
  readonly gems: number;
  readonly skipped: boolean;
}

export interface Tally {
  readonly levels: number;
  readonly won: number;
  readonly gems: number;
  readonly gemsFound: number;
  readonly medals: readonly Medal[];
  /** The sum of the best times. */
  readonly ticks: number;
  readonly assisted: boolean;
}

const UNPLAYED: LevelRecord = { gems: 0, skipped: false };

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

/** How far a player has come through a list of levels. */
export class Journey {
  constructor(
    private readonly entries: readonly CampaignEntry[],
    private readonly records: Readonly<Record<string, LevelRecord>>,
  ) {}

  /** The first level neither won nor skipped; failing that, the first that was skipped. */
  get next(): CampaignEntry | undefined {
    return (
      this.entries.find((entry) => !this.isPassed(entry)) ??
      this.entries.find((entry) => !this.isWon(entry))
    );
  }

  get hasBegun(): boolean {
    return this.entries.some((entry) => this.isPassed(entry));
  }

  recordOf(entry: CampaignEntry): LevelRecord {
    return this.records[entry.id] ?? UNPLAYED;
  }

  isWon(entry: CampaignEntry): boolean {
    return this.recordOf(entry).best !== undefined;
  }

  isPassed(entry: CampaignEntry): boolean {
    return this.isWon(entry) || this.recordOf(entry).skipped;
  }

  isOpen(entry: CampaignEntry): boolean {
    const previous = this.entries[this.entries.indexOf(entry) - 1];
    return !previous || this.isPassed(previous) || this.isPassed(entry);
  }

  medalsOf(entry: CampaignEntry): Medal[] {
    return medalsFor(this.recordOf(entry).best?.ticks, entry.par);
  }

  tally(entries = this.entries): Tally {
    const bests = entries.flatMap((entry) => this.recordOf(entry).best ?? []);
    return {
      levels: entries.length,
      won: bests.length,
      gems: sum(entries.map((entry) => entry.gems)),
      gemsFound: sum(entries.map((entry) => Math.min(entry.gems, this.recordOf(entry).gems))),
      medals: entries.flatMap((entry) => this.medalsOf(entry)),
      ticks: sum(bests.map((best) => best.ticks)),
      assisted: bests.some((best) => best.assisted),
    };
  }
}
