import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Case } from './replay-cases.ts';

/** A level, given by its path, with the run beside it. */
export function caseAt(path: string): Case {
  const name = path.replace(/\.bw$/, '');
  const read = (extension: string): string => readFileSync(`${name}.${extension}`, 'utf8');
  return { name, level: read('bw'), run: read('run') };
}

/** Every level in a folder or below it, with the run beside it. A village is not played to be won. */
export function casesIn(folder: string): Case[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.bw') && file !== 'village.bw')
    .sort()
    .map((file) => caseAt(join(folder, file)));
}

export const everyCase = (): Case[] => ['showcase', 'public/levels'].flatMap(casesIn);
