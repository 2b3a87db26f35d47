import { directionsOf } from './stick.ts';

interface PadListener {
  press(control: string, padName: string): void;
  release(control: string): void;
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

/** Each control that is held, and the pad that holds it. */
function controlsHeldOn(pads: Gamepad[]): Map<string, Gamepad> {
  const held = new Map<string, Gamepad>();
  for (const pad of pads) {
    pad.buttons.forEach((button, index) => button.pressed && held.set(`b${index}`, pad));
    const directions = directionsOf(pad.axes[0] ?? 0, pad.axes[1] ?? 0);
    for (const direction of directions) held.set(`stick-${direction}`, pad);
  }
  return held;
}

/** Pads can only be polled. This reports their changes as events, all pads acting as one. */
export class Gamepads {
  private held = new Map<string, Gamepad>();
  private count = 0;

  constructor(private readonly listener: PadListener) {}

  /** Polls for as long as the page lives: every frame while there is a pad. */
  watch(afterPoll: (nowMs: number) => void): void {
    const look = (): void => {
      if (this.count > 0) return;
      this.poll();
      if (this.count > 0) requestAnimationFrame(follow);
    };
    const follow = (nowMs: number): void => {
      this.poll();
      if (this.count > 0) requestAnimationFrame(follow);
      afterPoll(nowMs);
    };
    addEventListener('gamepadconnected', look);
    setInterval(look, SEARCH_MS);
  }

  /** Reads the pads again just before a tick, so that a press does not wait a frame. */
  refresh(): void {
    if (this.count > 0) this.report(connectedPads());
  }

  private poll(): void {
    const pads = connectedPads();
    const unplugged = pads.length < this.count;
    this.count = pads.length;
    this.report(pads);
    if (unplugged) this.listener.unplug();
  }

  private report(pads: Gamepad[]): void {
    const before = this.held;
    this.held = controlsHeldOn(pads);
    for (const control of before.keys()) {
      if (!this.held.has(control)) this.listener.release(control);
    }
    for (const [control, pad] of this.held) {
      if (!before.has(control)) this.listener.press(control, pad.id);
    }
  }
}
