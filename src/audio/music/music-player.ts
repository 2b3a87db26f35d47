import type { TuneName } from '../../level/level.ts';
import type { Mixer } from '../mixer.ts';
import type { Synth } from '../synth/synth.ts';
import { loadTune } from './load-tune.ts';
import { MUSIC_MIXES, type MusicMix } from './mixes.ts';
import type { Tune } from './score.ts';
import { Sequencer } from './sequencer.ts';

/** Seconds. The new tune comes in faster than the old one leaves, so its first notes are heard. */
const FADE_IN = 0.6;
const FADE_OUT = 1.5;
const MIX_FADE = 0.8;
const DUCK = { level: 0.15, seconds: 0.2, recovery: 2.5 };

/** Plays one tune at a time, cross-fading from the last. */
export class MusicPlayer {
  private name: TuneName = 'none';
  private wanted: TuneName = 'none';
  private mix: MusicMix = MUSIC_MIXES.normal;
  private playing: Sequencer | undefined;
  /** Tunes on their way out, and when each is silent. */
  private readonly leaving = new Map<Sequencer, number>();
  private duckedUntil: number | undefined;
  private lastTick: number | undefined;

  constructor(
    private readonly synth: Synth,
    private readonly mixer: Mixer,
  ) {}

  /** The last tune plays on until this one has been fetched, and for good if it cannot be. */
  async play(name: TuneName): Promise<void> {
    this.wanted = name;
    this.playing?.setSpeed(1);
    if (name === this.name) return;
    const tune = name === 'none' ? undefined : await loadTune(name).catch(() => 'failed' as const);
    if (tune === 'failed' || name !== this.wanted || name === this.name) return;
    this.name = name;
    this.crossFadeTo(tune);
  }

  setMix(mix: MusicMix): void {
    if (mix === this.mix) return;
    this.mix = mix;
    this.mixer.setLowpass(mix.lowpass);
    this.playing?.setMix(mix, MIX_FADE);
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

  private crossFadeTo(tune: Tune | undefined): void {
    if (this.playing) {
      this.playing.fadeTo(0, FADE_OUT);
      this.leaving.set(this.playing, this.now + FADE_OUT);
    }
    this.playing = tune && new Sequencer(tune, this.synth, this.mixer, this.mix);
    this.playing?.fadeTo(this.duckedUntil === undefined ? 1 : DUCK.level, FADE_IN);
    this.update();
  }

  private get now(): number {
    return this.synth.context.currentTime;
  }
}
