import { CATALOGUE } from '../../game/catalogue.ts';
import { isImportFile } from '../../importers/file-types.ts';
import type { SourceFile } from '../../importers/source-file.ts';
import { decodeText } from '../../level/decode.ts';
import { InputError, quote } from '../../level/input-error.ts';
import { inMegabytes, LIMITS } from '../../level/limits.ts';
import { readLevel } from '../../level/read.ts';
import { readRun } from '../../replay/run-text.ts';
import type { Pasted } from '../../share/pasted.ts';
import { isSaveFile } from '../../storage/save-file.ts';
import { OPENING_TEXT } from '../../text/opening.ts';
import { loadCode } from '../loading.tsx';
import { isPicture } from '../picture/picture-file.ts';
import { explainRefusal } from '../refusals.ts';
import type { CampaignServices, OpeningServices, Uses } from '../services.ts';
import { openLevel } from './open-level.ts';
import { openPasted, readAnyText } from './open-text.ts';

/** Runs `read`, and names the file if it turns out to be bad. */
async function withFileName<T>({ name }: { name: string }, read: () => Promise<T> | T): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

async function readFile(file: File): Promise<SourceFile> {
  if (file.size > LIMITS.fileBytes) {
    throw new InputError(OPENING_TEXT.tooLarge(inMegabytes(LIMITS.fileBytes)));
  }
  const content = await file.arrayBuffer().catch(() => undefined);
  if (!content) throw new InputError(OPENING_TEXT.unreadable);
  return { name: file.name, bytes: new Uint8Array(content) };
}

/** A save and a Tiled map are both JSON. */
const isSave = ({ name, bytes }: SourceFile): boolean =>
  /\.json$/i.test(name) && isSaveFile(decodeText(bytes, LIMITS.fileBytes));

function importSave({ saves, notices }: Uses<'saves' | 'notices'>, { bytes }: SourceFile): void {
  saves.importText(decodeText(bytes, LIMITS.fileBytes));
  notices.toast(OPENING_TEXT.saveImported);
}

async function importPicture(
  services: Uses<'saves' | 'notices' | 'audio'>,
  file: File,
): Promise<void> {
  const code = await loadCode(services.notices, () => import('../picture/open-picture.tsx'));
  await withFileName(file, () => code?.openPicture(services, file));
}

async function importMap(services: Uses<'router' | 'notices'>, files: SourceFile[]): Promise<void> {
  const { notices } = services;
  const code = await loadCode(notices, () => import('../../editor/import/import-dialog.tsx'));
  if (!code) return;
  notices.dialog((close) => (
    <code.ImportDialog
      files={files}
      onClose={close}
      onImport={(level) => {
        close();
        void openLevel(services, level);
      }}
    />
  ));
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

/** The first level and the first run open together. */
async function openTexts(services: CampaignServices, files: SourceFile[]): Promise<void> {
  let opened: Pasted = { warnings: [] };
  for (const file of files) {
    const read = await withFileName(file, () => readLevelOrRun(services, file));
    if (!read) return;
    const isSpare = (read.level && opened.level) ?? (read.run && opened.run);
    const warnings = isSpare ? [OPENING_TEXT.leftOut(quote(file.name))] : read.warnings;
    opened = { ...(isSpare ? {} : read), ...opened, warnings: [...opened.warnings, ...warnings] };
  }
  await openPasted(services, opened);
}

/** Whatever was dropped or chosen. Pictures that come with a map are tilesets, not the hero's face. */
export function openFiles(services: OpeningServices, chosen: File[]): Promise<void> {
  return explainRefusal(services, async () => {
    const others = chosen.filter((file) => !isPicture(file));
    const [picture] = chosen;
    if (picture && others.length === 0) return importPicture(services, picture);

    const files = await Promise.all(others.map((file) => withFileName(file, () => readFile(file))));
    const save = files.find(isSave);
    if (save) return withFileName(save, () => importSave(services, save));
    if (files.some(({ name }) => isImportFile(name))) return importMap(services, files);
    return openTexts(services, files);
  });
}

/** Takes the file as a save, whatever it is called. */
export function openSave(services: Uses<'saves' | 'notices' | 'audio'>, file: File): Promise<void> {
  return explainRefusal(services, () =>
    withFileName(file, async () => importSave(services, await readFile(file))),
  );
}
