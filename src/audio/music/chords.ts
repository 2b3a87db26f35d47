import { OCTAVE, pitchClassOf, pitchOf } from '../synth/pitch.ts';

/** Pitch classes, in semitones above C. */
export interface Chord {
  /** Root, third, fifth and any seventh. */
  readonly tones: readonly number[];
  readonly bass: number;
}

const INTERVALS: Readonly<Record<string, readonly number[]>> = {
  '': [0, 4, 7],
  m: [0, 3, 7],
  sus: [0, 5, 7],
  7: [0, 4, 7, 10],
  m7: [0, 3, 7, 10],
  maj7: [0, 4, 7, 11],
  dim: [0, 3, 6],
};
const LOWEST_BASS = pitchOf('D2');
const LOWEST_HARMONY = pitchOf('G3');

/** Reads a symbol such as `F#m7` or `C/E`. */
export function readChord(symbol: string): Chord {
  const [, root, quality = '', bass] = /^([A-G][#b]?)(\w*)(?:\/([A-G][#b]?))?$/.exec(symbol) ?? [];
  const intervals = INTERVALS[quality];
  if (!root || !intervals) throw new Error(`"${symbol}" is not a chord.`);
  return {
    tones: intervals.map((interval) => (pitchClassOf(root) + interval) % OCTAVE),
    bass: pitchClassOf(bass ?? root),
  };
}

const firstFrom = (lowest: number, pitchClass: number): number =>
  pitchClass + OCTAVE * Math.ceil((lowest - pitchClass) / OCTAVE);

/** Every chord is folded into the same octave, so each voice moves as little as it can. */
export function voicingOf({ tones }: Chord): number[] {
  return tones.map((tone) => firstFrom(LOWEST_HARMONY, tone)).sort((a, b) => a - b);
}

/** Counts up the voicing from 1, on into the octaves above. */
export function arpeggioNote(chord: Chord, step: number): number {
  const voicing = voicingOf(chord);
  const octaves = Math.floor((step - 1) / voicing.length);
  return (voicing[(step - 1) % voicing.length] ?? LOWEST_HARMONY) + OCTAVE * octaves;
}

export const bassNote = (chord: Chord): number => firstFrom(LOWEST_BASS, chord.bass);

/** The chord's third (1) or fifth (2), just above its bass note. */
export function aboveBass(chord: Chord, index: 1 | 2): number {
  return firstFrom(bassNote(chord), chord.tones[index] ?? chord.bass);
}
