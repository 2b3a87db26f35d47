import type { VNode } from 'preact';
import { isStorageTemporary } from '../../storage/persistence.ts';
import { PICTURE_TEXT } from '../../text/picture.ts';
import { SAVE_TEXT } from '../../text/saves.ts';
import { SETTINGS_TEXT as TEXT } from '../../text/settings.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { FileButton } from '../../ui/widgets/file-button.tsx';
import { downloadSave } from '../saving/download-save.tsx';
import { openSave } from '../opening/open-files.ts';
import { PictureSettings } from '../picture/picture-settings.tsx';
import { showKeepSave } from '../saving/keep-save.tsx';
import type { Uses } from '../services.ts';

export function DataSettings({
  services,
}: {
  services: Uses<'saves' | 'notices' | 'audio' | 'campaign'>;
}): VNode {
  const isTemporary = isStorageTemporary();
  return (
    <>
      <h2>{TEXT.save}</h2>
      <p class="hint">{isTemporary ? SAVE_TEXT.keep.warning : TEXT.aboutSave}</p>
      <div class="button-grid">
        <Button size="small" icon="download" onClick={() => downloadSave(services.saves)}>
          {SAVE_TEXT.export}
        </Button>
        <FileButton
          size="small"
          icon="upload"
          onFiles={([file]) => file && void openSave(services, file)}
        >
          {TEXT.importSave}
        </FileButton>
        <Button size="small" icon="copy" onClick={() => void showKeepSave(services)}>
          {isTemporary ? SAVE_TEXT.keep.button : SAVE_TEXT.keep.code}
        </Button>
      </div>
      <h2>{PICTURE_TEXT.title}</h2>
      <PictureSettings services={services} />
    </>
  );
}
