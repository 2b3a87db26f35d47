// A maker's pack, read from a folder or a zip. Only the manifest, the levels that it lists, their
// runs and their pictures are taken, and each is checked: nothing else can reach a player.
import { zipSync } from 'fflate';
import { ArtAdopter } from '../artwork/adopt.ts';
import { ART_FOLDER } from '../artwork/art-files.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { Budget } from '../importers/budget.ts';
import { fileNameOf, resolvePath, type FileSet } from '../importers/file-set.ts';
import type { SourceFile } from '../importers/source-file.ts';
import { decodeText } from '../level/decode.ts';
import { InputError, located, orRefusal, quote } from '../level/input-error.ts';
import { heightOf, widthOf, type Level } from '../level/level.ts';
import { inMegabytes, LIMITS } from '../level/limits.ts';
import { readLevel } from '../level/read.ts';
import { writeLevel } from '../level/write.ts';
import { readRun } from '../replay/run-text.ts';
import type { Run } from '../replay/run.ts';
import { PACK_TEXT } from '../text/packs.ts';
import { buildPack } from './build-pack.ts';
import { MANIFEST_FILE, PACK_LIMITS, readManifest, type Manifest } from './manifest.ts';
import { PackFiles } from './pack-files.ts';
import { CAMPAIGN_ID, runFileOf, type Pack } from './pack.ts';

export interface PackArchive {
  readonly manifest: Manifest;
  readonly pack: Pack;
  /** By their paths from the manifest. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly warnings: readonly string[];
}

/** Whether a run is kept with its level. */
type RunCheck = (level: Level, run: Run) => boolean;

type Finder = Pick<FileSet, 'find'>;

export const encodeText = (text: string): Uint8Array => new TextEncoder().encode(text);

/** A zip of maps may have some other `pack.json`. */
export function findManifest(files: readonly SourceFile[]): SourceFile | undefined {
  const isManifest = ({ name, bytes }: SourceFile): boolean =>
    fileNameOf(name).toLowerCase() === MANIFEST_FILE &&
    /pennant-pack|"worlds"/.test(String(orRefusal(() => decodeText(bytes))));
  return files.filter(isManifest).sort((a, b) => a.name.length - b.name.length)[0];
}

/** Art is sought beside its level, and then in the art folder there or at `root`. */
export const artFinder =
  (files: Finder, levelPath: string, root = levelPath) =>
  (path: string): Uint8Array | undefined =>
    (
      files.find(resolvePath(levelPath, path)) ??
      files.find(resolvePath(levelPath, ART_FOLDER + path)) ??
      files.find(resolvePath(root, ART_FOLDER + path))
    )?.bytes;

const describeMissingArt = ({ missing }: ArtAdopter): string[] =>
  [...missing].map((path) => PACK_TEXT.missingArt({ file: quote(path) }));

const labelOf = (file: string, { name }: Level): string =>
  name ? `${quote(name)} (${file})` : file;

function checkSize(files: Iterable<Uint8Array>): void {
  if ([...files].reduce((sum, { length }) => sum + length, 0) <= LIMITS.fileBytes) return;
  throw new InputError(`The pack is larger than the limit of ${inMegabytes(LIMITS.fileBytes)}.`);
}

export function readPack(manifestFile: SourceFile, given: Finder, keepsRun: RunCheck): PackArchive {
  const manifest = located(MANIFEST_FILE, () => readManifest(decodeText(manifestFile.bytes)));
  if (manifest.id === CAMPAIGN_ID) {
    throw new InputError(`The id "${CAMPAIGN_ID}" is the game's own. Give the pack another.`);
  }
  const files = new Map([
    [MANIFEST_FILE, encodeText(`${JSON.stringify(manifest, undefined, 2)}\n`)],
  ]);
  const [warnings, unproven]: [string[], string[]] = [[], []];
  const adopter = new ArtAdopter();
  const cells = new Budget(PACK_LIMITS.cells, 'cells', 'pack');
  const find = (path: string): SourceFile | undefined =>
    given.find(resolvePath(manifestFile.name, path));

  function takeRun(file: string, level: Level): void {
    const { bytes } = find(runFileOf(file)) ?? {};
    const isKept = bytes && orRefusal(() => keepsRun(level, readRun(decodeText(bytes))));
    if (bytes && isKept === true) return void files.set(runFileOf(file), bytes);
    unproven.push(file);
    const name = labelOf(file, level);
    const why = isKept instanceof InputError ? isKept.message : PACK_TEXT.runLoses;
    warnings.push(PACK_TEXT.unproven({ name, why: bytes ? why : PACK_TEXT.noRun }));
  }

  function takeLevel(file: string): Level {
    const found = find(file);
    if (!found) throw new InputError('The manifest lists it, but it is not in the pack.');
    const reading = readLevel(decodeText(found.bytes), CATALOGUE);
    const level = adopter.adopt(reading.level, artFinder(given, found.name, manifestFile.name));
    cells.spend(widthOf(level) * heightOf(level));
    files.set(file, encodeText(writeLevel(level, CATALOGUE)));
    checkSize(files.values());
    warnings.push(...reading.warnings.map((warning) => `${labelOf(file, level)}: ${warning}`));
    if (file !== manifest.village) takeRun(file, level);
    return level;
  }

  const pack = { ...buildPack(manifest, takeLevel), unproven };
  for (const [name, bytes] of adopter.files) files.set(ART_FOLDER + name, bytes);
  checkSize(files.values());
  return { manifest, pack, files, warnings: [...warnings, ...describeMissingArt(adopter)] };
}

export const openArchive = ({ pack, files }: PackArchive): PackFiles =>
  new PackFiles(pack, async (path) => {
    const bytes = files.get(path);
    if (bytes) return bytes;
    throw new InputError(`${path} is not in the pack.`);
  });

/** Every entry gets the same date, so the same files always make the same zip. */
export const zipFiles = (files: Iterable<readonly [string, Uint8Array]>): Uint8Array<ArrayBuffer> =>
  zipSync(Object.fromEntries(files), { level: 9, mtime: new Date(2000, 0, 1) });
