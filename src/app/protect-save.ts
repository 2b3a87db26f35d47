import { showKeepSave, type KeepServices } from '../scenes/saving/keep-save.tsx';
import { isStorageTemporary, requestPersistence } from '../storage/persistence.ts';
import { SAVE_TEXT } from '../text/saves.ts';
import type { ScreenStack } from './screen-stack.ts';

/** Screens that a question may interrupt. */
const AT_REST = ['menu', 'victory', 'levels', 'results', 'speedrun'];

/**
 * Once a visit, when the player has won or made something: asks the browser to keep the save, or
 * warns the player that it will not.
 */
export function protectSave(services: KeepServices, screens: ScreenStack): void {
  const { saves, notices } = services;
  const isTemporary = isStorageTemporary();
  const keep = (): void => void showKeepSave(services);

  const stopListening = [saves.progress, saves.speedruns, saves.daily, saves.myLevels].map(
    (record) =>
      record.subscribe(() => {
        stopListening.forEach((stop) => stop());
        // A dialog would cut a stroke short, and a maker may never leave the editor.
        if (screens.current === 'editor') {
          if (isTemporary)
            notices.toast(SAVE_TEXT.keep.warning, { label: SAVE_TEXT.keep.button, run: keep });
          else return requestPersistence();
        }
        const stopWaiting = screens.changed.add(() => {
          if (!AT_REST.includes(screens.current ?? '')) return;
          stopWaiting();
          if (isTemporary) keep();
          else requestPersistence();
        });
      }),
  );
}
