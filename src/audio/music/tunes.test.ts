import { describe, expect, it } from 'vitest';
import { TUNES } from '../../level/level.ts';
import { loadTune } from './load-tune.ts';
import { barsOf } from './notation.ts';
import { BAR_SECONDS } from './music-clock.ts';
import { lengthOf, notesOf, type Note } from './score.ts';

const BEAT = 0.25;
const NEARLY = 1e-6;

const where = (note: Note) => `pitch ${note.pitch} in bar ${(note.start + 1).toFixed(2)}`;
const inChord = ({ pitch, chord }: Note) => [...chord.tones, chord.bass].includes(pitch % 12);
const overlap = (a: Note, b: Note) =>
  Math.min(a.start + a.length, b.start + b.length) - Math.max(a.start, b.start);

const names = TUNES.filter((name) => name !== 'none');
const tunes = await Promise.all(names.map(async (name) => [name, await loadTune(name)] as const));

describe.each(tunes)('%s', (_, tune) => {
  const notes = notesOf(tune);
  const melody = notes.filter((note) => note.stem === 'melody');

  it('lasts at least 45 s', () => {
    expect(lengthOf(tune) * BAR_SECONDS).toBeGreaterThanOrEqual(45);
  });

  it('has melody, harmony, bass and drums in every section', () => {
    for (const { melody, harmony, bass, drums } of tune.sections) {
      expect(Math.min(melody.length, harmony.length, bass.length, drums.length)).toBeGreaterThan(0);
    }
  });

  it('has a section with another lead instrument and other chords', () => {
    const [first, ...others] = tune.sections;
    const contrasting = others.filter(
      ({ chords, melody }) => chords !== first?.chords && melody[0]?.[0] !== first?.melody[0]?.[0],
    );
    expect(contrasting).not.toEqual([]);
  });

  it('divides every bar in a way that fits four beats', () => {
    const tracks = tune.sections.flatMap((s) => [...s.melody, ...s.harmony, ...s.bass, ...s.drums]);
    const bars = tracks.flatMap(([, line]) => barsOf(line));
    expect(bars.filter((bar) => ![1, 2, 4, 8, 12, 16].includes(bar.length))).toEqual([]);
  });

  it('keeps long and stressed melody notes in the chord, or steps from them into it', () => {
    const resolves = (note: Note) => {
      const next = melody[melody.indexOf(note) + 1];
      return next && inChord(next) && Math.abs(next.pitch - note.pitch) <= 2;
    };
    const stressed = melody.filter((note) => note.start % 1 === 0 || note.length > BEAT + NEARLY);
    expect(stressed.filter((note) => !inChord(note) && !resolves(note)).map(where)).toEqual([]);
  });

  it('holds no melody note a semitone above another track for more than a beat', () => {
    const pitched = notes.filter((note) => note.stem !== 'drums');
    const clashes = melody.filter((note) =>
      pitched.some(
        (other) => (note.pitch - other.pitch) % 12 === 1 && overlap(note, other) > BEAT + NEARLY,
      ),
    );
    expect(clashes.map(where)).toEqual([]);
  });
});
