import type { Saves } from '../../storage/saves.ts';
import { SAVE_TEXT } from '../../text/saves.ts';
import type { Notices } from '../../ui/notices.tsx';
import type { Reproduction } from '../screens.ts';
import { CrashDialog } from './crash-dialog.tsx';
import { downloadSave } from './fault-buttons.tsx';

interface Watched {
  saves: Saves;
  /** Its dialogs pause the game. */
  notices: Notices;
  reproduction(): Reproduction | undefined;
}

/** Add-ons run in the page too, and their bugs must not stop the game. */
const isFromAddOn = (error: unknown): boolean =>
  error instanceof Error && /-extension:\/\//.test(error.stack ?? '');

function watchCrashes({ saves, notices, reproduction }: Watched): void {
  let crashed = false;
  const crash = (error: unknown): void => {
    if (crashed || isFromAddOn(error)) return;
    crashed = true;
    const played = reproduction();
    notices.dialog(() => <CrashDialog error={error} played={played} saves={saves} />);
  };
  // Without an `error`, the event is only the browser's remark, such as ResizeObserver's.
  addEventListener('error', ({ error }) => error && crash(error));
  addEventListener('unhandledrejection', ({ reason }) => crash(reason));
}

function watchSaves({ saves, notices }: Watched): void {
  const offer = { label: SAVE_TEXT.export, run: () => downloadSave(saves) };
  saves.onTrouble((trouble) => notices.toast(SAVE_TEXT.troubles[trouble], offer));
}

/** Tells the player of whatever goes wrong, for as long as the page lives. */
export function watchFaults(watched: Watched): void {
  watchCrashes(watched);
  watchSaves(watched);
}
