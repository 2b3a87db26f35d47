import { join } from 'node:path';
import { ArtAdopter } from '../artwork/adopt.ts';
import { assemblePack, levelIdFor, planOf, type PlannedLevel } from '../campaign/assemble-pack.ts';
import { MANIFEST_FILE } from '../campaign/manifest.ts';
import { artFinder, findManifest, readPack, type PackArchive } from '../campaign/pack-archive.ts';
import { convertAll } from '../importers/convert-all.ts';
import { fileSetOf, stemOf } from '../importers/file-set.ts';
import { isImportFile, PACK_EXTENSION } from '../importers/file-types.ts';
import type { ImportOptions } from '../importers/options.ts';
import { unzipAll } from '../importers/zip.ts';
import { InputError, located } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { isProof } from '../replay/proof.ts';
import { DiskFiles, isFolder } from './disk-files.ts';
import { loadLevel, openFromDisk } from './load-level.ts';
import { loadRun } from './load-run.ts';

export interface PackOptions extends ImportOptions {
  readonly title: string;
  readonly author?: string;
  readonly id?: string;
}

export interface LoadedPack {
  readonly archive: PackArchive;
  /** Whether it came with a manifest. */
  readonly wasPack: boolean;
  /** Every file that was read. */
  readonly files: readonly string[];
}

/** A folder with a manifest, the manifest itself, or a zip of both. */
function packAt(path: string, disk: DiskFiles): PackArchive | undefined {
  if (isFolder(path)) {
    const manifest = disk.find(join(path, MANIFEST_FILE));
    return manifest && readPack(manifest, disk, isProof);
  }
  if (!isImportFile(path) && !path.toLowerCase().endsWith(PACK_EXTENSION)) return undefined;
  const file = disk.read(path);
  const files = unzipAll([file]);
  const manifest = findManifest(files);
  if (manifest) return readPack(manifest, manifest === file ? disk : fileSetOf(files), isProof);
  if (isImportFile(path)) return undefined;
  throw new InputError(`${path} is not a pack: it has no ${MANIFEST_FILE}.`);
}

/** `2-cave` comes before `10-peak`. */
function levelsIn(folder: string, disk: DiskFiles): string[] {
  const paths = disk.beside(join(folder, '_')).filter((path) => /\.(bw|tmx|tmj|ldtk)$/i.test(path));
  if (paths.length === 0) throw new InputError(`${folder} has no ${MANIFEST_FILE} and no levels.`);
  return paths.sort(new Intl.Collator('en', { numeric: true }).compare);
}

function packOfLevels(paths: readonly string[], options: PackOptions, disk: DiskFiles): LoadedPack {
  const adopter = new ArtAdopter();
  const levels: PlannedLevel[] = [];
  const [warnings, files]: [string[], string[]] = [[], []];
  const add = (name: string, level: Level, runPath?: string): void => {
    const run = runPath && disk.find(runPath) ? loadRun(runPath) : undefined;
    levels.push({
      id: levelIdFor(name, levels),
      level: { ...level, name: level.name || name },
      run,
    });
  };

  for (const path of paths) {
    const runPath = path.replace(/(\.[^./\\]*)?$/, '.run');
    if (isImportFile(path)) {
      const opened = openFromDisk(path);
      const all = convertAll(opened.project, options);
      for (const [name, bytes] of all.art) adopter.files.set(name, bytes);
      for (const level of all.levels) add(level.name, level, all.levels[1] ? undefined : runPath);
      warnings.push(...all.warnings);
      files.push(...opened.disk.pathsRead);
    } else {
      const { level, warnings: own } = loadLevel(path);
      add(
        stemOf(path),
        located(path, () => adopter.adopt(level, artFinder(disk, path))),
        runPath,
      );
      warnings.push(...own.filter((it) => it.startsWith('Line ')).map((it) => `${path}: ${it}`));
    }
  }

  const plan = planOf(options.title, levels);
  const { id = plan.id, author = plan.author } = options;
  const archive = assemblePack({ ...plan, id, author }, adopter.files);
  return {
    archive: { ...archive, warnings: [...warnings, ...archive.warnings] },
    wasPack: false,
    files: [...paths, ...files, ...disk.pathsRead],
  };
}

/** One pack, or any number of levels, maps and folders of them, in the order of play. */
export function loadPack(paths: readonly string[], options: PackOptions): LoadedPack {
  const disk = new DiskFiles();
  for (const path of paths) {
    const archive = packAt(path, disk);
    if (!archive) continue;
    if (paths.length > 1) throw new InputError(`${path} is a whole pack. Build it by itself.`);
    return { archive, wasPack: true, files: disk.pathsRead };
  }
  const levels = paths.flatMap((path) => (isFolder(path) ? levelsIn(path, disk) : path));
  return packOfLevels(levels, options, disk);
}
