import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import type { Level } from '../../src/level/level.ts';
import { readLevel } from '../../src/level/read.ts';
import type { Numbers } from './tunings.ts';

/** Runs on one level, each with the path that it took in its release. */
export interface Pin {
  /** A level of the project's, or else the `rows` of a random one. */
  readonly file?: string;
  readonly rows?: readonly string[];
  readonly plays: readonly { readonly name: string; readonly run: string; readonly path: string }[];
}

export const pathsFolder = (release: number | string): string => `releases/${release}/paths`;

export const tableFile = (release: number | string): string => `releases/${release}/numbers.json`;

/** The numbers of the rules that were the latest in a release. */
export const readTable = (
  release: number | string,
): { rules: number; tunings: Record<string, Numbers> } =>
  JSON.parse(readFileSync(tableFile(release), 'utf8'));

export const levelOf = ({ file, rows = [] }: Omit<Pin, 'plays'>): Level =>
  readLevel(file ? readFileSync(file, 'utf8') : rows.join('\n'), CATALOGUE).level;

/** The pins of a release, by the name of their file. */
export function readPins(release: number | string): [name: string, pins: Pin[]][] {
  const folder = pathsFolder(release);
  return readdirSync(folder).map((name) => [
    name,
    JSON.parse(readFileSync(join(folder, name), 'utf8')) as Pin[],
  ]);
}
