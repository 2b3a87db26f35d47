import type { ArtFiles, ArtReader } from '../artwork/art-files.ts';
import type { PackArchive } from '../campaign/pack-archive.ts';
import type { Pack, PackLevel } from '../campaign/pack.ts';
import type { Level } from '../level/level.ts';
import type { Run } from '../replay/run.ts';
import type { Collection } from '../storage/collection.ts';
import type { MyLevels } from '../storage/my-levels.ts';
import type { MyPack } from '../storage/my-packs.ts';
import type { ToastAction } from '../ui/notices.tsx';
import type { Hunt, Search } from './prove/prover.ts';

/** What the editor asks of the game around it. */
export interface EditorHost {
  readonly myLevels: MyLevels;
  readonly myPacks: Collection<MyPack>;
  readonly readArt: ArtReader;
  /** Reads a file of the game's own build. */
  readonly readBuilt: (path: string) => Promise<Uint8Array>;
  readonly search: Search;
  readonly audit: Hunt;
  readonly campaign: Pack;
  tell(message: string, action?: ToastAction): void;
  readonly keepArt: (files: ArtFiles) => void;
  playPack(archive: PackArchive): void;
  play(level: Level, rules: number | undefined, onEnd: (run: Run) => void): void;
  copyCampaignLevel(entry: PackLevel): void;
  openFiles(files: File[]): void;
  leave(): void;
}
