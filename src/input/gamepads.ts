import { PadReader } from './pad-reader.ts';

interface PadListener {
  press(control: string, padName: string): void;
  release(control: string): void;
  /** Only of a pad that was used. */
  unplug(): void;
}

/** Not every browser announces a pad to a frame, so look for one now and then. */
const SEARCH_MS = 500;

function connectedPads(): Gamepad[] {
  try {
    return Array.from(navigator.getGamepads()).filter((pad): pad is Gamepad => !!pad?.connected);
  } catch {
    return []; // The browser, or the page around the frame, does not allow pads.
  }
}

/** Pads can only be polled. This reports their changes as events, all pads acting as one. */
export class Gamepads {
  /** Each control that is held, and the pad that holds it. */
  private held = new Map<string, Gamepad>();
  /** By slot and name, since another device may take a slot over. */
  private readers = new Map<string, PadReader>();

  constructor(private readonly listener: PadListener) {}

  /** Polls for as long as the page lives: every frame while there is a pad. */
  watch(afterPoll: (nowMs: number) => void): void {
    const look = (): void => {
      if (this.readers.size > 0) return;
      this.poll();
      if (this.readers.size > 0) requestAnimationFrame(follow);
    };
    const follow = (nowMs: number): void => {
      this.poll();
      if (this.readers.size > 0) requestAnimationFrame(follow);
      afterPoll(nowMs);
    };
    addEventListener('gamepadconnected', look);
    setInterval(look, SEARCH_MS);
  }

  /** Reads the pads again just before a tick, so that a press does not wait a frame. */
  refresh(): void {
    if (this.readers.size > 0) this.poll();
  }

  private poll(): void {
    const { held: before, readers } = this;
    this.held = new Map();
    this.readers = new Map();
    for (const pad of connectedPads()) {
      const key = `${pad.index} ${pad.id}`;
      const reader = readers.get(key) ?? new PadReader(pad);
      this.readers.set(key, reader);
      for (const control of reader.read(pad, performance.now())) this.held.set(control, pad);
    }

    for (const control of before.keys()) {
      if (!this.held.has(control)) this.listener.release(control);
    }
    for (const [control, pad] of this.held) {
      if (!before.has(control)) this.listener.press(control, pad.id);
    }
    const isUnplugged = [...readers].some(([key, { isUsed }]) => isUsed && !this.readers.has(key));
    if (isUnplugged) this.listener.unplug();
  }
}
