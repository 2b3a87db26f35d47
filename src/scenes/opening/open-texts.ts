import { CATALOGUE } from '../../game/catalogue.ts';
import type { SourceFile } from '../../importers/source-file.ts';
import { decodeText } from '../../level/decode.ts';
import { hashLevel } from '../../level/hash.ts';
import { InputError, quote } from '../../level/input-error.ts';
import type { Level } from '../../level/level.ts';
import { LIMITS } from '../../level/limits.ts';
import { readLevel } from '../../level/read.ts';
import { readRun } from '../../replay/run-text.ts';
import { shortName, type Run } from '../../replay/run.ts';
import type { Pasted } from '../../share/pasted.ts';
import { OPENING_TEXT } from '../../text/opening.ts';
import type { CampaignServices } from '../services.ts';
import { openPasted, readAnyText } from './open-text.ts';

/** Runs `read`, and names the file if it turns out to be bad. */
export async function withFileName<T>(
  { name }: { name: string },
  read: () => Promise<T> | T,
): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

async function readLevelOrRun(
  services: CampaignServices,
  file: SourceFile,
): Promise<Pasted | undefined> {
  const text = decodeText(file.bytes);
  if (/\.run$/i.test(file.name)) return { run: readRun(text), warnings: [] };
  if (/\.bw$/i.test(file.name)) return readLevel(text, CATALOGUE);
  return readAnyText(services, text);
}

const isSameLevel = (one: Level, other: Level): boolean =>
  hashLevel(one, CATALOGUE) === hashLevel(other, CATALOGUE);

/** The first level opens with all the runs. `withArt` takes in the level's pictures. */
export async function openTexts(
  services: CampaignServices,
  files: SourceFile[],
  withArt: (level: Level, file: SourceFile) => Level = (level) => level,
): Promise<void> {
  let level: Level | undefined;
  const runs: Run[] = [];
  const runNames: string[] = [];
  const warnings: string[] = [];
  for (const file of files) {
    const read = await withFileName(file, () => readLevelOrRun(services, file));
    if (!read) return;
    if (level && read.level && !(read.run && isSameLevel(level, read.level))) {
      warnings.push(OPENING_TEXT.leftOut({ name: quote(file.name) }));
      continue;
    }
    level ??= read.level && withArt(read.level, file);
    warnings.push(...read.warnings);
    if (!read.run) continue;
    runNames[runs.length] = shortName(file.name.replace(/^.*\/|\.\w+$/g, '').replace(/\s+/g, ' '));
    if (runs.push(read.run, ...(read.moreRuns ?? [])) > LIMITS.rivals) break;
  }
  await openPasted(services, { level, run: runs[0], moreRuns: runs.slice(1), warnings }, runNames);
}
