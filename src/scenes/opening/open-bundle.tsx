// Files that belong together, zipped or not: a pack, a level with its art, or a map with its tilesets.
import { ArtAdopter } from '../../artwork/adopt.ts';
import { artFinder, findManifest, readPack } from '../../campaign/pack-archive.ts';
import { fileSetOf } from '../../importers/file-set.ts';
import { isImportFile, isLevelOrRunFile, isMapFile } from '../../importers/file-types.ts';
import type { SourceFile } from '../../importers/source-file.ts';
import { unzipAll } from '../../importers/zip.ts';
import { isImageName } from '../../artwork/image.ts';
import type { Level } from '../../level/level.ts';
import { checkRunFits } from '../../replay/play.ts';
import type { Run } from '../../replay/run.ts';
import { loadCode } from '../loading.tsx';
import type { OpeningServices } from '../services.ts';
import { openLevel } from './open-level.ts';
import { openPack } from './open-pack.ts';
import { openTexts } from './open-texts.ts';

async function importMap(services: OpeningServices, files: SourceFile[]): Promise<void> {
  const { notices, saves } = services;
  const code = await loadCode(notices, () => import('../../editor/import/import-dialog.tsx'));
  if (!code) return;
  notices.dialog((close) => (
    <code.ImportDialog
      files={files}
      onClose={close}
      onImport={(level, art) => {
        close();
        void saves.keepArt(art);
        void openLevel(services, level);
      }}
      onImportPack={(archive) => {
        close();
        openPack(services, archive);
      }}
    />
  ));
}

/** Replaying every run would keep a player waiting, and a run only serves to show the way. */
function fits(level: Level, run: Run): boolean {
  checkRunFits(run, level);
  return true;
}

export async function openBundle(services: OpeningServices, given: SourceFile[]): Promise<void> {
  const files = unzipAll(given);
  const fileSet = fileSetOf(files);
  const manifest = findManifest(files);
  if (manifest) return openPack(services, readPack(manifest, fileSet, fits));

  const hasAny = (test: (name: string) => boolean): boolean => files.some(({ name }) => test(name));
  const isZipped = given.some((file) => !files.includes(file));
  const isImport =
    hasAny(isMapFile) || (!hasAny(isLevelOrRunFile) && (isZipped || hasAny(isImportFile)));
  if (isImport) return importMap(services, files);

  const texts = files.filter(({ name }) => !isImportFile(name) && !isImageName(name));
  await openTexts(services, texts, (level, { name }) => {
    const adopter = new ArtAdopter();
    const adopted = adopter.adopt(level, artFinder(fileSet, name));
    void services.saves.keepArt(adopter.files);
    return adopted;
  });
}
