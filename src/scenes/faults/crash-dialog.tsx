import type { VNode } from 'preact';
import { CATALOGUE } from '../../game/catalogue.ts';
import { writeLevel } from '../../level/write.ts';
import { writeRun } from '../../replay/run-text.ts';
import type { Saves } from '../../storage/saves.ts';
import { FAULT_TEXT } from '../../text/faults.ts';
import { SAVE_TEXT } from '../../text/saves.ts';
import { download } from '../../ui/download.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { CopyField } from '../../ui/widgets/copy-field.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { ReloadButton } from '../../ui/widgets/reload-button.tsx';
import type { Reproduction } from '../screens.ts';
import { DownloadButton, downloadSave } from '../saving/download-save.tsx';

interface CrashProps {
  error: unknown;
  played: Reproduction | undefined;
  saves: Saves;
  onClose(): void;
}

/** Some engines put the message in the stack, and some do not. */
function describe(error: unknown): string {
  const stack = (error instanceof Error && error.stack) || '';
  return stack.includes(String(error)) ? stack : `${String(error)}\n${stack}`;
}

export function CrashDialog({ error, played, saves, onClose }: CrashProps): VNode {
  const text = FAULT_TEXT.crash;
  const footer = (
    <>
      <ReloadButton label={FAULT_TEXT.reload} />
      <Button onClick={onClose}>{text.carryOn}</Button>
    </>
  );
  return (
    <Dialog alert title={text.title} onClose={onClose} footer={footer}>
      <p>{text.why}</p>
      {played && <p class="hint">{text.reproduce}</p>}
      <div class="row">
        {played && (
          <>
            <DownloadButton
              label={text.level}
              save={() => download('crash.bw', writeLevel(played.level, CATALOGUE))}
            />
            <DownloadButton
              label={text.run}
              save={() => download('crash.run', writeRun(played.run))}
            />
          </>
        )}
        <DownloadButton label={SAVE_TEXT.export} save={() => downloadSave(saves)} />
      </div>
      <CopyField label={text.details} value={describe(error)} />
    </Dialog>
  );
}
