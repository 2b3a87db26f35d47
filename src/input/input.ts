// Routes the presses of every device. A press goes to the first of these that wants it: the rebinding prompt,
// a second player's joining, the game, the menus.
import { joinButtons } from '../game/buttons.ts';
import type { PlayerCount } from '../level/level.ts';
import { INPUT_TEXT } from '../text/input.ts';
import { topDialog } from '../ui/focus.ts';
import type { MenuAction } from '../ui/menu-action.ts';
import { Listeners } from '../util/listeners.ts';
import { buttonsForActions } from './action-buttons.ts';
import {
  actionsOf,
  type Action,
  type Bindings,
  type BoundDevice,
  type Scheme,
} from './bindings.ts';
import { ButtonLatch, DIRECTIONS } from './button-latch.ts';
import { onFullscreenExit } from './fullscreen.ts';
import { Gamepads, type Pad } from './gamepads.ts';
import { isolateFromHostPage } from './host-page.ts';
import { askForLayout, KeyLayout } from './key-layout.ts';
import { Keyboard } from './keyboard.ts';
import { padLabel } from './pad-labels.ts';
import { PadMenu } from './pad-menu.ts';
import { Seats, type Invitation } from './seats.ts';

export type Device = BoundDevice | 'touch';

/** What a running game does besides taking buttons. */
interface ActiveGame {
  pause(): void;
  /** The focus is lost, the tab is hidden, fullscreen ends or a pad is unplugged. */
  interrupt?(): void;
  restart?(): void;
  switchHero?(): void;
}

interface Capture {
  device: BoundDevice;
  /** Esc or another device gives `undefined`. */
  done(control: string | undefined): void;
  /** Ctrl, Alt or Cmd was pressed, which cannot be bound. The capture goes on. */
  refuse(): void;
}

const sourceOf = (control: string, pad: Pad | undefined): string =>
  pad ? `${pad.key} ${control}` : control;

/** One for the page, and lives as long as the page does. */
export class Input {
  /** The one that player one used last. */
  device: Device = matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard';

  private readonly latches = [new ButtonLatch(), new ButtonLatch()] as const;
  private readonly seats = new Seats();
  private readonly layout = new KeyLayout();
  private readonly changed = new Listeners();
  private readonly menus = new Listeners<[MenuAction]>();
  private readonly padMenu = new PadMenu((action) => this.menus.call(action));
  private readonly pads = new Gamepads({
    press: (control, pad) => this.pressPad(control, pad),
    release: (control, pad) => this.release(control, pad),
    unplug: (pad) => this.unplug(pad),
    playerOf: (pad) => this.seats.playerOfPad(pad),
  });
  private readonly keyboard = new Keyboard({
    press: (control, event) => this.pressKey(control, event),
    stillHeld: (control) => this.holdDirections(control),
    release: (control) => this.release(control),
    shortcut: () => this.capturing?.device === 'keyboard' && this.capturing.refuse(),
  });
  private padName = '';
  private invitation: (() => Invitation | undefined) | undefined;
  private game: ActiveGame | undefined;
  private capturing: Capture | undefined;

  constructor(private readonly settings: { readonly value: { bindings: Bindings } }) {
    isolateFromHostPage();
    this.keyboard.watch(window);
    this.pads.watch((nowMs) => this.padMenu.repeat(nowMs));
    addEventListener('pointerdown', (event) => this.point(event), { capture: true });
    addEventListener('blur', () => this.loseFocus());
    document.addEventListener('visibilitychange', () => document.hidden && this.loseFocus());
    // The browser keeps the Esc that ends fullscreen to itself.
    onFullscreenExit(() => this.loseFocus());
    // Its menus take the keyboard without taking the focus. Firefox's menu bar opens as Alt lifts.
    addEventListener('contextmenu', (event) => {
      if (!event.defaultPrevented && this.device !== 'touch') this.loseFocus();
    });
    addEventListener(
      'keyup',
      (event) => event.key === 'Alt' && this.game && event.preventDefault(),
    );
    void askForLayout().then((keys) => {
      keys.forEach((typed, code) => this.layout.learn(code, typed));
      this.changed.call();
    });
  }

  get players(): PlayerCount {
    return this.seats.partner ? 2 : 1;
  }

  /** Those in use: player one's for the keyboard and for pads, and then player two's. */
  get schemes(): [keyboard: Scheme, ...others: Scheme[]] {
    const { partner } = this.seats;
    if (partner === 'keyboard') return ['leftKeys', 'gamepad', 'rightKeys'];
    return partner ? ['keyboard', 'gamepad', 'partnerGamepad'] : ['keyboard', 'gamepad'];
  }

  /** Lets player two join or leave by pressing jump, whenever `invitation` says so. Returns a cancel. */
  invite(invitation: () => Invitation | undefined): () => void {
    this.invitation = invitation;
    return () => {
      if (this.invitation === invitation) this.invitation = undefined;
    };
  }

  dismissPartner(): void {
    this.seats.seat(undefined);
    this.reseat();
  }

