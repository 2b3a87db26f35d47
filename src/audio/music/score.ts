import type { SynthPatch } from '../synth/patch.ts';
import { A4, OCTAVE, pitchOf } from '../synth/pitch.ts';
import { aboveBass, arpeggioNote, bassNote, readChord, voicingOf, type Chord } from './chords.ts';
import { STEMS, type Stem } from './mixes.ts';
import { barsOf, readLine } from './notation.ts';

export type InstrumentTrack = readonly [instrument: SynthPatch, line: string];

type StemTracks = Readonly<Record<Stem, readonly InstrumentTrack[]>>;

/** As many bars as it has of chords. Shorter lines repeat. */
export type TuneSection = { readonly chords: string } & Omit<StemTracks, 'chase'>;

export interface Tune {
  /** Evens out the loudness of the tunes. */
  readonly gain: number;
  /** How much is sent to the echo. */
  readonly echo: number;
  /** How late the off-beat quavers are: 0 is straight, 1/3 a full shuffle. */
  readonly swing: number;
  /** Joins every section in a chase. */
  readonly chase: readonly InstrumentTrack[];
  readonly sections: readonly TuneSection[];
}

/** Times are in bars. */
export interface Note {
  readonly stem: Stem;
  readonly instrument: SynthPatch;
  readonly chord: Chord;
  readonly start: number;
  readonly length: number;
  readonly pitch: number;
  readonly gain: number;
  readonly pan: number;
}

/** The pan of each stem's first, second and third track. */
const PANS: Readonly<Record<Stem, readonly number[]>> = {
  melody: [0, 0.25, -0.25],
  harmony: [-0.4, 0.4],
  bass: [],
  drums: [0, -0.25, 0.4],
  chase: [0, 0.3, -0.3],
};
const BEATS_PER_BAR = 4;
const OFF_BEAT_GAIN = 0.85;
const SOFT_HIT_GAIN = 0.5;

const lengthOfSection = (section: TuneSection): number => barsOf(section.chords).length;

export function lengthOf(tune: Tune): number {
  return tune.sections.reduce((bars, section) => bars + lengthOfSection(section), 0);
}

/** Every note of one pass through a tune. */
export function notesOf(tune: Tune): Note[] {
  let firstBar = 0;
  return tune.sections.flatMap((section) => {
    const notes = notesOfSection({ ...section, chase: tune.chase }).map((note) => {
      const start = swung(note.start, tune.swing);
      const end = swung(note.start + note.length, tune.swing);
      return { ...note, start: firstBar + start, length: end - start };
    });
    firstBar += lengthOfSection(section);
    return notes;
  });
}

function notesOfSection(section: TuneSection & StemTracks): Note[] {
  const bars = lengthOfSection(section);
  const changes = readLine(section.chords, bars)
    .map(({ token, start }) => ({ chord: readChord(token), start }))
    .reverse();

  const notesOfTrack = (stem: Stem, [instrument, line]: InstrumentTrack, pan: number): Note[] =>
    readLine(line, bars).flatMap(({ token, start, length }) => {
      const chord = changes.find((change) => change.start <= start)?.chord;
      if (!chord) throw new Error('A section must open with a chord.');
      const accent = Number.isInteger(start * BEATS_PER_BAR) ? 1 : OFF_BEAT_GAIN;
      const gain = token === 'o' ? SOFT_HIT_GAIN : accent;
      const note = { stem, instrument, chord, start, length, gain, pan };
      return pitchesOf(token, chord).map((pitch) => ({ ...note, pitch }));
    });

  return STEMS.flatMap((stem) =>
    section[stem].flatMap((track, index) => notesOfTrack(stem, track, PANS[stem][index] ?? 0)),
  );
}

function pitchesOf(token: string, chord: Chord): number[] {
  switch (token) {
    case 'x':
    case 'o':
      return [A4];
    case '*':
      return voicingOf(chord);
    case 'R':
      return [bassNote(chord)];
    case 'T':
      return [aboveBass(chord, 1)];
    case 'V':
      return [aboveBass(chord, 2)];
    case 'O':
      return [bassNote(chord) + OCTAVE];
    default:
      return [/^\d$/.test(token) ? arpeggioNote(chord, Number(token)) : pitchOf(token)];
  }
}

/** Stretches the first half of every beat and squeezes the second. */
function swung(position: number, swing: number): number {
  const inBeat = (position * BEATS_PER_BAR) % 1;
  return position + (swing * Math.min(inBeat, 1 - inBeat)) / BEATS_PER_BAR;
}
