import { isTextField } from '../input/host-page.ts';
import { topDialog } from '../ui/focus.ts';
import { COMMANDS } from './commands.ts';
import type { Editor } from './editor.ts';

/** Such as `Ctrl+Shift+Z`. Shift is left out where it is how the character is typed, as for `?`. */
function chordOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const name = key.length === 1 ? key.toUpperCase() : key;
  const ctrl = ctrlKey || metaKey ? 'Ctrl+' : '';
  const shift = shiftKey && /^[A-Z]/.test(name) ? 'Shift+' : '';
  return ctrl + shift + name;
}

const isTyping = ({ target }: KeyboardEvent): boolean =>
  isTextField(target) || target instanceof HTMLSelectElement;

/** Returns the function that stops listening. */
export function listenToShortcuts(editor: Editor): () => void {
  const onKey = (event: KeyboardEvent): void => {
    if (event.altKey || isTyping(event) || topDialog()) return;
    const chord = chordOf(event);
    const command = Object.values(COMMANDS).find(({ keys }) => keys.includes(chord));
    if (!command || command.isPossible?.(editor) === false) return;
    event.preventDefault();
    // The key that ended a test play, still held, must not start another.
    if (event.repeat && /^(Shift\+)?[A-Z]$/.test(chord)) return;
    command.run(editor);
  };
  document.addEventListener('keydown', onKey);
  return () => document.removeEventListener('keydown', onKey);
}
