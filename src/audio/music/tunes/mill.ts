// Clockwork in A minor: a harpsichord goes round the circle of fifths over a tick and a tock.
// A music box plays when the hour strikes.
import {
  BELL,
  HARP,
  HAT,
  KICK,
  MARIMBA,
  REED,
  STRINGS,
  WOODBLOCK,
} from '../../synth/instruments.ts';
import { shifted } from '../../synth/patch.ts';
import { STRAIGHT_CHASE } from '../chase.ts';
import {
  ANVIL,
  BASSOON,
  HARPSICHORD,
  MUSIC_BOX,
  PIZZICATO,
  RATCHET,
  STEAM,
} from '../instruments.ts';
import type { InstrumentTrack, Tune, TuneSection } from '../score.ts';

const TICK_TOCK: readonly InstrumentTrack[] = [
  [shifted(WOODBLOCK, 1.33), 'x . . . x . . .'],
  [WOODBLOCK, '. . x . . . x .'],
];

const ESCAPEMENT_MELODY = `
  E5  . A5 . A5 G#5 A5 . C6 .  A5 . E5 . G5  .
  F5  . D5 . F5 .   A5 . D6 -  -  - .  . .   .
  D5  . G5 . G5 F#5 G5 . B5 .  G5 . D5 . F5  .
  E5  . C5 . E5 .   G5 . C6 -  -  - .  . .   .
  C5  . F5 . F5 E5  F5 . A5 .  F5 . C5 . E5  .
  D5  . B4 . D5 .   F5 . B5 -  -  - A5 . .   .
  G#5 . B5 . E6 .   D6 . C6 B5 A5 . B5 . G#5 .
  A5  . E5 . C5 .   E5 . A4 -  -  - .  . .   .`;

const ESCAPEMENT: TuneSection = {
  chords: 'Am | Dm | G | C | F | Bdim | E7 | Am',
  melody: [[shifted(HARPSICHORD, 1, 1.25), ESCAPEMENT_MELODY]],
  harmony: [[shifted(PIZZICATO, 1, 0.7), '1 3 2 3 1 3 2 3']],
  bass: [[BASSOON, 'R . O . V . O .']],
  drums: [[shifted(KICK, 1, 0.7), 'x . x .'], ...TICK_TOCK, [RATCHET, '. | . . . . . . . x']],
};

/** It holds while the harpsichord runs, and runs while the harpsichord holds. */
const SECOND_VOICE = `
  C5 -   -  A4 | A4 - - - - - - - F4 G4 A4 B4 C5  B4 A4 C5
  B4 -   -  G4 | G4 - - - - - - - E4 F4 G4 A4 Bb4 A4 G4 Bb4
  A4 -   -  F4 | F4 - - - - - - - D4 E4 F4 G4 A4  G4 F4 A4
  E4 G#4 B4 D5 | C5 - - - - - - - A4 B4 C5 D5 E5  D5 C5 B4`;

const TWO_WHEELS: TuneSection = {
  ...ESCAPEMENT,
  melody: [...ESCAPEMENT.melody, [shifted(REED, 1, 0.6), SECOND_VOICE]],
  drums: [[KICK, 'x . x .'], ...TICK_TOCK, [HAT, '. . x o . . x o . . x o . . x o']],
};

const ON_THE_HOUR_MELODY = `
  G4  - C5  -  E5 - D5 C5 | B4  - E5 - G5 - -  .
  A4  - C5  -  F5 - E5 F5 | G5  - E5 - C5 - -  .
  F5  - A5  F5 D5 - E5 F5 | E5  - A5 - C5 - D5 E5
  F#5 - D#5 -  B4 - A5 -  | G#5 - E5 - D5 - B4 -`;

const ON_THE_HOUR: TuneSection = {
  chords: 'C | Em | F | C/E | Dm | Am | B7 | E7',
  melody: [
    [MUSIC_BOX, ON_THE_HOUR_MELODY],
    [shifted(BELL, 1, 0.55), 'C4 | . | F4 | . | D4 | . | B3 | E4'],
  ],
  harmony: [
    [shifted(HARP, 1, 0.7), '1 2 3 4 3 2 3 2'],
    [STRINGS, '*'],
  ],
  bass: [[shifted(BASSOON, 1, 0.8), 'R - . V']],
  drums: [[STEAM, '. | . . . o'], ...TICK_TOCK],
};

/** Three against four, like wheels of two sizes. */
const GEARS_MELODY = `
  A5 .  .  E5 .  .   C5  .  .   A5  .   . B5  . C6 .
  B5 .  .  E5 .  .   B4  .  .   G#5 .   . A5  . B5 .
  C6 .  .  G5 .  .   E5  .  .   C6  .   . D6  . E6 .
  D6 .  .  A5 .  .   F#5 .  .   D5  -   - -   - .  .
  C6 .  .  A5 .  .   F5  .  .   C6  .   . B5  . A5 .
  G5 .  .  E5 .  .   C5  .  .   G5  .   . F5  . E5 .
  D5 .  F5 .  A5 .   F5  .  D#5 .   F#5 . A5  . B5 .
  E6 D6 C6 B5 A5 G#5 F#5 E5 D5  .   B4  . G#4 . B4 .`;

const GEARS: TuneSection = {
  chords: 'Am | E/G# | C/G | D/F# | F | C/E | Dm B7 | E7',
  melody: [
    [shifted(HARPSICHORD, 1, 1.2), GEARS_MELODY],
    [shifted(MARIMBA, 0.5, 0.45), GEARS_MELODY],
  ],
  harmony: [[shifted(PIZZICATO, 1, 0.55), '. * . * . * . *']],
  bass: [[BASSOON, 'R . R O R . R O']],
  drums: [[KICK, 'x o x o'], ...TICK_TOCK, [ANVIL, '. . . x | . x . .']],
};

export const TUNE: Tune = {
  gain: 1.14,
  echo: 0.08,
  swing: 0,
  chase: STRAIGHT_CHASE,
  sections: [ESCAPEMENT, TWO_WHEELS, ON_THE_HOUR, GEARS],
};
