// A frame and a tab of one origin have separate storage, but the tab can call into its opener.
// Browsers allow that to the same origin only, so no other site can plant or read a save this way.
import { SAVE_TEXT } from '../../text/saves.ts';
import { explainRefusal } from '../refusals.ts';
import type { Uses } from '../services.ts';

const HASH = '#save-in-opener';

interface Opener {
  exportPennantSave?(): Promise<string>;
}

/** Returns false if the browser blocked the tab. */
export function openInOwnTab({ saves }: Uses<'saves'>): boolean {
  (window as Opener).exportPennantSave = () => saves.exportWithArt();
  return open(location.pathname + location.search + HASH, '_blank') !== null;
}

function saveInOpener(): Promise<string> | undefined {
  try {
    return (opener as Opener | null)?.exportPennantSave?.();
  } catch {
    return undefined; // It is of another origin.
  }
}

/** In a tab that `openInOwnTab` opened, adds the frame's save to the tab's. */
export function receiveSave(services: Uses<'saves' | 'notices' | 'audio'>): void {
  if (location.hash !== HASH) return;
  history.replaceState(null, '', location.pathname + location.search);
  const { saves, notices } = services;
  const text = saveInOpener();
  if (text === undefined) return notices.error(SAVE_TEXT.keep.title, SAVE_TEXT.keep.notReceived);
  void explainRefusal(services, async () => {
    // On a return visit the frame has the defaults, which must not replace the player's choices.
    saves.importText(await text, { keepSettings: true });
    notices.toast(SAVE_TEXT.keep.received);
  });
}
