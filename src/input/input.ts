// Where the devices meet. A press goes to the first of these that wants it: the rebinding prompt,
// the game, the menus.
import type { Buttons } from '../game/buttons.ts';
import { INPUT_TEXT } from '../text/input.ts';
import { topDialog } from '../ui/focus.ts';
import type { MenuAction } from '../ui/menu-action.ts';
import { Listeners } from '../util/listeners.ts';
import { buttonsOf } from './action-buttons.ts';
import { actionsOf, type Action, type Bindings, type BoundDevice } from './bindings.ts';
import { ButtonLatch, DIRECTIONS } from './button-latch.ts';
import { onFullscreenExit } from './fullscreen.ts';
import { Gamepads } from './gamepads.ts';
import { mindHostPage } from './host-page.ts';
import { askForLayout, KeyLayout } from './key-layout.ts';
import { Keyboard } from './keyboard.ts';
import { padLabel } from './pad-labels.ts';
import { PadMenu } from './pad-menu.ts';

export type Device = BoundDevice | 'touch';

/** What a running game does besides taking buttons. */
interface Player {
  /** Also called when the focus is lost, the tab is hidden, fullscreen ends or a pad is unplugged. */
  pause(): void;
  restart(): void;
}

interface Capture {
  device: BoundDevice;
  /** Esc or another device gives `undefined`. */
  done(control: string | undefined): void;
  /** Ctrl, Alt or Cmd was pressed, which cannot be bound. The capture goes on. */
  refuse(): void;
}

/** One for the page, and lives as long as the page does. */
export class Input {
  /** The one that was used last. */
  device: Device = matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard';

  private readonly latch = new ButtonLatch();
  private readonly layout = new KeyLayout();
  private readonly changed = new Listeners();
  private readonly menus = new Listeners<[MenuAction]>();
  private readonly padMenu = new PadMenu((action) => this.menus.call(action));
  private readonly pads = new Gamepads({
    press: (control, padName) => this.pressPad(control, padName),
    release: (control) => this.release(control),
    unplug: () => this.player?.pause(),
  });
  private readonly keyboard = new Keyboard({
    press: (control, event) => this.pressKey(control, event),
    stillHeld: (control) => this.holdDirections(control),
    release: (control) => this.release(control),
    shortcut: () => this.capturing?.device === 'keyboard' && this.capturing.refuse(),
  });
  private padName = '';
  private player: Player | undefined;
  private capturing: Capture | undefined;

  constructor(private readonly settings: { readonly value: { bindings: Bindings } }) {
    mindHostPage();
    this.keyboard.watch(window);
    this.pads.watch((nowMs) => this.padMenu.repeat(nowMs));
    addEventListener('pointerdown', (event) => this.point(event), { capture: true });
    addEventListener('blur', () => this.leave());
    document.addEventListener('visibilitychange', () => document.hidden && this.leave());
    // The browser keeps the Esc that ends fullscreen to itself.
    onFullscreenExit(() => this.leave());
    // Its menus take the keyboard without taking the focus. Firefox's menu bar opens as Alt lifts.
    addEventListener('contextmenu', (event) => {
      if (!event.defaultPrevented && this.device !== 'touch') this.leave();
    });
    addEventListener(
      'keyup',
      (event) => event.key === 'Alt' && this.player && event.preventDefault(),
    );
    void askForLayout().then((keys) => {
      keys.forEach((typed, code) => this.layout.learn(code, typed));
      this.changed.call();
    });
  }

  /** Hands the devices to a game, until the returned function is called. */
  play(player: Player): () => void {
    this.player = player;
    this.latch.keepDirections();
    return () => {
      if (this.player === player) this.player = undefined;
    };
  }

  /** Forgets which keys are down. One that really is, and repeats, counts again. */
  releaseKeys(): void {
    this.keyboard.releaseAll();
  }

  /** The buttons for one tick. */
  sample(): Buttons {
    this.pads.refresh();
    return this.latch.sample();
  }

  /** Says what one finger holds from now on. */
  touch(finger: number, actions: readonly Action[]): void {
    this.latch.hold(`finger-${finger}`, buttonsOf(actions));
  }

  /** Pads only: a keyboard drives the menus through the DOM. */
  onMenu(listener: (action: MenuAction) => void): () => void {
    return this.menus.add(listener);
  }

  /** Hears when the device in use, or a label, has changed. */
  subscribe(listener: () => void): () => void {
    return this.changed.add(listener);
  }

  /** Takes the next press on a device. Returns a cancel. */
  capture(capture: Capture): () => void {
    this.capturing = capture;
    return () => {
      if (this.capturing === capture) this.capturing = undefined;
    };
  }

  /** What to press for an action, on the device in use. */
  label(action: Action): string {
    if (this.device === 'touch') return INPUT_TEXT.touch[action];
    const controls = this.settings.value.bindings[this.device][action];
    const control = controls.find((each) => this.layout.isSure(each)) ?? controls[0] ?? '';
    return this.controlLabel(this.device, control);
  }

  controlLabel(device: BoundDevice, control: string): string {
    return device === 'keyboard' ? this.layout.label(control) : padLabel(control, this.padName);
  }

  private pressKey(control: string, event: KeyboardEvent): boolean {
    if (!event.shiftKey && this.layout.learn(control, event.key)) this.changed.call();
    return this.press('keyboard', control);
  }

  private pressPad(control: string, padName: string): void {
    if (padName !== this.padName) {
      this.padName = padName;
      this.changed.call();
    }
    if (!this.press('gamepad', control) && (!this.player || topDialog())) {
      this.padMenu.press(control);
    }
  }

  /** Returns whether the press was used. */
  private press(device: BoundDevice, control: string): boolean {
    this.use(device);
    const { capturing, player } = this;
    if (capturing) {
      this.capturing = undefined;
      capturing.done(device === capturing.device && control !== 'Escape' ? control : undefined);
      return true;
    }
    const actions: Action[] =
      control === 'Escape' ? ['pause'] : actionsOf(this.settings.value.bindings, device, control);
    this.latch.hold(control, buttonsOf(actions));
    if (!player || topDialog()) return false;
    if (actions.includes('pause')) player.pause();
    else if (actions.includes('restart')) player.restart();
    return actions.length > 0;
  }

  /** A jump or a dash needs a new press. While paused, the browser's menu may be about to open. */
  private holdDirections(key: string): boolean {
    if (!this.player) return false;
    const actions = actionsOf(this.settings.value.bindings, 'keyboard', key);
    this.latch.hold(key, buttonsOf(actions) & DIRECTIONS);
    return true;
  }

  private release(control: string): void {
    this.latch.hold(control, 0);
    this.padMenu.release(control);
  }

  private point({ pointerType }: PointerEvent): void {
    this.use(pointerType === 'mouse' ? 'keyboard' : 'touch');
  }

  private use(device: Device): void {
    if (device === this.device) return;
    this.device = device;
    this.changed.call();
  }

  /** The page will not hear of keys that are let go while it is away. */
  private leave(): void {
    this.releaseKeys();
    this.latch.releaseAll();
    this.player?.pause();
  }
}
