import { PadReader } from './pad-reader.ts';

export interface Pad {
  /** Its slot and name, since another device may take a slot over. */
  readonly key: string;
  readonly name: string;
  /** It has repeated another pad's press, so it may be one device that a driver lists twice. */
  isDuplicate: boolean;
}

interface PadListener {
  press(control: string, pad: Pad): void;
  release(control: string, pad: Pad): void;
  /** Only of a pad that was used. */
  unplug(pad: Pad): void;
  playerOf(pad: Pad): number;
}

interface PluggedPad extends Pad {
  readonly reader: PadReader;
  held: readonly string[];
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

/** Pads can only be polled. This reports their changes as events, all of a player's pads acting as one. */
export class Gamepads {
  private pads = new Map<string, PluggedPad>();

  constructor(private readonly listener: PadListener) {}

  /** Polls for as long as the page lives: every frame while there is a pad. */
  watch(afterPoll: (nowMs: number) => void): void {
    const look = (): void => {
      if (this.pads.size > 0) return;
      this.poll();
      if (this.pads.size > 0) requestAnimationFrame(follow);
    };
    const follow = (nowMs: number): void => {
      this.poll();
      if (this.pads.size > 0) requestAnimationFrame(follow);
      afterPoll(nowMs);
    };
    addEventListener('gamepadconnected', look);
    setInterval(look, SEARCH_MS);
  }

  /** Reads the pads again just before a tick, so that a press does not wait a frame. */
  refresh(): void {
    if (this.pads.size > 0) this.poll();
  }

  private poll(): void {
    const before = this.pads;
    const readings = connectedPads().map((gamepad) => {
      const key = `${gamepad.index} ${gamepad.id}`;
      const pad = before.get(key) ?? {
        key,
        name: gamepad.id,
        isDuplicate: false,
        reader: new PadReader(gamepad),
        held: [],
      };
      return { pad, held: pad.reader.read(gamepad, performance.now()) };
    });
    this.pads = new Map(readings.map(({ pad }) => [pad.key, pad]));

    for (const { pad, held } of readings) this.update(pad, held);
    for (const pad of before.values()) {
      if (this.pads.has(pad.key)) continue;
      this.update(pad, []);
      if (pad.reader.isUsed) this.listener.unplug(pad);
    }
  }

  private update(pad: PluggedPad, held: readonly string[]): void {
    const { listener } = this;
    const before = pad.held;
    pad.held = held;
    for (const control of before) if (!held.includes(control)) listener.release(control, pad);
    for (const control of held.filter((each) => !before.includes(each))) {
      const twin = [...this.pads.values()].find(
        (other) =>
          other !== pad &&
          other.held.includes(control) &&
          listener.playerOf(other) === listener.playerOf(pad),
      );
      if (twin) pad.isDuplicate = twin.isDuplicate = true;
      else listener.press(control, pad);
    }
  }
}
