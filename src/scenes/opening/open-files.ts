import { isImportFile, PACK_EXTENSION } from '../../importers/file-types.ts';
import type { SourceFile } from '../../importers/source-file.ts';
import { decodeText } from '../../level/decode.ts';
import { InputError } from '../../level/input-error.ts';
import { inMegabytes, LIMITS } from '../../level/limits.ts';
import { isSaveFile } from '../../storage/save-file.ts';
import { OPENING_TEXT } from '../../text/opening.ts';
import { loadCode } from '../loading.tsx';
import { isPicture } from '../picture/picture-file.ts';
import { explainRefusal } from '../refusals.ts';
import type { OpeningServices, Uses } from '../services.ts';
import { openTexts, withFileName } from './open-texts.ts';

/** Enough of a save file to hold its format. */
const HEAD_BYTES = 200;

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  const content = await blob.arrayBuffer().catch(() => undefined);
  if (!content) throw new InputError(OPENING_TEXT.unreadable);
  return new Uint8Array(content);
}

async function readFile(file: File): Promise<SourceFile> {
  const head = String.fromCharCode(...(await bytesOf(file.slice(0, HEAD_BYTES))));
  const limit = isSaveFile(head) ? LIMITS.saveBytes : LIMITS.fileBytes;
  if (file.size > limit) throw new InputError(OPENING_TEXT.tooLarge({ limit: inMegabytes(limit) }));
  return { name: file.name, bytes: await bytesOf(file) };
}

/** A save and a Tiled map are both JSON. */
const isSave = ({ name, bytes }: SourceFile): boolean =>
  /\.json$/i.test(name) && isSaveFile(decodeText(bytes, LIMITS.saveBytes));

function importSave({ saves, notices }: Uses<'saves' | 'notices'>, { bytes }: SourceFile): void {
  saves.importText(decodeText(bytes, LIMITS.saveBytes));
  notices.toast(OPENING_TEXT.saveImported);
}

async function importPicture(
  services: Uses<'saves' | 'notices' | 'audio'>,
  file: File,
): Promise<void> {
  const code = await loadCode(services.notices, () => import('../picture/open-picture.tsx'));
  await withFileName(file, () => code?.openPicture(services, file));
}

const isPartOfBundle = (file: File): boolean =>
  isPicture(file) || isImportFile(file.name) || file.name.toLowerCase().endsWith(PACK_EXTENSION);

/** Whatever was dropped or chosen. Pictures that come with other files are their art, not the hero's face. */
export function openFiles(services: OpeningServices, chosen: File[]): Promise<void> {
  return explainRefusal(services, async () => {
    const [first] = chosen;
    if (first && chosen.every(isPicture)) return importPicture(services, first);

    const files = await Promise.all(chosen.map((file) => withFileName(file, () => readFile(file))));
    const save = files.find(isSave);
    if (save) return withFileName(save, () => importSave(services, save));
    if (!chosen.some(isPartOfBundle)) return openTexts(services, files);
    const code = await loadCode(services.notices, () => import('./open-bundle.tsx'));
    await code?.openBundle(services, files);
  });
}

/** Takes the file as a save, whatever it is called. */
export function openSave(services: Uses<'saves' | 'notices' | 'audio'>, file: File): Promise<void> {
  return explainRefusal(services, () =>
    withFileName(file, async () => importSave(services, await readFile(file))),
  );
}
