import type { Feel } from '../game/hero/tuning.ts';

/** What the panel sets, and each frame obeys. It outlives restarts and changes of level. */
export class Controls {
  open = false;
  outlines = true;
  paused = false;
  /** Ticks asked for while paused. */
  steps = 0;
  zoom = 1;
  tuning: Partial<Feel> = {};

  /** How many of a frame's ticks to run. */
  ration(ticks: number): number {
    const allowed = this.paused ? this.steps : ticks;
    this.steps = 0;
    return allowed;
  }
}
