import { isTextField } from './host-page.ts';

interface KeyListener {
  /** Returns true to take the key: then nothing else on the page hears of it. */
  press(control: string, event: KeyboardEvent): boolean;
  release(control: string): void;
}

/** Keys are named by where they are, not by what they type. The two shift keys are one. */
const controlOf = ({ code }: KeyboardEvent): string => code.replace(/^Shift.+/, 'Shift');

const isShortcut = (event: KeyboardEvent): boolean =>
  event.ctrlKey || event.metaKey || event.altKey;

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function watchKeyboard(listener: KeyListener): void {
  // A taken key stays taken until it is let go. Otherwise a jump held across the finish line
  // would press the first button of the victory screen.
  const taken = new Set<string>();

  const onDown = (event: KeyboardEvent): void => {
    if (!event.code || isShortcut(event) || isTextField(event.target)) return;
    const control = controlOf(event);
    if (!event.repeat) taken.delete(control);
    if (listener.press(control, event)) taken.add(control);
    if (taken.has(control)) swallow(event);
  };
  const onUp = (event: KeyboardEvent): void => {
    if (!event.code) return;
    const control = controlOf(event);
    listener.release(control);
    if (taken.delete(control)) swallow(event);
  };
  addEventListener('keydown', onDown, { capture: true });
  addEventListener('keyup', onUp, { capture: true });
}
