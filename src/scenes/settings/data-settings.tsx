import type { VNode } from 'preact';
import { downloadSave } from '../../ui/faults/fault-buttons.tsx';
import { PICTURE_TEXT } from '../../ui/text/opening.ts';
import { SAVE_TEXT } from '../../ui/text/saves.ts';
import { SETTINGS_TEXT as TEXT } from '../../ui/text/settings.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { FileButton } from '../../ui/widgets/file-button.tsx';
import { openSave } from '../opening/open-files.tsx';
import type { Services } from '../services.ts';
import { PictureSettings } from './picture-settings.tsx';

export function DataSettings({ services }: { services: Services }): VNode {
  return (
    <>
      <h2>{TEXT.save}</h2>
      <p class="hint">{TEXT.aboutSave}</p>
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
      </div>
      <h2>{PICTURE_TEXT.title}</h2>
      <PictureSettings services={services} />
    </>
  );
}
