import { CATALOGUE } from '../../game/catalogue.ts';
import type { SourceFile } from '../../importers/source-file.ts';
import { decodeText } from '../../level/decode.ts';
import { InputError, quote } from '../../level/input-error.ts';
import type { Level } from '../../level/level.ts';
import { readLevel } from '../../level/read.ts';
import { readRun } from '../../replay/run-text.ts';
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

/** The first level and the first run open together. `withArt` takes in the level's pictures. */
export async function openTexts(
  services: CampaignServices,
  files: SourceFile[],
  withArt = (level: Level, _file: SourceFile): Level => level,
): Promise<void> {
  let opened: Pasted = { warnings: [] };
  for (const file of files) {
    const read = await withFileName(file, () => readLevelOrRun(services, file));
    if (!read) return;
    const isSpare = (read.level && opened.level) ?? (read.run && opened.run);
    const warnings = isSpare ? [OPENING_TEXT.leftOut(quote(file.name))] : read.warnings;
    const taken = isSpare
      ? {}
      : { ...read, ...(read.level && { level: withArt(read.level, file) }) };
    opened = { ...taken, ...opened, warnings: [...opened.warnings, ...warnings] };
  }
  await openPasted(services, opened);
}
