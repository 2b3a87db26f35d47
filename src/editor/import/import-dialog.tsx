import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { ArtFiles } from '../../artwork/art-files.ts';
import { isImageName } from '../../artwork/image.ts';
import { packOfProject } from '../../campaign/assemble-pack.ts';
import type { PackArchive } from '../../campaign/pack-archive.ts';
import { convertLevel, type Imported } from '../../importers/convert.ts';
import { MissingFileError } from '../../importers/file-set.ts';
import { IMPORT_EXTENSIONS, isImportFile } from '../../importers/file-types.ts';
import { openImport, type ImportProject } from '../../importers/open.ts';
import type { ImportOptions } from '../../importers/options.ts';
import { describeLeftOut } from '../../importers/report.ts';
import type { SourceFile } from '../../importers/source-file.ts';
import { InputError, orRefusal } from '../../level/input-error.ts';
import { heightOf, THEMES, widthOf, type Level } from '../../level/level.ts';
import { LIMITS } from '../../level/limits.ts';
import { COMMON_TEXT } from '../../text/common.ts';
import { IMPORT_TEXT as TEXT } from '../../text/import.ts';
import { OPENING_TEXT } from '../../text/opening.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { Select, Toggle } from '../../ui/widgets/fields.tsx';
import { FileButton } from '../../ui/widgets/file-button.tsx';
import { withoutSymbols } from '../../ui/without-symbols.ts';
import { namedOptions } from '../named-options.ts';
import { LevelPreview } from '../preview/level-preview.tsx';
import '../styles/dialogs.css';
import { Filters, Mapping, Scale } from './import-options.tsx';

interface ImportDialogProps {
  files: readonly SourceFile[];
  onImport: (level: Level, art: ArtFiles) => void;
  onImportPack: (archive: PackArchive) => void;
  onClose: () => void;
}

/** One byte past the limit is enough for the importer to refuse it. */
async function readFile(file: File): Promise<SourceFile> {
  const content = await file.slice(0, LIMITS.fileBytes + 1).arrayBuffer();
  return { name: file.name, bytes: new Uint8Array(content) };
}

/** One step of the import. Bad input at any earlier step is passed along. */
function useStep<From, To>(
  from: From | InputError,
  step: (from: From) => To,
  choice: unknown,
): To | InputError {
  return useMemo(
    () => (from instanceof InputError ? from : orRefusal(() => step(from))),
    [from, choice],
  );
}

function NoteList({ title, lines }: { title: string; lines: readonly string[] }): VNode | null {
  if (lines.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ul class="left-out message">
        {lines.map((line) => (
          <li key={line}>{withoutSymbols(line)}</li>
        ))}
      </ul>
    </section>
  );
}

function Summary({ level, report }: Imported): VNode {
  const doubts = report.mapping.filter(({ doubt }) => doubt).length;
  return (
    <figcaption class="hint">
      {TEXT.size({ columns: widthOf(level), rows: heightOf(level) })}{' '}
      {doubts > 0 && <strong>{TEXT.seeDoubtful({ count: doubts })} </strong>}
      {report.leftOut.length > 0 ? TEXT.seeLeftOut : TEXT.nothingLeftOut}
    </figcaption>
  );
}

/** Takes the files that are dropped while the dialog is open, before the page does. */
function useDrops(onDrop: (files: File[], event: DragEvent) => void): void {
  useLayoutEffect(() => {
    const listener = (event: DragEvent): void =>
      onDrop([...(event.dataTransfer?.files ?? [])], event);
    addEventListener('drop', listener, { capture: true });
    return () => removeEventListener('drop', listener, { capture: true });
  });
}

