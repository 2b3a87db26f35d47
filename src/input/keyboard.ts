import { isTextField } from './host-page.ts';

interface KeyListener {
  /** Returns true to take the key: then nothing else on the page hears of it. */
  press(control: string, event: KeyboardEvent): boolean;
  /** A key that was released as a precaution repeats. Returns true to count it as held again. */
  stillHeld(control: string): boolean;
  release(control: string): void;
  /** Ctrl, Alt or Cmd is down, so the key is the browser's. */
  shortcut(): void;
}

/** After any of these the browser may keep key releases to itself, with or without a `blur`. */
const INTERRUPTIONS = ['blur', 'contextmenu', 'dragstart', 'fullscreenchange', 'compositionstart'];

/** Alt and F10 focus Firefox's menu bar, and macOS reports no release while Cmd is down. */
const INTERRUPTING_KEY = /^(Alt|Meta|OS|ContextMenu|F\d)/;

/** Keys are named by where they are, not by what they type. The two shift keys are one. */
const controlOf = ({ code }: KeyboardEvent): string => code.replace(/^Shift.+/, 'Shift');

const isShortcut = (event: KeyboardEvent): boolean =>
  event.ctrlKey || event.metaKey || event.altKey;

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Reports keys, and releases them all whenever a release could go unheard. */
export class Keyboard {
  private readonly held = new Set<string>();
  /**
   * A taken key stays taken until it is let go. Otherwise a jump held across the finish line
   * would press the first button of the victory screen.
   */
  private readonly taken = new Set<string>();

  constructor(private readonly listener: KeyListener) {}

  watch(page: Window): void {
    const capture = { capture: true };
    page.addEventListener('keydown', (event) => this.down(event), capture);
    page.addEventListener('keyup', (event) => this.up(event), capture);
    for (const type of INTERRUPTIONS) page.addEventListener(type, () => this.releaseAll());
    // A click can open a list or a picker, and Firefox's Shift+right-click sends no `contextmenu`.
    page.addEventListener(
      'pointerdown',
      ({ pointerType }) => pointerType === 'mouse' && this.releaseAll(),
      capture,
    );
  }

  releaseAll(): void {
    for (const control of this.held) this.listener.release(control);
    this.held.clear();
  }

  private down(event: KeyboardEvent): void {
    if (isShortcut(event) || INTERRUPTING_KEY.test(event.code)) this.releaseAll();
    if (isShortcut(event)) return this.listener.shortcut();
    if (!event.code || isTextField(event.target)) return;

    const control = controlOf(event);
    if (!event.repeat) {
      this.held.add(control);
      this.taken.delete(control);
      if (this.listener.press(control, event)) this.taken.add(control);
    } else if (!this.held.has(control) && this.listener.stillHeld(control)) {
      this.held.add(control);
    }
    if (this.taken.has(control)) swallow(event);
  }

  private up(event: KeyboardEvent): void {
    if (!event.code) return;
    const control = controlOf(event);
    this.held.delete(control);
    this.listener.release(control);
    if (this.taken.delete(control)) swallow(event);
  }
}
