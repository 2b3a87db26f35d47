import { FAULT_TEXT } from '../../text/faults.ts';
import type { Notices } from '../../ui/notices.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { ReloadButton } from '../../ui/widgets/reload-button.tsx';

/** Phaser and the view rebuild what the GPU held; this keeps the game still meanwhile. */
export function watchContext(canvas: HTMLCanvasElement, notices: Notices): void {
  canvas.addEventListener('webglcontextlost', () => {
    const close = notices.dialog(() => (
      <Dialog
        alert
        title={FAULT_TEXT.contextLost.title}
        footer={<ReloadButton label={FAULT_TEXT.reload} />}
      >
        <p>{FAULT_TEXT.contextLost.why}</p>
      </Dialog>
    ));
    canvas.addEventListener('webglcontextrestored', close, { once: true });
  });
}
