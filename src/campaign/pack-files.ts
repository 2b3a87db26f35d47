import { ART_FOLDER } from '../artwork/art-files.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { decodeText } from '../level/decode.ts';
import { located } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { readLevel } from '../level/read.ts';
import { readRun } from '../replay/run-text.ts';
import type { Run } from '../replay/run.ts';
import { packText } from './pack-text.ts';
import { CAMPAIGN_ID, runFileOf, type Pack, type PackLevel } from './pack.ts';

/** A pack, with its levels and their winning runs, each read when first asked for. */
export class PackFiles {
  private readonly levels = new Map<string, Promise<Level>>();
  private readonly ownLevels = new WeakSet<Level>();
  private readonly runs = new Map<string, Promise<Run>>();

  /** `readFile` takes a path inside the pack, and rejects with an `InputError`. */
  constructor(
    readonly pack: Pack,
    private readonly readFile: (path: string) => Promise<Uint8Array>,
  ) {}

  level({ file }: Pick<PackLevel, 'file'>): Promise<Level> {
    return this.load(this.levels, file, (text) => {
      const { level } = readLevel(text, CATALOGUE);
      this.ownLevels.add(level);
      return level;
    });
  }

  /** A level's name or sign, as it is shown. A level from anywhere else keeps its words. */
  levelText(level: Level, text: string): string {
    return this.ownLevels.has(level) ? packText(this.pack, text) : text;
  }

  /** Gives nothing for a level that is not proven. */
  async run({ file }: PackLevel): Promise<Run | undefined> {
    if (this.pack.unproven?.includes(file)) return undefined;
    return this.load(this.runs, runFileOf(file), readRun);
  }

  /** Only a maker's pack has pictures. */
  async art(name: string): Promise<Uint8Array | undefined> {
    if (this.pack.id === CAMPAIGN_ID) return undefined;
    return this.readFile(ART_FOLDER + name).catch(() => undefined);
  }

  replace({ file }: PackLevel, level: Level): void {
    this.ownLevels.add(level);
    this.levels.set(file, Promise.resolve(level));
  }

  /** A failure is not cached, so asking again tries again. */
  private load<T>(
    cache: Map<string, Promise<T>>,
    path: string,
    read: (text: string) => T,
  ): Promise<T> {
    const cached = cache.get(path);
    if (cached) return cached;
    const loading = this.readFile(path).then((bytes) =>
      located(path, () => read(decodeText(bytes))),
    );
    cache.set(path, loading);
    loading.catch(() => cache.delete(path));
    return loading;
  }
}
