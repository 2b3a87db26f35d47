import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ART_LIMITS } from '../../artwork/art-files.ts';
import { readImage } from '../../artwork/image.ts';
import { CATALOGUE } from '../../game/catalogue.ts';
import { InputError, orRefusal } from '../../level/input-error.ts';
import type { SpriteSheet } from '../../level/level.ts';
import { plainSheet, spriteKindsOf } from '../../level/own-art.ts';
import { ART_TEXT as TEXT } from '../../text/art.ts';
import { displayName } from '../../text/names.ts';
import { OPENING_TEXT } from '../../text/opening.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { Select } from '../../ui/widgets/fields.tsx';
import { FileButton } from '../../ui/widgets/file-button.tsx';
import type { Editor } from '../editor.ts';
import { SheetForm } from './sheet-form.tsx';

const KINDS = [
  'hero',
  ...spriteKindsOf(CATALOGUE)
    .filter((kind) => kind !== 'hero')
    .sort(),
];

export function SpritesDialog({ editor, onClose }: { editor: Editor; onClose: () => void }): VNode {
  const { doc, host } = editor;
  const [kind, setKind] = useState('hero');
  const [problem, setProblem] = useState<string>();
  const sheetOf = (wanted: string): SpriteSheet | undefined =>
    doc.level.sprites?.find((sheet) => sheet.kind === wanted);
  const sheet = sheetOf(kind);

  const setSheet = (changed: SpriteSheet | undefined): void => {
    const others = (doc.level.sprites ?? []).filter((other) => other.kind !== kind);
    const sprites = changed ? [...others, changed] : others;
    doc.change({ sprites: sprites.length > 0 ? sprites : undefined });
  };
  const take = async (file: File): Promise<void> => {
    // One byte past the limit is enough for it to be refused.
    const content = await file
      .slice(0, ART_LIMITS.fileBytes + 1)
      .arrayBuffer()
      .catch(() => undefined);
    if (!content) return setProblem(OPENING_TEXT.unreadable);
    const image = orRefusal(() => readImage(new Uint8Array(content)));
    if (image instanceof InputError) return setProblem(image.message);
    setProblem(undefined);
    host.keepArt(new Map([[image.name, image.bytes]]));
    setSheet({ ...(sheet ?? plainSheet(kind, image.name)), file: image.name });
  };
  const options = KINDS.map((value) => {
    const name = value === 'hero' ? TEXT.hero : displayName(value);
    return { value, label: sheetOf(value) ? `${name} ✓` : name };
  });

  return (
    <Dialog wide title={TEXT.title} onClose={onClose}>
      {!sheet && <p class="hint">{TEXT.about}</p>}
      <div class="row">
        <Select label={TEXT.kind} value={kind} options={options} onChange={setKind} />
        <FileButton
          size="small"
          tone="teal"
          accept="image/*"
          onFiles={([file]) => file && void take(file)}
        >
          {TEXT.choose}
        </FileButton>
        {sheet && (
          <Button size="small" icon="retry" onClick={() => setSheet(undefined)}>
            {TEXT.remove}
          </Button>
        )}
      </div>
      <p class="problem message" role="alert">
        {problem}
      </p>
      {sheet && <SheetForm key={kind} sheet={sheet} readArt={host.readArt} onChange={setSheet} />}
    </Dialog>
  );
}
