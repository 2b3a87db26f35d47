import { clamp } from '../physics/math.ts';
import { controlsIn, focusFirst, topDialog } from './focus.ts';
import type { Direction, MenuAction } from './menu-action.ts';
import { nearest } from './nearest.ts';
import { reveal } from './reveal.ts';

const KEY_ACTIONS: Readonly<Record<string, MenuAction>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  Escape: 'back',
};

/** In CSS pixels. */
const SCROLL_STEP = 60;

const activeScope = (): Element => topDialog() ?? document.body;

/** A field is reached by its whole row, or a switch at the far end would be stepped over. */
const reachOf = (control: Element): DOMRect =>
  (control.matches('button')
    ? control
    : (control.closest('.field') ?? control)
  ).getBoundingClientRect();

function moveFocus(from: HTMLElement, direction: Direction): void {
  // In a `data-row`, up and down lead out of the row however its controls are scattered.
  const row = direction === 'up' || direction === 'down' ? from.closest('[data-row]') : undefined;
  const others = controlsIn(activeScope()).filter((each) => each !== from && !row?.contains(each));
  const wrapped = { down: others[0], up: others.at(-1), left: undefined, right: undefined };
  const next = others[nearest(reachOf(from), others.map(reachOf), direction)] ?? wrapped[direction];
  if (!next) return;
  next.focus({ preventScroll: true });
  reveal(next);
}

/** Left and right change a slider or a list, and say whether they did. */
function adjust(control: HTMLElement, direction: Direction): boolean {
  if (direction === 'up' || direction === 'down') return false;
  const step = direction === 'right' ? 1 : -1;
  if (control instanceof HTMLInputElement && control.type === 'range') {
    control.stepUp(step * Number(control.dataset.stride ?? 1));
  } else if (control instanceof HTMLSelectElement) {
    control.selectedIndex = clamp(control.selectedIndex + step, 0, control.length - 1);
  } else {
    return false;
  }
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  return true;
}

/** Up and down scroll a focused block of text until it ends, and say whether they did. */
function scroll(control: HTMLElement, direction: Direction): boolean {
  if (direction === 'left' || direction === 'right') return false;
  const before = control.scrollTop;
  if (control.matches('div'))
    control.scrollTop += direction === 'down' ? SCROLL_STEP : -SCROLL_STEP;
  return control.scrollTop !== before;
}

/** Does to the menu on screen what a key or a pad's button asks. `back` leaves the screen. */
export function navigateMenu(action: MenuAction, back: () => void): void {
  // A pad's moves do not count as keyboard use, so `:focus-visible` alone would show nothing.
  document.documentElement.dataset.focusRing = '';
  const focused = document.activeElement;
  if (action === 'back') {
    const dialog = topDialog();
    if (dialog) dialog.dispatchEvent(new Event('cancel', { cancelable: true }));
    else back();
  } else if (!(focused instanceof HTMLElement) || !controlsIn(activeScope()).includes(focused)) {
    focusFirst(activeScope());
  } else if (action === 'confirm') {
    focused.click();
  } else if (!adjust(focused, action) && !scroll(focused, action)) {
    moveFocus(focused, action);
  }
}

function isLeftToControl(event: KeyboardEvent, action: MenuAction): boolean {
  const { target } = event;
  if (!(target instanceof HTMLElement)) return false;
  const owner = target === document.body ? target.querySelector('[data-own-keys]') : target;
  if (!topDialog() && owner?.closest('[data-own-keys]')) return true;
  if (action === 'back') return false;
  if (target.matches('textarea:read-write')) return true;
  return target.matches('input[type=text]') && (action === 'left' || action === 'right');
}

/** Hears the keys that mean something to a menu, unless the focused control needs them. */
export function listenToMenuKeys(act: (action: MenuAction) => void): void {
  document.addEventListener('pointerdown', () => delete document.documentElement.dataset.focusRing);
  document.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const isToggle = event.target instanceof HTMLElement && event.target.matches('[type=checkbox]');
    const action = isToggle && event.key === 'Enter' ? 'confirm' : KEY_ACTIONS[event.key];
    // A jump still held from the game must not press the button that has just appeared.
    const isHeldOver = event.repeat && (event.key === ' ' || event.key === 'Enter');
    if (isHeldOver && event.target instanceof HTMLButtonElement) event.preventDefault();
    if (!action || isLeftToControl(event, action)) return;
    event.preventDefault();
    if (!(event.repeat && action === 'back')) act(action);
  });
}
