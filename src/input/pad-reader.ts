import { directionsOf } from './stick.ts';

/** An axis this near the centre for this long rests there, wherever it was first seen. */
const CENTRE = 0.15;
const SETTLE_MS = 250;

type PadState = Pick<Gamepad, 'axes' | 'buttons' | 'mapping'>;

/** One axis. From its rest to the centre is all neutral, so letting go never steers. */
class PadAxis {
  private offCentreAtMs: number;

  constructor(
    private rest: number,
    nowMs: number,
  ) {
    this.offCentreAtMs = nowMs;
  }

  read(value: number, nowMs: number): number {
    if (Math.abs(value) > CENTRE) this.offCentreAtMs = nowMs;
    else if (nowMs - this.offCentreAtMs >= SETTLE_MS) this.rest = 0;
    return (
      Math.max(0, value - Math.max(this.rest, 0)) + Math.min(0, value - Math.min(this.rest, 0))
    );
  }
}

const pressedOn = ({ buttons }: PadState): string[] =>
  buttons.flatMap(({ pressed }, index) => (pressed ? `b${index}` : []));

/**
 * Reads one device. Browsers also list pedals, throttles, and some mice and lamps as gamepads, with
 * axes that rest anywhere and buttons that are always down. So only a change counts.
 */
export class PadReader {
  /** Whether it has ever held a control. */
  isUsed = false;
  private stick: [PadAxis, PadAxis] | undefined;
  private stuck: string[];

  constructor(pad: PadState) {
    // A browser lists a pad at its first press, which counts if the pad is of a kind it knows.
    this.stuck = pad.mapping === '' ? pressedOn(pad) : [];
  }

  /** The controls that are held. */
  read(pad: PadState, nowMs: number): string[] {
    const pressed = pressedOn(pad);
    this.stuck = this.stuck.filter((control) => pressed.includes(control));
    const held = pressed.filter((control) => !this.stuck.includes(control));

    const [x = 0, y = 0] = pad.axes;
    // Until an unknown device sends its first report, a browser gives 0 for every axis.
    const hasReported = pad.mapping !== '' || pressed.length > 0 || pad.axes.some(Boolean);
    if (hasReported) this.stick ??= [new PadAxis(x, nowMs), new PadAxis(y, nowMs)];
    if (this.stick) {
      const directions = directionsOf(this.stick[0].read(x, nowMs), this.stick[1].read(y, nowMs));
      held.push(...directions.map((direction) => `stick-${direction}`));
    }
    this.isUsed ||= held.length > 0;
    return held;
  }
}
