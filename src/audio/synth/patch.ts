import { pitchOf, ratioOf } from './pitch.ts';

/** A steady frequency, or one that glides from the first to the second as the tone decays. */
export type Hertz = number | readonly [from: number, to: number];

/** One oscillator with its envelope. Times are in seconds. */
export interface Tone {
  /** `noise` is a band around `hertz`. */
  readonly wave: 'sine' | 'triangle' | 'square' | 'sawtooth' | 'noise';
  readonly hertz: Hertz;
  /** How long it takes to die away. */
  readonly decay: number;
  readonly gain: number;
  readonly delay?: number;
  readonly attack?: number;
  /** Blown or bowed: it lasts as long as its note, and decays only then. */
  readonly sustains?: boolean;
  readonly lowpass?: Hertz;
  /** A fast one sounds like a growl. */
  readonly vibrato?: readonly [hertz: number, cents: number];
}

/** Tones that sound together: an instrument or an effect. */
export type SynthPatch = readonly Tone[];

type ToneOptions = Omit<Tone, 'wave' | 'hertz' | 'decay' | 'gain'>;

const toneOf =
  (wave: Tone['wave']) =>
  (hertz: Hertz, decay: number, gain: number, options?: ToneOptions): Tone => ({
    wave,
    hertz,
    decay,
    gain,
    ...options,
  });

export const sine = toneOf('sine');
export const triangle = toneOf('triangle');
export const square = toneOf('square');
export const saw = toneOf('sawtooth');
export const noise = toneOf('noise');

const scaled = (hertz: Hertz, ratio: number): Hertz =>
  typeof hertz === 'number' ? hertz * ratio : [hertz[0] * ratio, hertz[1] * ratio];

/** The same patch, `ratio` times higher and `gain` times louder. */
export function shifted(patch: SynthPatch, ratio: number, gain = 1): SynthPatch {
  return patch.map((tone) => ({
    ...tone,
    hertz: scaled(tone.hertz, ratio),
    lowpass: tone.lowpass && scaled(tone.lowpass, ratio),
    gain: tone.gain * gain,
  }));
}

export function delayed(patch: SynthPatch, seconds: number): SynthPatch {
  return patch.map((tone) => ({ ...tone, delay: (tone.delay ?? 0) + seconds }));
}

export function repeated(patch: SynthPatch, times: number, gap: number): SynthPatch {
  return Array.from({ length: times }, (_, index) => delayed(patch, index * gap)).flat();
}

/** Notes such as `C5 . G5` on an instrument, `gap` seconds apart. A dot is a rest. */
export function jingle(instrument: SynthPatch, notes: string, gap: number, gain = 1): SynthPatch {
  return notes.split(' ').flatMap((note, index) => {
    if (note === '.') return [];
    return delayed(shifted(instrument, ratioOf(pitchOf(note)), gain), index * gap);
  });
}
