// A slow march in A Phrygian: a low horn, war drums and a tolling bell. The organ answers from the
// great hall, and a lone flute remembers the daylight.
import {
  BELL,
  BRASS,
  CYMBAL,
  FLUTE,
  HARP,
  HORN,
  ROUND_BASS,
  SNARE,
} from '../../synth/instruments.ts';
import { shifted } from '../../synth/patch.ts';
import { STRAIGHT_CHASE } from '../chase.ts';
import { ANVIL, CHOIR, ORGAN, TUBA, WAR_DRUM } from '../instruments.ts';
import type { Tune, TuneSection } from '../score.ts';

const MARCH_CALL = `
  A3 - - A3 E4 - -  - | F4 - - E4 D4 - Bb3 -
  A3 - - A3 E4 - A4 - | G4 - - F4 D4 - -   .`;

const GATE_MELODY = `${MARCH_CALL}
  F4 - -   G4 A4 - D5 - | C5 - - Bb4 A4 - F4 -
  G4 - Bb4 -  F4 - D4 - | E4 - - -   -  - .  .`;

const GATE: TuneSection = {
  chords: 'Am | Bb/A | Am | Gm | Dm | F | Gm Bb | A',
  melody: [[shifted(HORN, 1, 1.1), GATE_MELODY]],
  harmony: [
    [shifted(CHOIR, 2, 0.6), '*'],
    [shifted(BELL, 1, 0.5), 'A4 | . | . | .'],
  ],
  bass: [[TUBA, 'R - . R R - . .']],
  drums: [
    [WAR_DRUM, 'x . . o x . . . | x . . o x . o o'],
    [shifted(ANVIL, 0.5, 0.8), '. | . . . x'],
  ],
};

const HALL_MELODY = `
  A4 - -   A4 E5 - -  -   | F5  - - E5  D5 - Bb4 -
  A4 - -   A4 E5 - A5 -   | Bb5 - - A5  G5 - -   .
  F5 - -   G5 A5 - D6 -   | C6  - - Bb5 A5 - F5  -
  G5 - Bb5 -  F5 - D5 Bb4 | A4  - - -   -  - .   .`;

const GREAT_HALL: TuneSection = {
  ...GATE,
  melody: [
    [ORGAN, HALL_MELODY],
    [shifted(HORN, 1, 0.5), 'C4 | D4 F4 | E4 C4 | D4 G4 | A4 F4 | F4 C4 | D4 | C#4'],
  ],
  harmony: [[shifted(CHOIR, 1, 0.8), '*']],
  drums: [
    [WAR_DRUM, 'x . . o x . o .'],
    [shifted(SNARE, 0.8, 0.6), '. . . . x . o o . . . . x o o o'],
    [CYMBAL, 'x | . | . | .'],
  ],
};

const ARROW_SLIT_MELODY = `
  A5 - -   - F5  - G5 A5 | G5 - -  - E5  - C5 -
  F5 - -   - D5  - E5 F5 | E5 - -  - C5  - A4 -
  D5 - F5  - Bb5 - A5 G5 | A5 - C6 - F5  - -  -
  G5 - Bb5 - Eb5 - G5 -  | E5 - -  - C#5 - .  .`;

const ARROW_SLIT: TuneSection = {
  chords: 'F | C/E | Dm | Am | Bb | F | Eb | A',
  melody: [[shifted(FLUTE, 1, 0.9), ARROW_SLIT_MELODY]],
  harmony: [
    [shifted(HARP, 1, 0.75), '1 2 3 5 4 3 2 3'],
    [shifted(CHOIR, 1, 0.6), '*'],
  ],
  bass: [[shifted(ROUND_BASS, 1, 0.8), 'R']],
  drums: [[WAR_DRUM, 'o . . . . . . . . . . . . . . . | o . o . . . . . . . . . . . . .']],
};

/** A toccata that climbs a step at a time, as the lava does. */
const FURNACE_MELODY = `
  A4 E5 C5  E5 A4 E5 C5 E5  | Bb4 F5  D5 F5  Bb4 F5 D5 F5
  C5 G5 E5  G5 C5 G5 E5 G5  | C#5 A5  E5 A5  C#5 A5 G5 E5
  D5 A5 F5  A5 D6 -  C6 A5  | Eb5 Bb5 G5 Bb5 Eb6 -  D6 Bb5
  D6 -  Bb5 G5 F5 -  D5 Bb4 | A4  -   -  -   -   -  .  .`;

const FURNACE: TuneSection = {
  chords: 'Am | Bb | C | A7/C# | Dm | Eb | Gm Bb | A',
  melody: [[shifted(ORGAN, 1, 1.25), FURNACE_MELODY]],
  harmony: [
    [shifted(CHOIR, 1, 0.8), '*'],
    [shifted(BRASS, 1, 0.3), '* . . * . . . .'],
  ],
  bass: [[TUBA, 'R . R R . R R .']],
  drums: [
    [shifted(WAR_DRUM, 1, 0.8), 'x . o x . o x .'],
    [shifted(ANVIL, 0.5, 0.8), '. x . x'],
    [CYMBAL, 'x | . | . | .'],
  ],
};

export const TUNE: Tune = {
  gain: 0.99,
  echo: 0.22,
  swing: 0,
  chase: STRAIGHT_CHASE,
  sections: [GATE, GREAT_HALL, ARROW_SLIT, FURNACE],
};
