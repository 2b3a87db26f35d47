import type { TuneName } from '../../level/level.ts';
import type { Mixer } from '../mixer.ts';
import type { Synth } from '../synth/synth.ts';
import { Sequencer } from './sequencer.ts';
import { SONGBOOK } from './tunes.ts';

/** Seconds. The new tune comes in faster than the old one leaves, so its first notes are heard. */
const FADE_IN = 0.6;
const FADE_OUT = 1.5;
const DUCK = { level: 0.15, seconds: 0.2, recovery: 2.5 };

/** Plays one tune at a time, cross-fading from the last. */
export class MusicPlayer {
  private name: TuneName = 'none';
  private playing: Sequencer | undefined;
  /** Tunes on their way out, and when each is silent. */
  private readonly leaving = new Map<Sequencer, number>();
  private duckedUntil: number | undefined;
  private lastTick: number | undefined;

  constructor(
    private readonly synth: Synth,
    private readonly mixer: Mixer,
  ) {}

  play(name: TuneName): void {
    if (name === this.name) {
      this.playing?.setSpeed(1);
      return;
    }
    if (this.playing) {
      this.playing.fadeTo(0, FADE_OUT);
      this.leaving.set(this.playing, this.now + FADE_OUT);
    }
    this.name = name;
    this.playing =
      name === 'none' ? undefined : new Sequencer(SONGBOOK[name], this.synth, this.mixer);
    this.playing?.fadeTo(1, FADE_IN);
    this.update();
  }

  keepTime(tick: number, speed: number, latency: number): void {
    // While the tick stands still, as it does after a win, the music runs free.
    if (tick === this.lastTick) return;
    this.lastTick = tick;
    this.playing?.setSpeed(speed);
    this.playing?.align(tick, latency);
  }

  /** Makes way for a fanfare. */
  duck(seconds: number): void {
    this.playing?.fadeTo(DUCK.level, DUCK.seconds);
    this.duckedUntil = this.now + seconds;
  }

  /** Call several times a second. */
  update(): void {
    if (this.duckedUntil !== undefined && this.now >= this.duckedUntil) {
      this.playing?.fadeTo(1, DUCK.recovery);
      this.duckedUntil = undefined;
    }
    this.playing?.schedule();
    for (const [sequencer, silentAt] of this.leaving) {
      if (this.now < silentAt) {
        sequencer.schedule();
      } else {
        sequencer.disconnect();
        this.leaving.delete(sequencer);
      }
    }
  }

  private get now(): number {
    return this.synth.context.currentTime;
  }
}
