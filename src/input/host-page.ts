// In a frame on another page, the game keeps the focus and stops its keys from scrolling that page.

const NOT_TEXT = ['button', 'checkbox', 'color', 'file', 'radio', 'range', 'submit'];

/** How each key would scroll, as [across, down]. */
const SCROLLS: Record<string, readonly [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  PageUp: [0, -1],
  PageDown: [0, 1],
  Home: [0, -1],
  End: [0, 1],
  ' ': [0, 1],
};
const USES_SPACE = 'button, summary, select, input:not([type=range])';
const USES_ARROWS = 'select, input[type=range], input[type=radio]';

type TextInputElement = HTMLInputElement | HTMLTextAreaElement;

export function isTextField(target: EventTarget | null): target is TextInputElement {
  if (target instanceof HTMLInputElement) return !NOT_TEXT.includes(target.type);
  return target instanceof HTMLTextAreaElement;
}

/** Whether the element, or a panel around it, has room to scroll that way. */
function canScroll(element: Element | null, across: number, down: number): boolean {
  if (!element || element === document.body) return false;
  const { overflowX, overflowY } = getComputedStyle(element);
  const [overflow, position, end] = across
    ? [overflowX, element.scrollLeft, element.scrollWidth - element.clientWidth]
    : [overflowY, element.scrollTop, element.scrollHeight - element.clientHeight];
  const room = across + down < 0 ? position : end - position;
  const scrolls = overflow === 'auto' || overflow === 'scroll';
  return (scrolls && room >= 1) || canScroll(element.parentElement, across, down);
}

/** A caret that can go no further hands its key on, and the Page keys scroll even as they move it. */
function editsText(field: TextInputElement, key: string, forwards: boolean): boolean {
  if (field.readOnly || key.startsWith('Page')) return false;
  const limit = forwards ? field.value.length : 0;
  return key === ' ' || field.selectionStart !== limit || field.selectionEnd !== limit;
}

/** A key that nothing in the frame has a use for is passed on to the page outside, and scrolls it. */
function wouldScrollHost({ key, target, altKey, metaKey, isComposing }: KeyboardEvent): boolean {
  const scroll = SCROLLS[key];
  if (!scroll || altKey || metaKey || isComposing || !(target instanceof Element)) return false;
  const [across, down] = scroll;
  const isUsed = isTextField(target)
    ? editsText(target, key, across + down > 0)
    : target.matches(key === ' ' ? USES_SPACE : USES_ARROWS);
  return !isUsed && !canScroll(target, across, down);
}

export function isolateFromHostPage(): void {
  addEventListener('keydown', (event) => {
    if (wouldScrollHost(event)) event.preventDefault();
  });

  // The host's own fullscreen button keeps the focus, and all the frame sees is a new width. A new
  // height alone may be a phone's keyboard, opening for a field of the host's.
  let width = innerWidth;
  addEventListener('resize', () => {
    if (innerWidth !== width) focus();
    width = innerWidth;
  });
  document.addEventListener('fullscreenchange', () => focus());
  addEventListener('pointerdown', () => focus(), { capture: true });

  // A finger resting on a button is not asking for a menu.
  addEventListener('contextmenu', (event) => {
    const byFinger = 'pointerType' in event && event.pointerType === 'touch';
    if (byFinger && !isTextField(event.target)) event.preventDefault();
  });
}
