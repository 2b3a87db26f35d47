// A sledge ride in F: a glockenspiel over plucked strings and trotting hooves.
// A horn calls across the valley, in D flat.
import {
  BRUSH,
  CELESTA,
  FLUTE,
  HORN,
  KICK,
  ROUND_BASS,
  SLEIGH_BELLS,
  STRINGS,
  UPRIGHT_BASS,
  WOODBLOCK,
} from '../../synth/instruments.ts';
import { shifted } from '../../synth/patch.ts';
import { STRAIGHT_CHASE } from '../chase.ts';
import { FIDDLE, GLOCKENSPIEL, PIZZICATO } from '../instruments.ts';
import type { InstrumentTrack, Tune, TuneSection } from '../score.ts';

const TROT: readonly InstrumentTrack[] = [
  [shifted(KICK, 1, 0.6), 'x . x .'],
  [SLEIGH_BELLS, 'x o x o x o x o'],
  [shifted(WOODBLOCK, 0.8, 0.8), 'x . o o x . o . x . o o x . o .'],
];

const PUSH_OFF = `
  C5 . F5 . A5 G5 F5 .  | D5 . F5 . Bb5 - - .
  G5 . E5 . C5 D5 E5 G5 | A5 . F5 . C5  - - .`;

const DOWNHILL_MELODY = `${PUSH_OFF}
  D5 .  F5 .  A5 G5 F5 .  | B4 . D5 . G5 -  -  F5
  E5 G5 E5 C5 D5 F5 D5 B4 | C5 - -  . .  G4 A4 Bb4`;

const DOWNHILL: TuneSection = {
  chords: 'F | Bb | C7 | F | Dm | G7 | C G7 | C7',
  melody: [
    [GLOCKENSPIEL, DOWNHILL_MELODY],
    [PIZZICATO, DOWNHILL_MELODY],
  ],
  harmony: [[shifted(PIZZICATO, 1, 0.5), '. * . * . * . *']],
  bass: [[UPRIGHT_BASS, 'R . V . R . V .']],
  drums: TROT,
};

const FASTER_MELODY = `${PUSH_OFF}
  A5 .  F5 .  Eb5 F5  A5 C6 | D6 . Bb5 . Db6 - Bb5 G5
  A5 C6 A5 F5 G5  Bb5 G5 E5 | F5 - -   . F5  . .   .`;

const FASTER: TuneSection = {
  ...DOWNHILL,
  chords: 'F | Bb | C7 | F | F7 | Bb Bbm | F/C C7 | F',
  melody: [
    [FLUTE, FASTER_MELODY],
    [
      shifted(GLOCKENSPIEL, 1, 0.55),
      '. | . . . . . F5 D5 Bb4 | . | . . . . . A4 C5 F5 | Eb5 | D5 Db5 | C5 | . . A5 C6 F5 . . .',
    ],
  ],
  harmony: [...DOWNHILL.harmony, [STRINGS, '* *']],
};

const VALLEY_MELODY = `
  Ab4 - Db5 F5 | Eb5 - -  C5  | Db5 - Bb4 F4 | Gb4 - Bb4 -
  Ab4 - Db5 F5 | Gb5 - F5 Db5 | D5  - F5  -  | E5  - G5  .`;

const VALLEY: TuneSection = {
  chords: 'Db | Ab/C | Bbm | Gb | Db | Gb | Gm7 | C7',
  melody: [[HORN, VALLEY_MELODY]],
  harmony: [
    [shifted(CELESTA, 2, 0.25), '1 2 3 4 5 4 3 2'],
    [STRINGS, '*'],
  ],
  bass: [[shifted(ROUND_BASS, 1, 0.8), 'R - O -']],
  drums: [
    [shifted(KICK, 1, 0.5), 'x . . .'],
    [SLEIGH_BELLS, 'o x o x'],
  ],
};

const SLALOM_MELODY = `
  D6  C6 Bb5 A5  Bb5 .  F5  .  | C6 Bb5 A5 G5 A5  . F5 .
  Bb5 A5 G5  F#5 G5  .  D5  .  | A5 -   F5 -  D5  - .  .
  D5  F5 Bb5 F5  D5  F5 B5  F5 | C6 .   A5 .  F#5 . D5 .
  G5  A5 Bb5 G5  D6  -  Bb5 -  | C6 .   G5 .  E5  . .  .`;

const SLALOM: TuneSection = {
  ...FASTER,
  chords: 'Bb | F/A | Gm | Dm | Bb Bdim | F/C D7 | Gm7 | C7',
  melody: [
    [shifted(FIDDLE, 1, 0.85), SLALOM_MELODY],
    [shifted(GLOCKENSPIEL, 1, 0.35), SLALOM_MELODY],
  ],
  drums: [...TROT, [BRUSH, '. x . x']],
};

export const TUNE: Tune = {
  gain: 1.08,
  echo: 0.14,
  swing: 0,
  chase: STRAIGHT_CHASE,
  sections: [DOWNHILL, FASTER, VALLEY, SLALOM],
};
