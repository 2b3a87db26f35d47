import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

/** A build's files, by their path from its root, written with forward slashes. */
export type Upload = Record<string, Uint8Array>;

export function readUpload(folder: string): Upload {
  if (!existsSync(folder)) throw new Error(`${folder} is missing: run \`npm run build\` first.`);
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return Object.fromEntries(
    paths
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path))]),
  );
}
