import type { Saves } from '../../storage/saves.ts';
import { SAVE_TEXT } from '../../text/saves.ts';
import type { Notices } from '../../ui/notices.tsx';
import type { Reproduction } from '../screens.ts';
import { CrashDialog } from './crash-dialog.tsx';
import { downloadSave } from '../saving/download-save.tsx';
import { isOwnError } from './own-error.ts';

interface Watched {
  saves: Saves;
  /** Its dialogs pause the game. */
  notices: Notices;
  reproduction(): Reproduction | undefined;
  /** Stops the engine, and returns the function that restarts it. */
  halt(): () => void;
}

/** The bundle's files lie side by side. */
const OWN_FOLDER = import.meta.env.DEV ? location.origin : import.meta.url.replace(/[^/]*$/, '');

function watchCrashes({ saves, notices, reproduction, halt }: Watched): void {
  let isShown = false;
  const crash = (error: unknown, thrownIn?: string): void => {
    if (isShown || !isOwnError(OWN_FOLDER, error, thrownIn)) return;
    isShown = true;
    const played = reproduction();
    const restart = halt();
    notices.dialog((close) => {
      const carryOn = (): void => {
        close();
        isShown = false;
        restart();
      };
      return <CrashDialog error={error} played={played} saves={saves} onClose={carryOn} />;
    });
  };
  // Without an `error`, the event is only the browser's remark, such as ResizeObserver's.
  addEventListener('error', ({ error, filename }) => error && crash(error, filename));
  addEventListener('unhandledrejection', ({ reason }) => crash(reason));
}

function watchSaves({ saves, notices }: Watched): void {
  const run = (): void => downloadSave(saves);
  saves.onTrouble((trouble) =>
    notices.toast(SAVE_TEXT.troubles[trouble], { label: SAVE_TEXT.export, run }),
  );
}

/** Tells the player of whatever goes wrong, for as long as the page lives. */
export function watchFaults(watched: Watched): void {
  watchCrashes(watched);
  watchSaves(watched);
}
