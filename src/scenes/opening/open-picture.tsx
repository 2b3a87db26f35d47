import { COMMON_TEXT } from '../../ui/text/common.ts';
import { PICTURE_TEXT } from '../../ui/text/opening.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { Services } from '../services.ts';
import { adoptPicture, PictureSettings } from '../settings/picture-settings.tsx';

const PICTURE_NAME = /\.(a?png|jpe?g|webp|gif|bmp|svg|avif|hei[cf]|tiff?|ico|psd|jxl)$/i;

/** Any picture at all, so that one of the wrong type is refused as a picture. */
export const isPicture = ({ name, type }: File): boolean =>
  type.startsWith('image/') || PICTURE_NAME.test(name);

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
