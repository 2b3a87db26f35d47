import { clamp } from '../../physics/math.ts';
import { TickClock } from '../../replay/clock.ts';
import type { Playback } from '../../replay/playback.ts';

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];

/** A seek far into a long run is spread over frames, so that the page keeps answering. */
const MAX_SEEK_TICKS_A_FRAME = 3000;
/** The viewer runs on for this long past the end, to show the cheer. */
const TICKS_AFTER_END = 90;

/** The viewer's play, pause, speed and seek. */
export class Transport {
  speed = 1;
  isPlaying = true;

  private readonly clock = new TickClock();
  private target: number | undefined;
  private ticksPastEnd = 0;

  constructor(readonly playback: Playback) {}

  /** Where the seek bar stands, which during a seek is ahead of the picture. */
  get position(): number {
    return this.target ?? this.playback.tick;
  }

  get alpha(): number {
    return this.isPlaying ? this.clock.alpha : 1;
  }

  toggle(): void {
    if (!this.isPlaying && this.position >= this.playback.length) this.seek(0);
    this.isPlaying = !this.isPlaying;
  }

  seek(tick: number): void {
    this.target = clamp(tick, 0, this.playback.length);
    this.ticksPastEnd = 0;
  }

  stepBy(ticks: number): void {
    this.isPlaying = false;
    this.seek(this.position + ticks);
  }

  /** Moves the world on by one frame, and says how it moved. */
  advance(deltaMs: number): 'still' | 'played' | 'stepped' | 'jumped' {
    const { playback, target } = this;
    if (target !== undefined) {
      const from = playback.tick;
      playback.seek(Math.min(target, from + MAX_SEEK_TICKS_A_FRAME));
      if (playback.tick === target) this.target = undefined;
      return playback.tick === from + 1 ? 'stepped' : 'jumped';
    }
    if (!this.isPlaying) return 'still';
    const ticks = this.clock.advance(deltaMs, this.speed);
    for (let tick = 0; tick < ticks; tick++) {
      if (playback.finished) this.ticksPastEnd++;
      playback.step();
    }
    if (this.ticksPastEnd >= TICKS_AFTER_END) this.isPlaying = false;
    return 'played';
  }
}
