import { COMMON_TEXT } from '../../text/common.ts';
import { PICTURE_TEXT } from '../../text/picture.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { Uses } from '../services.ts';
import { savePicture, PictureSettings } from './picture-settings.tsx';

export async function openPicture(
  services: Uses<'saves' | 'notices' | 'audio'>,
  file: File,
): Promise<void> {
  await savePicture(services.saves, file);
  services.notices.dialog((close) => {
    const done = (
      <Button tone="primary" autofocus onClick={close}>
        {COMMON_TEXT.ok}
      </Button>
    );
    return (
      <Dialog title={PICTURE_TEXT.title} onClose={close} footer={done}>
        <PictureSettings services={services} />
      </Dialog>
    );
  });
}
