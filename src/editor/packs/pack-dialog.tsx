import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { collectArt } from '../../artwork/art-files.ts';
import { assemblePack } from '../../campaign/assemble-pack.ts';
import { exportGame } from '../../campaign/export-game.ts';
import { PACK_LIMITS } from '../../campaign/manifest.ts';
import { zipFiles, type PackArchive } from '../../campaign/pack-archive.ts';
import { PACK_EXTENSION } from '../../importers/file-types.ts';
import { InputError } from '../../level/input-error.ts';
import { newId } from '../../storage/my-levels.ts';
import type { MyPack } from '../../storage/my-packs.ts';
import { COMMON_TEXT } from '../../text/common.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { PACK_TEXT as TEXT } from '../../text/packs.ts';
import { download } from '../../ui/download.ts';
import { fileStem } from '../../ui/format.ts';
import { useStore } from '../../ui/use-store.ts';
import { Button, IconButton } from '../../ui/widgets/button.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { Select, TextField } from '../../ui/widgets/fields.tsx';
import { withoutSymbols } from '../../ui/without-symbols.ts';
import type { Editor } from '../editor.ts';
import type { EditorHost } from '../host.ts';
import { EDITOR_ICONS } from '../icons.ts';
import { entriesOf, newWorld, planFrom } from './my-pack.ts';
import { WorldForm } from './world-form.tsx';

/** What the last button did, and what the maker should know. */
interface Outcome {
  readonly message: string;
  readonly isProblem?: boolean;
  readonly warnings?: readonly string[];
}

const newPack = (author: string): MyPack => ({
  id: `pack-${newId()}`,
  name: '',
  author,
  worlds: [newWorld(1)],
  edited: 0,
});

async function archiveOf({ myLevels, readArt }: EditorHost, pack: MyPack): Promise<PackArchive> {
  const plan = planFrom(pack, myLevels);
  const texts = entriesOf(pack).flatMap(({ source }) => myLevels.get(source)?.text ?? []);
  return assemblePack(plan, await collectArt(texts, readArt));
}

function OutcomeNote({ message, isProblem, warnings = [] }: Outcome): VNode {
  return (
    <div class="pack-outcome message" role={isProblem ? 'alert' : 'status'}>
      <p class={isProblem ? 'problem' : undefined}>{message}</p>
      {warnings.length > 0 && (
        <ul class="left-out problem" tabIndex={0}>
          {warnings.map((warning) => (
            <li key={warning}>{withoutSymbols(warning)}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

function Actions({ host, pack }: { host: EditorHost; pack: MyPack }): VNode {
  const [last, setLast] = useState<{ of: number; outcome: Outcome }>();
  const [isBusy, setBusy] = useState(false);
  const stem = fileStem(pack.name);

  /** `use` gives the message to show. */
  const action = (use: (archive: PackArchive) => Promise<string> | string) => async () => {
    const show = (outcome: Outcome): void => setLast({ of: pack.edited, outcome });
    setBusy(true);
    try {
      const archive = await archiveOf(host, pack);
      show({ message: await use(archive), warnings: archive.warnings });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      show({ message: error.message, isProblem: true });
    } finally {
      setBusy(false);
    }
  };
  const play = action((archive) => {
    host.playPack(archive);
    return '';
  });
  const save = action(({ files }) => {
    download(stem + PACK_EXTENSION, zipFiles(files));
    return TEXT.saved({ file: stem + PACK_EXTENSION });
  });
  const exportIt = action(async (archive) => {
    download(`${stem}.zip`, await exportGame(archive, host.readBuilt));
    return TEXT.exported({ file: `${stem}.zip` });
  });

  return (
    <>
      {last?.of === pack.edited && <OutcomeNote {...last.outcome} />}
      <Button icon="play" disabled={isBusy} onClick={play}>
        {TEXT.play}
      </Button>
      <Button tone="teal" icon="download" disabled={isBusy} onClick={save}>
        {TEXT.save}
      </Button>
      <Button tone="primary" icon="share" disabled={isBusy} onClick={exportIt}>
        {TEXT.export}
      </Button>
    </>
  );
}

export function PackDialog({ editor, onClose }: { editor: Editor; onClose: () => void }): VNode {
  const { host, draft } = editor;
  const myPacks = useStore(host.myPacks);
  const levels = useStore(host.myLevels).list();
  const packs = Object.values(myPacks.export()).sort((a, b) => b.edited - a.edited);
  const [chosen, choose] = useState(() => packs[0] ?? newPack(draft.level.author));
  // A new or deleted pack is stored when it is next changed.
  const stored = packs.find(({ id }) => id === chosen.id);
  const pack = stored ?? chosen;
  const change = (changed: MyPack): void =>
    choose(myPacks.put(pack.id, { ...changed, edited: Math.max(Date.now(), pack.edited + 1) }));
  const remove = (): void => {
    myPacks.remove(pack.id);
    choose(packs.find((other) => other !== stored) ?? newPack(pack.author));
    host.tell(TEXT.removed, {
      label: EDITOR_TEXT.library.restore,
      run: () => myPacks.put(pack.id, pack),
    });
  };
  const options = [...(stored ? [] : [pack]), ...packs].map(({ id, name }, index) => ({
    value: id,
    label: `${index + 1}. ${name || COMMON_TEXT.untitled}`,
  }));

  return (
    <Dialog
      wide
      title={EDITOR_TEXT.commands.packs}
      onClose={onClose}
      footer={<Actions host={host} pack={pack} />}
    >
      {packs.length === 0 ? (
        <p class="hint">{levels.length > 0 ? TEXT.about : TEXT.noLevels}</p>
      ) : (
        <div class="pack-fields">
          <Select
            label={TEXT.pack}
            value={pack.id}
            options={options}
            onChange={(id) => choose(myPacks.get(id) ?? pack)}
          />
          <Button
            size="small"
            icon={EDITOR_ICONS.plus}
            onClick={() => choose(newPack(pack.author))}
          >
            {TEXT.create}
          </Button>
          <IconButton
            size="small"
            icon={EDITOR_ICONS.remove}
            label={TEXT.remove}
            disabled={!stored}
            onClick={remove}
          />
        </div>
      )}
      <div class="pack-fields">
        <TextField
          label={TEXT.title}
          value={pack.name}
          onInput={(name) => change({ ...pack, name })}
        />
        <TextField
          label={TEXT.author}
          value={pack.author}
          onInput={(author) => change({ ...pack, author })}
        />
      </div>
      {pack.worlds.map((world, index) => (
        <WorldForm key={index} pack={pack} world={world} levels={levels} onChange={change} />
      ))}
      <div class="row">
        <Button
          size="small"
          icon={EDITOR_ICONS.plus}
          disabled={pack.worlds.length >= PACK_LIMITS.worlds}
          onClick={() =>
            change({ ...pack, worlds: [...pack.worlds, newWorld(pack.worlds.length + 1)] })
          }
        >
          {TEXT.addWorld}
        </Button>
      </div>
    </Dialog>
  );
}
