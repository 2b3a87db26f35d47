import type { ArtFiles } from '../artwork/art-files.ts';
import { UNPLAYED } from '../campaign/pack-progress.ts';
import { CAMPAIGN_ID } from '../campaign/pack.ts';
import type { Slot } from '../replay/outfit.ts';
import { artRecord } from './art-record.ts';
import { ArtStore } from './art-store.ts';
import { Attempts } from './attempts.ts';
import { beats, recordKey, type Time } from './best.ts';
import type { Backend } from './browser-storage.ts';
import { Collection } from './collection.ts';
import { DAILY, type DailyResult, type DailyResults } from './daily.ts';
import { PrefixedStorage, prefixOf } from './prefixed-storage.ts';
import { DeviceQuality } from './device-quality.ts';
import { MyLevels } from './my-levels.ts';
import { MY_PACK, type MyPack } from './my-packs.ts';
import { PICTURE, type Picture } from './picture.ts';
import {
  BEST_RUN,
  PROGRESS,
  type BestRun,
  type LevelProgress,
  type SavedProgress,
} from './progress.ts';
import { RecordStore, type Trouble } from './record-store.ts';
import { release1KeyOf } from './release-1.ts';
import { importSaveFile, writeSaveFile } from './save-file.ts';
import { SavedValue, type Exportable } from './saved-value.ts';
import { SETTINGS, type Settings } from './settings.ts';
import { SPEEDRUNS, type Speedrun } from './speedrun.ts';

export interface Win extends Time {
  gems: number;
  coins: number;
  /** Whether it ended at a secret flag. */
  secret?: boolean;
  /** What it found is kept, but not its time or its run. */
  untimed?: boolean;
  /** Two players' times and runs are kept apart from a lone player's. */
  together?: boolean;
  /** As the text of a `.run`. */
  run: string;
}

/** All that the game keeps between visits. Storage that fails is reported, never thrown. */
export class Saves {
  readonly settings: SavedValue<Settings>;
  readonly progress: SavedValue<SavedProgress>;
  readonly speedruns: SavedValue<Speedrun[]>;
  readonly daily: SavedValue<DailyResults>;
  readonly picture: SavedValue<Picture | null>;
  readonly attempts: Attempts;
  readonly myLevels: MyLevels;
  readonly myPacks: Collection<MyPack>;
  readonly art: ArtStore;
  readonly deviceQuality: DeviceQuality;
  private readonly bestRuns: Collection<BestRun>;
  private readonly store: RecordStore;

  /** `game` is the id of the pack that the game was built with. */
  constructor(backend: Backend | undefined, game = CAMPAIGN_ID) {
    const prefix = prefixOf(game);
    const store = new RecordStore(backend, prefix);
    this.store = store;
    this.settings = new SavedValue(store, 'settings', SETTINGS);
    this.progress = new SavedValue<SavedProgress>(store, 'progress', PROGRESS);
    this.speedruns = new SavedValue<Speedrun[]>(store, 'speedrun', SPEEDRUNS);
    this.daily = new SavedValue<DailyResults>(store, 'daily', DAILY);
    this.picture = new SavedValue<Picture | null>(store, 'picture', PICTURE);
    this.attempts = new Attempts(store);
    this.myLevels = new MyLevels(store);
    this.myPacks = new Collection(store, 'packs', MY_PACK);
    this.art = new ArtStore(`${prefix}art`, () => [
      ...this.myLevels.list().map(({ text }) => text),
      ...this.attempts.value.flatMap(({ level }) => level ?? []),
    ]);
    this.deviceQuality = new DeviceQuality(new PrefixedStorage(backend, prefix));
    this.bestRuns = new Collection(store, 'runs', BEST_RUN);

    // The browser tells us of what other tabs write.
    globalThis.addEventListener?.('storage', ({ key }) => {
      if (key?.startsWith(prefix)) store.changed.call(key.slice(prefix.length));
    });
  }

  /** Returns whether it is the best time yet. */
  recordWin(id: string, win: Win): boolean {
    const { ticks, assisted, gems, coins, secret, untimed, together, run } = win;
    if (untimed) {
      this.addProgress(id, { ...UNPLAYED, gems, coins, secret });
      return false;
    }
    const best = { ticks, assisted };
    const kind = together ? 'together' : 'best';
    const isBest = beats(best, this.progress.export().levels[id]?.[kind]);
    this.addProgress(id, { [kind]: best, gems, coins, secret, skipped: false });
    this.bestRuns.put(recordKey(id, together), { ...best, run });
    return isBest;
  }

  /** Release 1's runs stay under their old keys, since moving one in full storage could lose it. */
  bestRun(id: string, together = false): string | undefined {
    if (together) return this.bestRuns.get(recordKey(id, together))?.run;
    const runs = [release1KeyOf(id), id].flatMap((key) => (key && this.bestRuns.get(key)) || []);
    return runs.length > 0 ? runs.reduce(BEST_RUN.merge).run : undefined;
  }

  meetFriend(id: string): void {
    this.addProgress(id, { ...UNPLAYED, friend: true });
  }

  markGhostBeaten(id: string): void {
    this.addProgress(id, { ...UNPLAYED, ghost: true });
  }

  buy(item: string): void {
    this.progress.import({ ...PROGRESS.initial, bought: [item] });
  }

  /** Without a name, the slot goes back to the usual look. */
  wear(slot: Slot, name?: string): void {
    this.progress.update((old) => ({ ...old, outfit: { ...old.outfit, [slot]: name } }));
  }

  skipLevel(id: string): void {
    this.addProgress(id, { ...UNPLAYED, skipped: true });
  }

  markOpened(levels: string[]): void {
    this.progress.import({ ...PROGRESS.initial, opened: levels });
  }

  markSeen(chapters: string[]): void {
    this.progress.import({ ...PROGRESS.initial, seen: chapters });
  }

  recordSpeedrun(run: Speedrun): void {
    this.speedruns.import([run]);
  }

  recordDaily(seed: string, result: DailyResult): void {
    this.daily.import({ [seed]: result });
  }

  exportText(art: ArtFiles = new Map()): string {
    return writeSaveFile(this.partsWith(art), this.store.unreadable());
  }

  async exportWithArt(): Promise<string> {
    return this.exportText(await this.art.inUse());
  }

  /**
   * Adds a save file to what is here, keeping the better of each result, and the file's settings.
   * With `keepSettings` those count only if none have been chosen here.
   */
  importText(text: string, { keepSettings = false } = {}): void {
    const isKept = keepSettings && this.settings.export() !== SETTINGS.initial;
    importSaveFile(
      this.partsWith(new Map()).filter((part) => !isKept || part !== this.settings),
      text,
    );
  }

  /** The pictures can be read at once, whether or not the browser takes them. */
  async keepArt(files: ArtFiles): Promise<void> {
    if (!(await this.art.keep(files))) this.store.report('cannot-save-art');
  }

  /** Hears of each kind of trouble once. */
  onTrouble(listener: (trouble: Trouble) => void): void {
    this.store.onTrouble(listener);
  }

  private partsWith(art: ArtFiles): Exportable[] {
    const pictures = artRecord(art, (files) => void this.keepArt(files));
    const { settings, progress, bestRuns, attempts, speedruns, daily, picture, myLevels } = this;
    return [
      settings,
      progress,
      bestRuns,
      attempts,
      speedruns,
      daily,
      picture,
      myLevels,
      this.myPacks,
      pictures,
    ];
  }

  private addProgress(id: string, level: LevelProgress): void {
    this.progress.import({ ...PROGRESS.initial, levels: { [id]: level } });
  }
}
