import { shifted, type SynthPatch } from '../synth/patch.ts';
import type { Synth } from '../synth/synth.ts';

export interface SoundEffect {
  readonly patch: SynthPatch;
  readonly gain: number;
  /** From -1, left, to 1, right. */
  readonly pan: number;
  /** The music does not dip for it. */
  readonly isBackground?: boolean;
}

interface Voice extends SoundEffect {
  readonly start: number;
  readonly end: number;
  readonly fader: GainNode;
  readonly panner: StereoPannerNode;
}

export const MAX_VOICES = 12;
/** Seconds. Two of the same effect any closer are heard as one loud one, so the second is dropped. */
const MIN_REPEAT = 0.035;
/** Seconds of lead for the audio thread, which would otherwise miss the attack. */
const LEAD = 0.008;
const CUT_OFF = 0.005;
/** How far the pitch strays either way. Long effects are tuneful, and must stay in key. */
const CENTS = { short: 60, long: 15 };
const LONG_DECAY = 0.3;

/** Plays effects, a limited number at a time, never twice at quite the same pitch. */
export class VoicePool {
  private readonly active = new Set<Voice>();
  /** Also holds the voices that were cut off, until their tones end. */
  private readonly connected = new Set<Voice>();

  constructor(
    private readonly synth: Synth,
    private readonly output: AudioNode,
  ) {}

  play(effect: SoundEffect): void {
    this.update();
    const { context } = this.synth;
    const start = context.currentTime + LEAD;
    if (this.repeats(effect, start) || !this.freeVoiceFor(effect)) return;

    const fader = context.createGain();
    const panner = context.createStereoPanner();
    fader.gain.value = effect.gain;
    panner.pan.value = effect.pan;
    fader.connect(panner).connect(this.output);
    const end = this.synth.play(varied(effect.patch), fader, start);
    const voice = { ...effect, start, end, fader, panner };
    this.active.add(voice);
    this.connected.add(voice);
  }

  /** Lets go of the voices that have ended. */
  update(): void {
    for (const voice of this.connected) {
      if (voice.end > this.synth.context.currentTime) continue;
      voice.fader.disconnect();
      voice.panner.disconnect();
      this.active.delete(voice);
      this.connected.delete(voice);
    }
  }

  private repeats({ patch }: SoundEffect, start: number): boolean {
    return [...this.active].some(
      (voice) => voice.patch === patch && start - voice.start < MIN_REPEAT,
    );
  }

  /** At the cap, the voice that is faintest now is cut off, unless the new one is quieter. */
  private freeVoiceFor({ gain }: SoundEffect): boolean {
    if (this.active.size < MAX_VOICES) return true;
    const now = this.synth.context.currentTime;
    const left = (voice: Voice): number =>
      voice.gain * Math.min(1, (voice.end - now) / (voice.end - voice.start));
    const faintest = [...this.active].reduce((a, b) => (left(b) < left(a) ? b : a));
    if (gain <= left(faintest)) return false;
    faintest.fader.gain.setTargetAtTime(0, now, CUT_OFF);
    this.active.delete(faintest);
    return true;
  }
}

function varied(patch: SynthPatch): SynthPatch {
  const cents = patch.some((tone) => tone.decay > LONG_DECAY) ? CENTS.long : CENTS.short;
  return shifted(patch, 2 ** (((Math.random() * 2 - 1) * cents) / 1200));
}