  /** Hands the devices to a game, until the returned function is called. */
  play(game: ActiveGame): () => void {
    this.game = game;
    for (const latch of this.latches) latch.keepDirections();
    return () => {
      if (this.game === game) this.game = undefined;
    };
  }

  /** Forgets which keys are down. One that really is, and repeats, counts again. */
  releaseKeys(): void {
    this.keyboard.releaseAll();
  }

  /** The buttons for one tick, a byte for each player. */
  sample(): number {
    this.pads.refresh();
    return joinButtons(this.latches.map((latch) => latch.sample()));
  }

  /** Says what one finger holds from now on. */
  touch(finger: number, actions: readonly Action[]): void {
    this.latches[0].hold(`finger-${finger}`, buttonsForActions(actions));
    if (actions.includes('switch')) this.game?.switchHero?.();
  }

  /** Pads only: a keyboard drives the menus through the DOM. */
  onMenu(listener: (action: MenuAction) => void): () => void {
    return this.menus.add(listener);
  }

  /** Hears when a device in use, a label or the number of players has changed. */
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

  /** What a player is to press for an action, on the device that it uses. */
  label(action: Action, player = 0): string {
    const { partner } = this.seats;
    const pad = player === 1 && typeof partner === 'object' ? partner : undefined;
    const device = player === 0 ? this.device : pad ? 'gamepad' : 'keyboard';
    if (device === 'touch') return INPUT_TEXT.touch[action];
    const controls = this.settings.value.bindings[this.seats.schemeOf(player, device)][action];
    const control = controls.find((each) => this.layout.isSure(each)) ?? controls[0] ?? '';
    return pad ? padLabel(control, pad.name) : this.controlLabel(device, control);
  }

  controlLabel(device: BoundDevice, control: string): string {
    if (device === 'gamepad') return padLabel(control, this.padName);
    const cap = this.layout.label(control);
    return INPUT_TEXT.keys[cap] ?? cap;
  }

  private pressKey(control: string, event: KeyboardEvent): boolean {
    if (!event.shiftKey && this.layout.learn(control, event.key)) this.changed.call();
    return this.answersInvitation(control) || this.press(control);
  }

  private pressPad(control: string, pad: Pad): void {
    if (this.answersInvitation(control, pad)) return;
    if (this.seats.playerOfPad(pad) === 0) {
      const isNew = pad.name !== this.padName;
      this.seats.ownPad = pad;
      this.padName = pad.name;
      if (isNew) this.changed.call();
    }
    if (!this.press(control, pad) && (!this.game || topDialog())) this.padMenu.press(control);
  }

  private answersInvitation(control: string, pad?: Pad): boolean {
    const invitation = !this.capturing && this.invitation?.();
    if (!invitation) return false;
    const { bindings } = this.settings.value;
    const answers = pad
      ? this.seats.answerPad(bindings, control, pad, invitation, this.device === 'gamepad')
      : this.seats.answerKey(bindings, control, invitation);
    if (answers) this.reseat();
    return answers;
  }

  private reseat(): void {
    for (const latch of this.latches) latch.releaseAll();
    this.changed.call();
  }

  private unplug(pad: Pad): void {
    this.seats.unplug(pad);
    this.changed.call();
    this.game?.interrupt?.();
  }

  /** Whose a key or a pad's control is, and what it does. */
  private meaningOf(control: string, pad?: Pad): { seat: number; actions: Action[] } {
    const { bindings } = this.settings.value;
    const seat = pad ? this.seats.playerOfPad(pad) : this.seats.playerOfKey(bindings, control);
    const scheme = this.seats.schemeOf(seat, pad ? 'gamepad' : 'keyboard');
    return {
      seat,
      actions: control === 'Escape' ? ['pause'] : actionsOf(bindings, scheme, control),
    };
  }

  /** Returns whether the press was used. */
  private press(control: string, pad?: Pad): boolean {
    const device = pad ? 'gamepad' : 'keyboard';
    const { seat, actions } = this.meaningOf(control, pad);
    if (seat === 0) this.use(device);
    const { capturing, game } = this;
    if (capturing) {
      this.capturing = undefined;
      capturing.done(device === capturing.device && control !== 'Escape' ? control : undefined);
      return true;
    }
    this.latches[seat]?.hold(sourceOf(control, pad), buttonsForActions(actions));
    if (!game || topDialog()) return false;
    if (actions.includes('pause')) game.pause();
    else if (actions.includes('restart')) game.restart?.();
    else if (actions.includes('switch')) game.switchHero?.();
    return actions.length > 0;
  }

  /** A jump or a dash needs a new press. While paused, the browser's menu may be about to open. */
  private holdDirections(key: string): boolean {
    if (!this.game) return false;
    const { seat, actions } = this.meaningOf(key);
    this.latches[seat]?.hold(key, buttonsForActions(actions) & DIRECTIONS);
    return true;
  }

  private release(control: string, pad?: Pad): void {
    for (const latch of this.latches) latch.hold(sourceOf(control, pad), 0);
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
  private loseFocus(): void {
    this.releaseKeys();
    for (const latch of this.latches) latch.releaseAll();
    this.game?.interrupt?.();
  }
}
