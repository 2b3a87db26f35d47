import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { packText } from '../../campaign/pack-text.ts';
import { allWorldsOf, findLevel } from '../../campaign/pack.ts';
import { InputError } from '../../level/input-error.ts';
import { heightOf, widthOf } from '../../level/level.ts';
import type { MyLevel } from '../../storage/my-levels.ts';
import { COMMON_TEXT } from '../../text/common.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { download } from '../../ui/download.ts';
import { fileStem, formatDate } from '../../ui/format.ts';
import { useStore } from '../../ui/use-store.ts';
import { Button, IconButton } from '../../ui/widgets/button.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { Select } from '../../ui/widgets/fields.tsx';
import { FileButton } from '../../ui/widgets/file-button.tsx';
import type { Editor } from '../editor.ts';
import { EDITOR_ICONS } from '../icons.ts';
import { levelIn } from '../library.ts';
import { EXAMPLES, readExample } from '../model/examples.ts';
import { LevelPreview } from '../preview/level-preview.tsx';

const TEXT = EDITOR_TEXT.library;
const THUMBNAIL = { width: 30, height: 14 };

interface RowProps {
  editor: Editor;
  entry: MyLevel;
}

const nameOf = ({ name }: MyLevel): string => name || COMMON_TEXT.untitled;

function LevelRow({ editor, entry }: RowProps): VNode {
  const { library } = editor;
  const name = nameOf(entry);
  const level = useMemo(() => levelIn(entry), [entry.text]);
  const isOpen = entry.id === editor.draft.id;
  const remove = (
    <IconButton
      size="small"
      icon={EDITOR_ICONS.remove}
      label={TEXT.remove({ name })}
      onClick={() => editor.remove(entry)}
    />
  );

  if (level instanceof InputError) {
    const save = (): void => download(`${fileStem(entry.name)}.bw`, entry.text);
    return (
      <li>
        <p class="message">
          <strong>{name}</strong> <span class="problem">{level.message}</span>
        </p>
        <IconButton size="small" icon="download" label={TEXT.download({ name })} onClick={save} />
        {remove}
      </li>
    );
  }

  const open = (): void => {
    // Opening it afresh would lose its undo history.
    const draft = isOpen ? undefined : library.open(entry);
    if (draft) editor.open(draft);
    else editor.choose({ dialog: undefined });
  };
  const duplicate = (): void =>
    void library.add({ ...level, name: EDITOR_TEXT.copyOf({ name }) }, library.open(entry)?.proof);
  const edited = formatDate(new Date(entry.edited), { dateStyle: 'medium' });
  const facts = [TEXT.size({ columns: widthOf(level), rows: heightOf(level) }), edited];
  return (
    <li>
      <button type="button" class="my-level" aria-current={isOpen} onClick={open}>
        <LevelPreview level={level} most={THUMBNAIL} />
        <span>
          <strong>{name}</strong>
          <span class="hint">
            {[...facts, ...(entry.proof ? [EDITOR_TEXT.proof.proven] : [])].join(' · ')}
          </span>
        </span>
      </button>
      <IconButton size="small" icon="copy" label={TEXT.duplicate({ name })} onClick={duplicate} />
      {remove}
    </li>
  );
}

const DeletedRow = ({ editor, entry }: RowProps): VNode => (
  <li>
    <p class="message" role="status">
      {TEXT.removed({ name: nameOf(entry) })}
    </p>
    <Button
      size="small"
      tone="gold"
      icon={EDITOR_ICONS.undo}
      onClick={() => editor.library.restore(entry)}
    >
      {TEXT.restore}
    </Button>
  </li>
);

function CampaignPicker({ host }: { host: Editor['host'] }): VNode | null {
  const options = allWorldsOf(host.campaign).flatMap((world) =>
    world.levels.map(({ id, label, name }) => ({
      value: id,
      label: `${packText(host.campaign, world.name)} ${label}: ${packText(host.campaign, name)}`,
    })),
  );
  const [id, setId] = useState(options[0]?.value);
  const entry = findLevel(host.campaign, id);
  if (!entry) return null;
  return (
    <div class="campaign-picker">
      <Select label={TEXT.campaign} value={entry.id} options={options} onChange={setId} />
      <Button size="small" icon="copy" onClick={() => host.copyCampaignLevel(entry)}>
        {TEXT.openCopy}
      </Button>
    </div>
  );
}

function Examples({ editor }: { editor: Editor }): VNode {
  const levels = useMemo(() => EXAMPLES.map(readExample), []);
  return (
    <div class="row" role="group" aria-label={TEXT.examples}>
      <span class="field-label">{TEXT.examples}</span>
      {levels.map((level) => (
        <Button
          key={level.name}
          size="small"
          onClick={() => editor.open(editor.library.blank(level))}
        >
          {level.name}
        </Button>
      ))}
    </div>
  );
}

export function MyLevelsDialog({
  editor,
  onClose,
}: {
  editor: Editor;
  onClose: () => void;
}): VNode {
  const { library, host } = editor;
  useStore(library.myLevels);
  const rows = library.list();
  return (
    <Dialog wide title={EDITOR_TEXT.commands.library} onClose={onClose}>
      <div class="row">
        <Button
          tone="primary"
          icon={EDITOR_ICONS.plus}
          onClick={() => editor.open(library.blank())}
        >
          {TEXT.create}
        </Button>
        <FileButton multiple onFiles={(files) => host.openFiles(files)}>
          {TEXT.openFile}
        </FileButton>
      </div>
      <Examples editor={editor} />
      <CampaignPicker host={editor.host} />
      {rows.length === 0 && <p class="hint">{TEXT.none}</p>}
      <ul class="my-levels">
        {rows.map(({ entry, deleted }) => {
          const Row = deleted ? DeletedRow : LevelRow;
          return <Row key={entry.id} editor={editor} entry={entry} />;
        })}
      </ul>
    </Dialog>
  );
}
