/** Pitches are MIDI numbers: semitones, with middle C at 60. */
export const A4 = 69;
export const OCTAVE = 12;

const SCALE = 'C.D.EF.G.A.B';

/** Semitones above C of a name such as `F#` or `Bb`. */
export function pitchClassOf(name: string): number {
  const accidental = name[1] === '#' ? 1 : name[1] === 'b' ? -1 : 0;
  return SCALE.indexOf(name.charAt(0)) + accidental;
}

/** The pitch of a note such as `F#5`. */
export function pitchOf(note: string): number {
  if (!/^[A-G][#b]?\d$/.test(note)) throw new Error(`"${note}" is not a note.`);
  return pitchClassOf(note) + OCTAVE * (Number(note.at(-1)) + 1);
}

/** How many times higher than A4 a pitch is. Instruments are written at A4. */
export const ratioOf = (pitch: number): number => 2 ** ((pitch - A4) / OCTAVE);
