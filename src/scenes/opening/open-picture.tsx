import { COMMON_TEXT } from '../../ui/text/common.ts';
import { PICTURE_TEXT } from '../../ui/text/opening.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { Services } from '../services.ts';
import { adoptPicture, PictureSettings } from '../settings/picture-settings.tsx';

export async function openPicture(services: Services, file: File): Promise<void> {
  await adoptPicture(services.saves, file);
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
