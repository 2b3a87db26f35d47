import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { convertLevel } from '../../importers/convert.ts';
import { MissingFileError } from '../../importers/file-set.ts';
import { IMPORT_EXTENSIONS } from '../../importers/file-types.ts';
import { openImport } from '../../importers/open.ts';
import type { ImportOptions } from '../../importers/options.ts';
import { describeLeftOut, type ImportReport } from '../../importers/report.ts';
import type { SourceFile } from '../../importers/source-file.ts';
import { InputError, orRefusal } from '../../level/input-error.ts';
import { heightOf, THEMES, widthOf, type Level } from '../../level/level.ts';
import { LIMITS } from '../../level/limits.ts';
import { COMMON_TEXT } from '../../text/common.ts';
import { OPENING_TEXT } from '../../text/opening.ts';
import { IMPORT_TEXT as TEXT } from '../../text/sharing.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { Select } from '../../ui/widgets/fields.tsx';
import { FileButton } from '../../ui/widgets/file-button.tsx';
import { namedOptions } from '../named-options.ts';
import { LevelPreview } from '../preview/level-preview.tsx';
import '../styles/dialogs.css';
import { Filters, Mapping, Scale } from './import-options.tsx';

interface ImportDialogProps {
  files: readonly SourceFile[];
  onImport: (level: Level) => void;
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

function LeftOut({ report }: { report: ImportReport }): VNode {
  const lines = [...report.warnings, ...report.leftOut.map(describeLeftOut)];
  if (lines.length === 0) return <p class="hint">{TEXT.nothingLeftOut}</p>;
  return (
    <section aria-label={TEXT.leftOut}>
      <h3>{TEXT.leftOut}</h3>
      <ul class="left-out message">
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </section>
  );
}

export function ImportDialog({ files: given, onImport, onClose }: ImportDialogProps): VNode {
  const [files, setFiles] = useState(given);
  const [chosen, setChosen] = useState<string>();
  const [options, setOptions] = useState<ImportOptions>({});
  const [failedToAddTo, setFailedToAddTo] = useState<typeof files>();
  const project = useStep(files, (all) => openImport(all), undefined);
  const source = useStep(project, (opened) => opened.read(chosen), chosen);
  const imported = useStep(source, (read) => convertLevel(read, options), options);

  const change = (changes: ImportOptions): void => setOptions({ ...options, ...changes });
  const chooseLevel = (name: string): void => {
    setChosen(name);
    // Another level may have other layers and objects.
    change({ layers: undefined, objects: undefined });
  };
  const addFiles = (more: File[]): Promise<void> =>
    Promise.all(more.map(readFile)).then(
      (read) => setFiles([...files, ...read]),
      () => setFailedToAddTo(files),
    );

  const levels = project instanceof InputError ? [] : project.levels;
  const result = imported instanceof InputError ? undefined : imported;
  const footer = (
    <>
      <Button onClick={onClose}>{COMMON_TEXT.cancel}</Button>
      {imported instanceof MissingFileError && (
        <FileButton
          multiple
          tone="gold"
          accept={IMPORT_EXTENSIONS.join()}
          onFiles={(more) => void addFiles(more)}
        >
          {TEXT.addFiles}
        </FileButton>
      )}
      <Button
        autofocus
        tone="primary"
        icon="check"
        disabled={!result}
        onClick={() => result && onImport(result.level)}
      >
        {TEXT.confirm}
      </Button>
    </>
  );

  return (
    <Dialog wide title={TEXT.title} onClose={onClose} footer={footer}>
      {imported instanceof InputError ? (
        <p class="problem message" role="alert">
          {imported.message} {failedToAddTo === files && OPENING_TEXT.unreadable}
        </p>
      ) : (
        <figure class="import-preview">
          <LevelPreview level={imported.level} label={TEXT.preview} />
          <figcaption class="hint">
            {TEXT.size(widthOf(imported.level), heightOf(imported.level))}{' '}
            {imported.report.leftOut.length > 0 && TEXT.seeLeftOut}
          </figcaption>
        </figure>
      )}
      <div class="import-grid">
        {levels.length > 1 && (
          <Select
            label={TEXT.level}
            value={chosen ?? levels[0] ?? ''}
            options={levels.map((name) => ({ value: name, label: name }))}
            onChange={chooseLevel}
          />
        )}
        {!(source instanceof InputError) && (
          <Scale value={options.scale ?? result?.report.scale ?? 1} onChange={change} />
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
          <Mapping report={result.report} options={options} onChange={change} />
          <Filters report={result.report} options={options} onChange={change} />
          <LeftOut report={result.report} />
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
