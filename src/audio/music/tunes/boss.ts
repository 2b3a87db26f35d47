// A fight in E minor. The boss has a riff that leans on the flat fifth; the hero answers with the
// title's rising call, first in the minor and then in G.
import {
  BRASS,
  CYMBAL,
  HAT,
  KICK,
  PLUCK,
  SNARE,
  STRINGS,
  SYNTH_BASS,
} from '../../synth/instruments.ts';
import { shifted } from '../../synth/patch.ts';
import { STRAIGHT_CHASE } from '../chase.ts';
import { CHOIR, ORGAN, PIZZICATO, SQUARE_LEAD, WAR_DRUM } from '../instruments.ts';
import type { Tune, TuneSection } from '../score.ts';

const RIFF_MELODY = `
  E4 . E4 G4 . E4 Bb4 A4 | G4  . E4 D4 E4  -   .  .
  E4 . E4 G4 . E4 Bb4 B4 | C5  . A4 F4 C5  -   .  .
  E5 . E5 G5 . E5 Bb5 A5 | G5  . E5 D5 E5  -   .  .
  E5 . G5 C6 . G5 E5  G5 | F#5 . B5 A5 F#5 D#5 B4 .`;

const RIFF: TuneSection = {
  chords: 'Em | Em | Em | F | Em | Em | C | B7',
  melody: [[shifted(SQUARE_LEAD, 1, 1.15), RIFF_MELODY]],
  harmony: [[shifted(BRASS, 1, 0.4), '* . . . . . . . | . . . . . . * *']],
  bass: [[SYNTH_BASS, 'R . R R O . R R R . R R O . R O']],
  drums: [
    [KICK, 'x . . x x . . x'],
    [SNARE, '. x . x | . x . x | . x . x | . . . . x . . . . . o o x o x x'],
    [HAT, 'x o x o x o x o'],
    [CYMBAL, 'x | . | . | .'],
  ],
};

const STAND_MELODY = `
  B4 - E5 -  G5 - -  B5 | A5  - - -  F#5 - D5 -
  G4 - C5 -  E5 - -  G5 | F#5 - - -  D#5 - B4 -
  B4 - E5 -  G5 - -  B5 | D6  - - B5 G5  - A5 B5
  C6 - -  A5 F5 - A5 C6 | B5  - - -  -   - .  .`;

const STAND: TuneSection = {
  ...RIFF,
  chords: 'Em | D | C | B7 | Em | G | F | B7',
  melody: [[BRASS, STAND_MELODY]],
  harmony: [
    [shifted(PLUCK, 1, 0.9), '4 3 2 3 4 3 2 3 5 4 3 4 5 4 3 2'],
    [STRINGS, '*'],
  ],
  bass: [[SYNTH_BASS, 'R R O R R O R O']],
};

/** Half time. The same figure comes a semitone higher each time. */
const CIRCLING_MELODY = `
  A4  - -   - C5  - B4  A4  | E5  - -   - -  -  .   .
  Bb4 - -   - Db5 - C5  Bb4 | F5  - -   - -  -  .   .
  B4  - -   - D5  - C#5 B4  | F#5 - -   - -  -  .   .
  G5  - Eb5 - C5  - Eb5 G5  | A5  - F#5 - D5 E5 F#5 A5`;

const CIRCLING: TuneSection = {
  chords: 'Am | Am | Bbm | Bbm | Bm | Bm | Cm | D7',
  melody: [[ORGAN, CIRCLING_MELODY]],
  harmony: [
    [shifted(CHOIR, 1, 0.9), '*'],
    [shifted(PIZZICATO, 1, 0.7), '. | . . 4 3 2 1 2 3'],
  ],
  bass: [[SYNTH_BASS, 'R - - R - - R .']],
  drums: [
    [WAR_DRUM, 'x . . x . . o .'],
    [SNARE, '. . x . | . . x . | . . x . | . . . . o . o . o o o o x x x x'],
  ],
};

const UPPER_HAND_MELODY = `
  D5 - G5 -  B5 -  -  D6 | D6 - -  -  A5  - .   .
  B4 - E5 -  G5 -  -  B5 | C6 - G5 -  E5  - .   .
  A5 - C6 -  E6 -  D6 C6 | B5 - -  G5 E5  - G5  B5
  C6 . C6 A5 .  F5 A5 C6 | B5 . A5 .  F#5 . D#5 .`;

const UPPER_HAND: TuneSection = {
  ...STAND,
  chords: 'G | D/F# | Em | C | Am | Em | F | B7',
  melody: [
    [shifted(BRASS, 1, 0.9), UPPER_HAND_MELODY],
    [shifted(SQUARE_LEAD, 0.5, 0.45), UPPER_HAND_MELODY],
  ],
  drums: [[KICK, 'x x x x'], ...RIFF.drums.slice(1)],
};

export const TUNE: Tune = {
  gain: 1.06,
  echo: 0.08,
  swing: 0,
  chase: STRAIGHT_CHASE,
  sections: [RIFF, STAND, CIRCLING, UPPER_HAND],
};
