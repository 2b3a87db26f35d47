import { Attempts } from './attempts.ts';
import { beats, type Time } from './best.ts';
import type { Backend } from './browser-storage.ts';
import { DAILY, type DailyResult, type DailyResults } from './daily.ts';
import { PREFIX } from './disk.ts';
import { MyLevels } from './my-levels.ts';
import { PICTURE, type Picture } from './picture.ts';
import { BEST_RUN, PROGRESS, type BestRun, type LevelProgress, type Progress } from './progress.ts';
import { importSaveFile, writeSaveFile } from './save-file.ts';
import { SETTINGS, type Settings } from './settings.ts';
import { Shelf } from './shelf.ts';
import { Slot, type Exportable } from './slot.ts';
import { beatsSpeedrun, SPEEDRUN, type Speedrun } from './speedrun.ts';
import { Vault, type Trouble } from './vault.ts';

export interface Win extends Time {
  gems: number;
  coins: number;
  /** As the text of a `.run`. */
  run: string;
}

/** All that the game keeps between visits. Storage that fails is reported, never thrown. */
export class Saves {
  readonly settings: Slot<Settings>;
  readonly progress: Slot<Progress>;
  readonly speedrun: Slot<Speedrun | null>;
  readonly daily: Slot<DailyResults>;
  readonly picture: Slot<Picture | null>;
  readonly attempts: Attempts;
  readonly myLevels: MyLevels;
  private readonly bestRuns: Shelf<BestRun>;
  private readonly vault: Vault;

  constructor(backend: Backend | undefined) {
    const vault = new Vault(backend);
    this.vault = vault;
    this.settings = new Slot(vault, 'settings', SETTINGS);
    this.progress = new Slot<Progress>(vault, 'progress', PROGRESS);
    this.speedrun = new Slot<Speedrun | null>(vault, 'speedrun', SPEEDRUN);
    this.daily = new Slot<DailyResults>(vault, 'daily', DAILY);
    this.picture = new Slot<Picture | null>(vault, 'picture', PICTURE);
    this.attempts = new Attempts(vault);
    this.myLevels = new MyLevels(vault);
    this.bestRuns = new Shelf(vault, 'runs', BEST_RUN);

    // The browser tells us of what other tabs write.
    globalThis.addEventListener?.('storage', ({ key }) => {
      if (key?.startsWith(PREFIX)) vault.changed.call(key.slice(PREFIX.length));
    });
  }

  /** Returns whether it is the best time yet. */
  recordWin(id: string, { ticks, assisted, gems, coins, run }: Win): boolean {
    const best = { ticks, assisted };
    const isBest = beats(best, this.progress.export().levels[id]?.best);
    this.addProgress(id, { best, gems, coins, skipped: false });
    this.bestRuns.put(id, { ...best, run });
    return isBest;
  }

  bestRun(id: string): string | undefined {
    return this.bestRuns.get(id)?.run;
  }

  skipLevel(id: string): void {
    this.addProgress(id, { gems: 0, coins: 0, skipped: true });
  }

  markSeen(picture: string): void {
    this.progress.import({ levels: {}, seen: [picture] });
  }

  /** Returns whether it is the best yet. */
  recordSpeedrun(run: Speedrun): boolean {
    const isBest = beatsSpeedrun(run, this.speedrun.export());
    this.speedrun.import(run);
    return isBest;
  }

  recordDaily(seed: string, result: DailyResult): void {
    this.daily.import({ [seed]: result });
  }

  exportText(): string {
    return writeSaveFile(this.parts, this.vault.unreadable());
  }

  /** Adds a save file to what is here, keeping the better of each result. */
  importText(text: string): void {
    importSaveFile(this.parts, text);
  }

  /** Hears of each kind of trouble once. */
  onTrouble(listener: (trouble: Trouble) => void): void {
    this.vault.onTrouble(listener);
  }

  private get parts(): Exportable[] {
    const { settings, progress, bestRuns, attempts, speedrun, daily, picture, myLevels } = this;
    return [settings, progress, bestRuns, attempts, speedrun, daily, picture, myLevels];
  }

  private addProgress(id: string, level: LevelProgress): void {
    this.progress.import({ levels: { [id]: level }, seen: [] });
  }
}
