// Flight in F, with a raised fourth for lift:
// brass over racing arpeggios, and a glide above the clouds.
import {
  BRASS,
  CELESTA,
  CYMBAL,
  FLUTE,
  HAT,
  KICK,
  PLUCK,
  ROUND_BASS,
  SNARE,
  STRINGS,
  SYNTH_BASS,
} from '../../synth/instruments.ts';
import { shifted } from '../../synth/patch.ts';
import { STRAIGHT_CHASE } from '../chase.ts';
import type { TuneSection, Tune } from '../score.ts';

const LEAP = `
  F5 - -  -  C6 -  - - | B5 - A5 G5 - D5 - -
  E5 - -  -  B5 -  - - | A5 - G5 E5 - C5 - -
  D5 - E5 F5 -  A5 - - | G5 - A5 B5 - D6 - -`;

const TAKE_OFF_MELODY = `${LEAP}
  D6 - C6 Bb5 | C6 - G5 .`;

const TAKE_OFF: TuneSection = {
  chords: 'F | G/F | Em7 | Am | Dm7 | G | Bb | C',
  melody: [[BRASS, TAKE_OFF_MELODY]],
  harmony: [[PLUCK, '1 2 3 4 2 3 4 5 1 2 3 4 5 4 3 2']],
  bass: [[SYNTH_BASS, 'R . R R . R O R']],
  drums: [
    [KICK, 'x . x .'],
    [SNARE, '. x . x'],
    [HAT, 'o x o x o x o x'],
  ],
};

const SOARING_MELODY = `${LEAP}
  D6 Bb5 C6 E5 | F5 - - .`;

const SOARING: TuneSection = {
  chords: 'F | G/F | Em7 | Am | Dm7 | G | Bb C | F',
  melody: [
    [BRASS, SOARING_MELODY],
    [shifted(CELESTA, 2, 0.3), SOARING_MELODY],
  ],
  harmony: [...TAKE_OFF.harmony, [STRINGS, '* *']],
  bass: [[SYNTH_BASS, 'R O R O R O R O']],
  drums: [
    [KICK, 'x x x x'],
    [SNARE, '. x . x | . x . x | . x . x | . . . . x . . . . . o . x . o o'],
    [HAT, '. x . x . x . x'],
    [CYMBAL, 'x | . | . | .'],
  ],
};

const ABOVE_THE_CLOUDS_MELODY = `
  Ab5 - -   F5  | G5  - Bb5 -   | G5 - - Eb5 | F5 - C5 -
  F5  - Ab5 Db6 | Bb5 - G5  Eb5 | F5 - - G5  | E5 - -  .`;

const ABOVE_THE_CLOUDS: TuneSection = {
  chords: 'Db | Eb | Cm7 | Fm | Db | Eb | Csus | C',
  melody: [[FLUTE, ABOVE_THE_CLOUDS_MELODY]],
  harmony: [
    [PLUCK, '1 3 5 2 4 6 5 3'],
    [STRINGS, '*'],
  ],
  bass: [[ROUND_BASS, 'R - - O']],
  drums: [
    [KICK, 'x . . o . . . .'],
    [SNARE, '. . o .'],
    [HAT, 'x o x o'],
  ],
};

const DIVE_MELODY = `
  .   D5 F5 Bb5 - A5 F5 - | G5 - - E5 -  C5 - -
  .   C5 E5 A5  - G5 E5 - | F5 - - E5 D5 -  - -
  .   D5 F5 Bb5 - C6 D6 - | E6 - - C6 -  G5 - -
  Bb5 -  -  A5  G5 - -  - | E5 - - -  G5 -  . .`;

const DIVE: TuneSection = {
  ...SOARING,
  chords: 'Bb | C | Am | Dm | Bb | C | Gm7 | C7',
  melody: [[BRASS, DIVE_MELODY]],
  harmony: [
    [shifted(PLUCK, 1, 0.8), '* . . * . . * .'],
    [STRINGS, '*'],
  ],
};

export const TUNE: Tune = {
  gain: 0.99,
  echo: 0.14,
  swing: 0,
  chase: STRAIGHT_CHASE,
  sections: [TAKE_OFF, SOARING, ABOVE_THE_CLOUDS, DIVE],
};
