import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { loadLevel } from '../../src/cli/load-level.ts';
import { tell } from '../../src/cli/output.ts';
import { InputError } from '../../src/level/input-error.ts';
import type { Level, Point } from '../../src/level/level.ts';
import { readRun } from '../../src/replay/run-text.ts';
import type { Run } from '../../src/replay/run.ts';

const ROOT = resolve(import.meta.dirname, '../..');
const CAMPAIGN = join(ROOT, 'public/levels');

/** A level, and where its proofs are kept. */
export interface Dossier {
  readonly level: Level;
  /** Its folder and its name, such as `meadow/1-first-steps`. */
  readonly id: string;
  readonly mainPath: string;
  readonly fullPath: string;
  checkpointPath(cell: Point): string;
  /** Of the checkpoint proofs that are on disk, wanted or not. */
  checkpointPaths(): string[];
}

export function openDossier(path: string): Dossier {
  const folder = dirname(resolve(path));
  const name = basename(path).replace(/\.[^.]*$/, '');
  // Players never need these, so the campaign's stay out of the build.
  const proofs =
    dirname(folder) === CAMPAIGN ? join(ROOT, 'proofs', basename(folder)) : join(folder, 'proofs');
  const isOurs = (file: string): boolean =>
    file.startsWith(name) && /^\.\d+-\d+\.run$/.test(file.slice(name.length));
  return {
    level: loadLevel(path).level,
    id: `${basename(folder)}/${name}`,
    mainPath: join(folder, `${name}.run`),
    fullPath: join(folder, `${name}.full.run`),
    checkpointPath: ({ x, y }) => join(proofs, `${name}.${x}-${y}.run`),
    checkpointPaths: () =>
      (existsSync(proofs) ? readdirSync(proofs) : [])
        .filter(isOurs)
        .map((file) => join(proofs, file)),
  };
}

export const readRunAt = (path: string): Run | undefined =>
  existsSync(path) ? readRun(readFileSync(path, 'utf8')) : undefined;

export function campaignPaths(): string[] {
  const files = existsSync(CAMPAIGN)
    ? readdirSync(CAMPAIGN, { recursive: true, encoding: 'utf8' })
    : [];
  return files
    .filter((file) => file.endsWith('.bw'))
    .sort()
    .map((file) => join(CAMPAIGN, file));
}

/** Runs a check on each level, or on the whole campaign, and exits with 2 if any fails. */
export function forEachLevel(
  paths: readonly string[],
  passes: (dossier: Dossier) => boolean,
): void {
  for (const path of paths.length > 0 ? paths : campaignPaths()) {
    try {
      if (!passes(openDossier(path))) process.exitCode ??= 2;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      tell(error.message);
      process.exitCode = 1;
    }
  }
}
