import { expect, it } from 'vitest';
import { pitchOf } from '../synth/pitch.ts';
import { notesOf } from './score.ts';

function read(chords: string, line: string, swing = 0) {
  const sections = [{ chords, melody: [[[], line] as const], harmony: [], bass: [], drums: [] }];
  return notesOf({ gain: 1, echo: 0, swing, chase: [], sections });
}
const pitches = (chords: string, line: string) => read(chords, line).map((note) => note.pitch);
const named = (notes: string) => notes.split(' ').map(pitchOf);

it('shares a bar among its tokens, and holds across bar lines', () => {
  expect(read('C | C', 'C4 - . F#4 | - Bb4')).toMatchObject([
    { pitch: 60, start: 0, length: 0.5 },
    { pitch: 66, start: 0.75, length: 0.75 },
    { pitch: 70, start: 1.5, length: 0.5 },
  ]);
});

it('repeats a pattern over the changing chords', () => {
  expect(pitches('C | F G', '1 4')).toEqual(named('G3 G4 A3 G4'));
  expect(pitches('Am7', '*')).toEqual(named('G3 A3 C4 E4'));
  expect(pitches('G | C/E', 'R T V O')).toEqual(named('G2 B2 D3 G3 E2 E2 G2 E3'));
});

it('swings the off-beats only', () => {
  const beats = read('C', 'x x x . . . . .', 1 / 3).map((note) => (note.start * 4).toFixed(2));
  expect(beats).toEqual(['0.00', '0.67', '1.00']);
});

it('names what is wrong with a score', () => {
  expect(() => read('C', 'H4')).toThrow('"H4" is not a note');
  expect(() => read('C13', 'x')).toThrow('"C13" is not a chord');
  expect(() => read('C | C | C', 'x | x')).toThrow('does not fit 3 bars');
});
