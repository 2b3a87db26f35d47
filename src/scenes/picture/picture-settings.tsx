import type { VNode } from 'preact';
import type { Saves } from '../../storage/saves.ts';
import { PICTURE_TEXT as TEXT } from '../../text/picture.ts';
import { useStore } from '../../ui/use-store.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Choice } from '../../ui/widgets/fields.tsx';
import { FileButton } from '../../ui/widgets/file-button.tsx';
import { KindPicture } from '../../ui/widgets/kind-picture.tsx';
import { explainRefusal } from '../refusals.ts';
import type { Uses } from '../services.ts';
import { PICTURE_TYPES, readPicture } from './picture-file.ts';

const USES = ['face', 'emblem'] as const;

export async function savePicture({ picture }: Saves, file: Blob): Promise<void> {
  picture.set({ dataUrl: await readPicture(file), use: picture.value?.use ?? 'face' });
}

export function PictureSettings({
  services,
}: {
  services: Uses<'saves' | 'notices' | 'audio'>;
}): VNode {
  const slot = useStore(services.saves.picture);
  const picture = slot.value;
  const choose = ([file]: File[]): void =>
    file && void explainRefusal(services, () => savePicture(services.saves, file));
  return (
    <>
      <div class="portrait">
        {picture ? <img src={picture.dataUrl} alt={TEXT.title} /> : <KindPicture kind="hero" />}
        <p class="hint">{TEXT.about}</p>
      </div>
      {picture && (
        <Choice
          label={TEXT.use}
          value={picture.use}
          options={USES.map((value) => ({ value, label: TEXT[value] }))}
          onChange={(use) => slot.set({ ...picture, use })}
        />
      )}
      <div class="button-grid">
        <FileButton size="small" accept={PICTURE_TYPES} onFiles={choose}>
          {TEXT.choose}
        </FileButton>
        <Button size="small" icon="retry" disabled={!picture} onClick={() => slot.set(null)}>
          {TEXT.reset}
        </Button>
      </div>
    </>
  );
}
