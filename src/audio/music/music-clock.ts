import { BEAT_TICKS } from '../../game/terrain/beat.ts';

/** One bar of 4/4 at 120 beats a minute, which is also one swap of the beat blocks. */
export const BAR_SECONDS = 2;

/** A sudden error of this many bars is a restart or the end of a pause, and is fixed at once. */
const MAX_DRIFT = 0.06;
/** The share of any other error fixed each frame, so a struggling game slows the tune smoothly. */
const EASING = 0.06;

/** Maps the audio clock, in seconds, to a place in the music, in bars. */
export class MusicClock {
  private speed = 1;
  private lastError = 0;

  /** @param origin When bar 0 starts. */
  constructor(private origin: number) {}

  get barSeconds(): number {
    return BAR_SECONDS / this.speed;
  }

  barAt(time: number): number {
    return (time - this.origin) / this.barSeconds;
  }

  timeOf(bar: number): number {
    return this.origin + bar * this.barSeconds;
  }

  /** Changes the tempo from `time` on. */
  setSpeed(speed: number, time: number): void {
    const bar = this.barAt(time);
    this.speed = speed;
    this.origin = time - bar * this.barSeconds;
  }

  /**
   * Moves the bar lines towards the simulation's, which is at `tick` at `time`. Only the place
   * within the bar matters, so the tune goes on through a restart. Returns whether it had to jump.
   */
  align(tick: number, time: number): boolean {
    const ahead = this.barAt(time) - tick / BEAT_TICKS;
    const error = ahead - Math.round(ahead);
    const jumps = Math.abs(error - this.lastError) > MAX_DRIFT;
    const correction = jumps ? error : error * EASING;
    this.origin += correction * this.barSeconds;
    this.lastError = error - correction;
    return jumps;
  }
}
