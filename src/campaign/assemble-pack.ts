// Makes a pack of levels that have no manifest yet: the editor's, a world's, or some files.
import { ART_FOLDER, type ArtFiles } from '../artwork/art-files.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { convertAll } from '../importers/convert-all.ts';
import type { ImportProject } from '../importers/open.ts';
import type { ImportOptions } from '../importers/options.ts';
import { hashText } from '../level/hash.ts';
import type { Level, ThemeName } from '../level/level.ts';
import { writeLevel } from '../level/write.ts';
import { isProof } from '../replay/proof.ts';
import { writeRun } from '../replay/run-text.ts';
import type { Run } from '../replay/run.ts';
import { MANIFEST_FILE, PACK_LIMITS, type Manifest, type ManifestLevel } from './manifest.ts';
import { encodeText, readPack, type PackArchive } from './pack-archive.ts';
import { runFileOf } from './pack.ts';

export interface PlannedLevel {
  readonly id: string;
  readonly level: Level;
  readonly run?: Run;
  /** From the last level before it that is not one. */
  readonly isBranch?: boolean;
  /** That open it. */
  readonly gems?: number;
}

interface PlannedWorld {
  readonly name: string;
  readonly theme: ThemeName;
  readonly levels: readonly PlannedLevel[];
}

export interface PackPlan {
  readonly id: string;
  readonly name: string;
  readonly author: string;
  readonly worlds: readonly PlannedWorld[];
}

const LONGEST_SLUG = 30;

function slugOf(name: string, fallback: string): string {
  const plain = name.normalize('NFD').replace(/[\p{M}'’]/gu, '');
  const words = plain.toLowerCase().match(/[a-z\d]+/g) ?? [fallback];
  return words.join('-').slice(0, LONGEST_SLUG);
}

/** An id for a level, like its name and not among `taken`. */
export function levelIdFor(name: string, taken: readonly { readonly id: string }[]): string {
  const slug = slugOf(name, 'level');
  let id = slug;
  for (let count = 2; taken.some((other) => other.id === id); count++) id = `${slug}-${count}`;
  return id;
}

/** Games on itch.io share their storage, so `salt` must tell apart two makers' "My game". */
const packIdFor = (name: string, salt: string): string =>
  `${slugOf(name, 'pack')}-${hashText(`${name}\n${salt}`).toString(36)}`;

const asName = (text: string): string =>
  text
    .trim()
    .slice(0, PACK_LIMITS.nameLength)
    .replace(/\p{Surrogate}$/u, '');

/** The levels in order, in as few worlds as hold them. The same title and first level give the same id. */
export function planOf(name: string, levels: readonly PlannedLevel[]): PackPlan {
  const { levelsPerWorld: most } = PACK_LIMITS;
  const worlds = Array.from({ length: Math.ceil(levels.length / most) }, (_, index) => {
    const part = levels.slice(index * most, (index + 1) * most);
    const theme = part[0]?.level.theme ?? 'meadow';
    return { name: index === 0 ? name : `${index + 1} · ${name}`, theme, levels: part };
  });
  const [first] = levels;
  const author = first?.level.author ?? '';
  const id = packIdFor(name, [author, first?.id, first?.level.name].join('\n'));
  return { id, name, author, worlds };
}

const fileOf = ({ id }: PlannedLevel): string => `${id}.bw`;

function manifestLevelsOf({ levels }: PlannedWorld): ManifestLevel[] {
  let trunk: string | undefined;
  return levels.map((entry) => {
    const { id, isBranch, gems } = entry;
    const from = isBranch ? trunk : undefined;
    if (!from) trunk = id;
    return { id, file: fileOf(entry), from, needs: gems ? { gems } : undefined };
  });
}

/** Goes through the files that a maker would write, so that it passes the same checks. */
export function assemblePack({ id, name, author, worlds }: PackPlan, art: ArtFiles): PackArchive {
  const manifest: Manifest = {
    format: 'pennant-pack',
    version: 1,
    id,
    name: asName(name),
    author: asName(author) || undefined,
    worlds: worlds.map((world, index) => ({
      id: `world-${index + 1}`,
      name: asName(world.name),
      theme: world.theme,
      levels: manifestLevelsOf(world),
    })),
  };
  const files = new Map([...art].map(([file, bytes]) => [ART_FOLDER + file, bytes]));
  for (const entry of worlds.flatMap(({ levels }) => levels)) {
    files.set(fileOf(entry), encodeText(writeLevel(entry.level, CATALOGUE)));
    if (entry.run) files.set(runFileOf(fileOf(entry)), encodeText(writeRun(entry.run)));
  }
  const find = (path: string): { name: string; bytes: Uint8Array } | undefined => {
    const bytes = files.get(path);
    return bytes && { name: path, bytes };
  };
  const bytes = encodeText(JSON.stringify(manifest));
  return readPack({ name: MANIFEST_FILE, bytes }, { find }, isProof);
}

/** A pack of all the levels of a Tiled world or an LDtk project, named after its file. */
export function packOfProject(
  project: ImportProject,
  options: ImportOptions,
  join?: boolean,
): PackArchive {
  const { levels, art } = convertAll(project, options, join);
  const planned: PlannedLevel[] = [];
  for (const level of levels) planned.push({ id: levelIdFor(level.name, planned), level });
  return assemblePack(planOf(project.name, planned), art);
}
