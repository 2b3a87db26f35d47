import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { loadLevel } from '../../src/cli/load-level.ts';
import { loadRun } from '../../src/cli/load-run.ts';
import type { Level, Point } from '../../src/level/level.ts';
import type { Run } from '../../src/replay/run.ts';

const ROOT = resolve(import.meta.dirname, '../..');
const CAMPAIGN = join(ROOT, 'public/levels');

/** A level, and where its proofs are kept. */
export interface ProofFiles {
  readonly level: Level;
  /** Its folder and its name, such as `meadow/1-first-steps`. */
  readonly id: string;
  readonly mainPath: string;
  readonly fullPath: string;
  readonly secretPath: string;
  checkpointPath(cell: Point): string;
  /** Of the checkpoint proofs that are on disk, wanted or not. */
  checkpointPaths(): string[];
}

export function openProofFiles(path: string): ProofFiles {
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
    secretPath: join(folder, `${name}.secret.run`),
    checkpointPath: ({ x, y }) => join(proofs, `${name}.${x}-${y}.run`),
    checkpointPaths: () =>
      (existsSync(proofs) ? readdirSync(proofs) : [])
        .filter(isOurs)
        .map((file) => join(proofs, file)),
  };
}

export const readRunAt = (path: string): Run | undefined =>
  existsSync(path) ? loadRun(path) : undefined;

/** The folder of the levels for two, which the solver does not search. */
const TOGETHER = 'together';

export function campaignPaths(): string[] {
  return readdirSync(CAMPAIGN, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.bw') && file !== 'village.bw' && dirname(file) !== TOGETHER)
    .sort()
    .map((file) => join(CAMPAIGN, file));
}
