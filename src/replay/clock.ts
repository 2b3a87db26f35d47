import { TICKS_PER_SECOND } from '../physics/time.ts';

const TICK_MS = 1000 / TICKS_PER_SECOND;
/** After a stall the game goes on from where it was, rather than racing to catch up. */
const LONGEST_FRAME_MS = 200;
/** Frame times wobble. Taken at their word, a 60 Hz screen would run 0 ticks, then 2. */
const WOBBLE_MS = 0.6;

/** Turns frames of any length into whole ticks. */
export class TickClock {
  private owed = 0;

  /** How far the frame is from the last tick to the next, from 0 to 1. */
  get alpha(): number {
    return this.owed;
  }

  /** How many ticks to run for a frame that took `deltaMs`. */
  advance(deltaMs: number, speed = 1): number {
    const exact = Math.min(Math.max(deltaMs, 0), LONGEST_FRAME_MS) / TICK_MS;
    const whole = Math.round(exact);
    const steady = whole > 0 && Math.abs(exact - whole) * TICK_MS < WOBBLE_MS;
    this.owed += (steady ? whole : exact) * speed;
    const ticks = Math.floor(this.owed);
    this.owed -= ticks;
    return ticks;
  }

  reset(): void {
    this.owed = 0;
  }
}
