import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { ART_FOLDER, collectArt, type ArtReader } from '../../artwork/art-files.ts';
import { encodeText, zipFiles } from '../../campaign/pack-archive.ts';
import { CATALOGUE } from '../../game/catalogue.ts';
import { InputError, orRefusal } from '../../level/input-error.ts';
import type { Level } from '../../level/level.ts';
import { writeLevel } from '../../level/write.ts';
import { writeRun } from '../../replay/run-text.ts';
import type { Run } from '../../replay/run.ts';
import { writeCode } from '../../share/code.ts';
import { writeLink } from '../../share/link.ts';
import { readPasted } from '../../share/pasted.ts';
import { SHARE_TEXT as TEXT } from '../../text/sharing.ts';
import { download } from '../../ui/download.ts';
import { fileStem, formatTime } from '../../ui/format.ts';
import { isFramed } from '../../ui/platform.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { CopyField } from '../../ui/widgets/copy-field.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { Choice, TextField, Toggle } from '../../ui/widgets/fields.tsx';
import '../styles/dialogs.css';

const FORMS = ['code', 'link', 'emoji', 'file'] as const;
type Form = (typeof FORMS)[number];

interface Parcel {
  level: Level;
  run: Run | undefined;
}

interface SendingProps extends Parcel {
  readArt: ArtReader;
}

/** A frame's own address names one upload's files, so a link to it would keep to that old build. */
const linkedPage = (): string =>
  import.meta.env.VITE_GAME_PAGE || (isFramed() ? document.referrer : location.href);

function textOf(form: Form, { level, run }: Parcel): string {
  if (form === 'emoji' || form === 'file') return writeLevel(level, CATALOGUE);
  const code = writeCode({ level, run });
  return form === 'link' ? writeLink(linkedPage(), code) : code;
}

const SaveButton = ({ name, write }: { name: string; write: () => string }): VNode => (
  <Button tone="teal" icon="download" class="save-file" onClick={() => download(name, write())}>
    {TEXT.save({ file: name })}
  </Button>
);

/** A level with pictures of its own is a zip of all its files. */
async function saveWithArt(stem: string, { level, run, readArt }: SendingProps): Promise<void> {
  const text = writeLevel(level, CATALOGUE);
  const art = await collectArt([text], readArt);
  download(
    `${stem}.zip`,
    zipFiles([
      [`${stem}.bw`, encodeText(text)],
      ...(run ? [[`${stem}.run`, encodeText(writeRun(run))] as const] : []),
      ...[...art].map(([name, bytes]) => [ART_FOLDER + name, bytes] as const),
    ]),
  );
}

function Sending(props: SendingProps): VNode {
  const { level, run } = props;
  const hasArt = Boolean(level.art ?? level.sprites);
  const [form, setForm] = useState<Form>('code');
  const [withRun, setWithRun] = useState(true);
  const sent = withRun ? run : undefined;
  const text = useMemo(() => textOf(form, { level, run: sent }), [form, level, sent]);
  const stem = fileStem(level.name);
  const isCoded = form === 'code' || form === 'link';
  // itch.io, for one, does not hand its page's hash on to the frame.
  const hint =
    form === 'link' && linkedPage() !== location.href ? TEXT.framedLink : TEXT.hints[form];

  return (
    <div class={`sending sending-${form}`}>
      <Choice
        label={TEXT.as}
        value={form}
        options={FORMS.filter((each) => each !== 'link' || linkedPage()).map((value) => ({
          value,
          label: TEXT.forms[value],
        }))}
        onChange={setForm}
      />
      {form === 'file' ? (
        <div class="row">
          {hasArt && (
            <Button
              tone="primary"
              icon="download"
              class="save-file"
              onClick={() => void saveWithArt(stem, props)}
            >
              {TEXT.saveWithArt}
            </Button>
          )}
          <SaveButton name={`${stem}.bw`} write={() => text} />
          {run && <SaveButton name={`${stem}.run`} write={() => writeRun(run)} />}
        </div>
      ) : (
        <CopyField label={TEXT.labels[form]} value={text} rows={isCoded ? 3 : 8} />
      )}
      <p class="hint">
        {hint} {isCoded && TEXT.length({ count: text.length })}
      </p>
      {hasArt && form !== 'file' && <p class="hint">{TEXT.noArt}</p>}
      {isCoded && run && (
        <Toggle
          label={TEXT.withRun({ time: formatTime(run.inputs.length) })}
          checked={withRun}
          onChange={setWithRun}
        />
      )}
      {isCoded && !run && <p class="hint">{TEXT.unproven}</p>}
    </div>
  );
}

function PasteBox({ onOpen }: Pick<SharePanelProps, 'onOpen'>): VNode {
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<string>();
  const open = (): void => {
    const pasted = orRefusal(() => readPasted(text));
    if (pasted instanceof InputError) setProblem(pasted.message);
    else onOpen(text);
  };
  return (
    <div class="paste-box">
      <TextField
        multiline
        label={TEXT.paste}
        placeholder={TEXT.pasteHint}
        value={text}
        onInput={(typed) => {
          setText(typed);
          setProblem(undefined);
        }}
      />
      <Button size="small" tone="gold" icon="next" disabled={text.trim() === ''} onClick={open}>
        {TEXT.open}
      </Button>
      {problem && (
        <p class="problem message" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}

interface SharePanelProps extends SendingProps {
  /** Is given pasted text once it is known to hold a level or a run. */
  onOpen: (text: string) => void;
  /** Where the level can be named, one with no name is asked for it. */
  onName?: (name: string) => void;
  onClose: () => void;
}

export function SharePanel({
  level,
  run,
  readArt,
  onOpen,
  onName,
  onClose,
}: SharePanelProps): VNode {
  const [wasUnnamed] = useState(level.name === '');
  return (
    <Dialog wide title={TEXT.title} onClose={onClose}>
      {wasUnnamed && onName && <TextField label={TEXT.name} value={level.name} onInput={onName} />}
      <Sending level={level} run={run} readArt={readArt} />
      <PasteBox onOpen={onOpen} />
    </Dialog>
  );
}
