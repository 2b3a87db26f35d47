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
import { Collection } from './collection.ts';
import { SavedValue, type Exportable } from './saved-value.ts';
import { beatsSpeedrun, SPEEDRUN, type Speedrun } from './speedrun.ts';
import { RecordStore, type Trouble } from './record-store.ts';

export interface Win extends Time {
  gems: number;
  coins: number;
  /** As the text of a `.run`. */
  run: string;
}

/** All that the game keeps between visits. Storage that fails is reported, never thrown. */
export class Saves {
  readonly settings: SavedValue<Settings>;
  readonly progress: SavedValue<Progress>;
  readonly speedrun: SavedValue<Speedrun | null>;
  readonly daily: SavedValue<DailyResults>;
  readonly picture: SavedValue<Picture | null>;
  readonly attempts: Attempts;
  readonly myLevels: MyLevels;
  private readonly bestRuns: Collection<BestRun>;
  private readonly store: RecordStore;

  constructor(backend: Backend | undefined) {
    const store = new RecordStore(backend);
    this.store = store;
    this.settings = new SavedValue(store, 'settings', SETTINGS);
    this.progress = new SavedValue<Progress>(store, 'progress', PROGRESS);
    this.speedrun = new SavedValue<Speedrun | null>(store, 'speedrun', SPEEDRUN);
    this.daily = new SavedValue<DailyResults>(store, 'daily', DAILY);
    this.picture = new SavedValue<Picture | null>(store, 'picture', PICTURE);
    this.attempts = new Attempts(store);
    this.myLevels = new MyLevels(store);
    this.bestRuns = new Collection(store, 'runs', BEST_RUN);

    // The browser tells us of what other tabs write.
    globalThis.addEventListener?.('storage', ({ key }) => {
      if (key?.startsWith(PREFIX)) store.changed.call(key.slice(PREFIX.length));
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
    return writeSaveFile(this.parts, this.store.unreadable());
  }

  /** Adds a save file to what is here, keeping the better of each result. */
  importText(text: string): void {
    importSaveFile(this.parts, text);
  }

  /** Hears of each kind of trouble once. */
  onTrouble(listener: (trouble: Trouble) => void): void {
    this.store.onTrouble(listener);
  }

  private get parts(): Exportable[] {
    const { settings, progress, bestRuns, attempts, speedrun, daily, picture, myLevels } = this;
    return [settings, progress, bestRuns, attempts, speedrun, daily, picture, myLevels];
  }

  private addProgress(id: string, level: LevelProgress): void {
    this.progress.import({ levels: { [id]: level }, seen: [] });
  }
}