export function ImportDialog({
  files: given,
  onImport,
  onImportPack,
  onClose,
}: ImportDialogProps): VNode {
  const [files, setFiles] = useState(given);
  const [chosen, setChosen] = useState<{ level?: string; join?: boolean }>({});
  const [options, setOptions] = useState<ImportOptions>({});
  const [remark, setRemark] = useState<string>();
  const project = useStep(files, (all) => openImport(all), undefined);
  const source = useStep(project, (opened) => opened.read(chosen.level, chosen.join), chosen);
  const imported = useStep(
    source,
    (read) => convertLevel(read, { art: true, ...options }),
    options,
  );

  const change = (changes: ImportOptions): void => setOptions({ ...options, ...changes });
  const chooseLevel = (name: string): void => {
    setChosen({ ...chosen, level: name });
    // Another level may have other layers and objects.
    change({ layers: undefined, objects: undefined });
  };
  const add = (read: readonly SourceFile[]): void => {
    // A new map comes first, and is the one shown. A file that is dropped again replaces itself.
    const others = files.filter(({ name }) => !read.some((file) => file.name === name));
    const isNeeded =
      imported instanceof MissingFileError || read.every(({ name }) => isImageName(name));
    setFiles(isNeeded ? [...others, ...read] : [...read, ...others]);
    setRemark(undefined);
    if (isNeeded || others.length < files.length) return;
    setChosen({});
    setOptions({});
  };
  const addFiles = (more: File[]): Promise<void> =>
    Promise.all(more.map(readFile)).then(add, () => setRemark(OPENING_TEXT.unreadable));

  useDrops((dropped, event) => {
    const wanted = dropped.filter(({ name }) => isImportFile(name) || isImageName(name));
    // Anything else is for the page to open, which it would do behind the dialog.
    if (wanted.length === 0) return onClose();
    event.preventDefault();
    void addFiles(wanted);
  });

  const levels = project instanceof InputError ? [] : project.levels;
  const result = imported instanceof InputError ? undefined : imported;
  const art = source instanceof InputError ? undefined : source.art;
  const lacksPictures = options.art !== false && Boolean(art?.missing.length);
  const importPack = (opened: ImportProject): void => {
    const archive = orRefusal(() => packOfProject(opened, { art: true, ...options }, chosen.join));
    if (archive instanceof InputError) setRemark(archive.message);
    else onImportPack(archive);
  };
  const footer = (
    <>
      <Button onClick={onClose}>{COMMON_TEXT.cancel}</Button>
      {(imported instanceof MissingFileError || lacksPictures) && (
        <FileButton
          multiple
          tone="gold"
          accept={[...IMPORT_EXTENSIONS, 'image/*'].join()}
          onFiles={(more) => void addFiles(more)}
        >
          {result ? TEXT.addPictures : TEXT.addFiles}
        </FileButton>
      )}
      {!(project instanceof InputError) && project.hasSeveral && (
        <Button tone="teal" icon="map" onClick={() => importPack(project)}>
          {TEXT.asPack}
        </Button>
      )}
      <Button
        autofocus
        tone="primary"
        icon="check"
        disabled={!result}
        onClick={() => result && onImport(result.level, result.art)}
      >
        {TEXT.confirm}
      </Button>
    </>
  );

  return (
    <Dialog wide title={TEXT.title} onClose={onClose} footer={footer}>
      {remark && (
        <p class="problem message" role="alert">
          {remark}
        </p>
      )}
      {imported instanceof InputError ? (
        <p class="problem message" role="alert">
          {imported.message}
        </p>
      ) : (
        <figure class="import-preview">
          <LevelPreview level={imported.level} label={TEXT.preview} artFiles={imported.art} />
          <Summary {...imported} />
        </figure>
      )}
      <div class="import-grid">
        {levels.length > 1 && (
          <Select
            label={TEXT.level}
            value={chosen.level ?? levels[0] ?? ''}
            options={levels.map((name) => ({ value: name, label: name }))}
            onChange={chooseLevel}
          />
        )}
        {!(project instanceof InputError) && project.hasRooms && (
          <Toggle
            label={TEXT.join}
            checked={chosen.join ?? (!(source instanceof InputError) && source.rooms !== undefined)}
            onChange={(join) => setChosen({ ...chosen, join })}
          />
        )}
        {!(source instanceof InputError) && (
          <Scale value={options.scale ?? result?.report.scale ?? 1} onChange={change} />
        )}
        {art?.layers.some(({ stamps }) => stamps.length > 0) && (
          <Toggle
            label={TEXT.art}
            checked={options.art ?? true}
            onChange={(on) => change({ art: on })}
          />
        )}
        {result && (
          <Select
            label={TEXT.theme}
            value={result.level.theme}
            options={namedOptions(THEMES)}
            onChange={(theme) => change({ theme })}
          />
        )}
      </div>
      {result ? (
        <>
          <NoteList title={TEXT.warnings} lines={result.report.warnings} />
          <Mapping report={result.report} options={options} onChange={change} />
          <Filters report={result.report} options={options} onChange={change} />
          <NoteList title={TEXT.leftOut} lines={result.report.leftOut.map(describeLeftOut)} />
        </>
      ) : (
        Object.values(options).some(Boolean) && (
          <Button icon="retry" onClick={() => setOptions({})}>
            {TEXT.reset}
          </Button>
        )
      )}
    </Dialog>
  );
}
