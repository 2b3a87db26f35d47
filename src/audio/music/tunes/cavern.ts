// On tiptoe in D minor: a marimba, dripping water and a long echo. It opens into a crystal hall.
import {
  DRIP,
  GLASS,
  HARP,
  HAT,
  KICK,
  MARIMBA,
  REED,
  ROUND_BASS,
  STRINGS,
  TOM,
  WOODBLOCK,
} from '../../synth/instruments.ts';
import { shifted } from '../../synth/patch.ts';
import { STRAIGHT_CHASE } from '../chase.ts';
import type { TuneSection, Tune } from '../score.ts';

const TIPTOE_MELODY = `
  D5 . .   F5 .  . A5  .  | G#5 A5 .  F5 . D5  .  .
  D5 . .   F5 .  . Bb5 .  | A5  .  G5 E5 . C#5 .  .
  D5 . .   F5 .  . A5  .  | B5  .  .  G5 . .   D6 .
  D6 . Bb5 F5 E5 . C#5 E5 | D5  .  .  .  . .   .  .`;

const TIPTOE: TuneSection = {
  chords: 'Dm | Dm | Bb | A7 | Dm | G | Bb A7 | Dm',
  melody: [[MARIMBA, TIPTOE_MELODY]],
  harmony: [[shifted(STRINGS, 1, 0.7), '* *']],
  bass: [[ROUND_BASS, 'R - . R . . V .']],
  drums: [
    [TOM, 'x . . o . . . .'],
    [WOODBLOCK, '. o . x'],
    [shifted(DRIP, 3, 0.5), '. | . . . . . . . x | . | . . . . . o x .'],
  ],
};

const FOLLOWED: TuneSection = {
  ...TIPTOE,
  melody: [...TIPTOE.melody, [shifted(REED, 0.5, 0.8), TIPTOE_MELODY]],
  harmony: [...TIPTOE.harmony, [shifted(MARIMBA, 1, 0.3), '. 1 2 . 3 2 . 1']],
  drums: [
    [KICK, 'x . . x . . o .'],
    [WOODBLOCK, '. . x . . o x .'],
    [HAT, 'o x o x o x o x'],
  ],
};

const CRYSTAL_HALL_MELODY = `
  Bb4 - D5  F5 | E5 - -   G5
  A5  - F5  C5 | D5 - -   .
  Bb4 - D5  G5 | F5 - A5  -
  G5  - Bb5 G5 | E5 - C#5 -`;

const CRYSTAL_HALL: TuneSection = {
  chords: 'Gm7 | C | F | Bb | Gm | Dm | Eb | A7',
  melody: [[GLASS, CRYSTAL_HALL_MELODY]],
  harmony: [
    [shifted(HARP, 1, 0.7), '1 3 2 4 3 5 4 2'],
    [shifted(STRINGS, 1, 0.7), '*'],
  ],
  bass: [[ROUND_BASS, 'R - - V']],
  drums: [
    [TOM, 'o . . .'],
    [shifted(DRIP, 4, 0.4), '. . . x . . . . | . . . . . . o .'],
  ],
};

const DESCENT_MELODY = `
  A4 . A4 F4 . D4  F4 .  | G4 . G4 E4 .   C4 E4 .
  F4 . F4 D4 . Bb3 D4 F4 | E4 - -  -  .   .  .  .
  A5 . A5 F5 . D5  F5 .  | G5 . G5 E5 .   C5 E5 .
  F5 . F5 D5 . Bb4 D5 F5 | E5 - -  -  C#5 -  A4 -`;

const DESCENT: TuneSection = {
  ...FOLLOWED,
  chords: 'Dm | C | Bb | A | Dm | C | Bb | A7',
  melody: [
    [REED, DESCENT_MELODY],
    [MARIMBA, '. | . | . | . . A4 C#5 E5 A5 C#6 E6 | D6 | C6 | Bb5 | A5'],
  ],
  bass: [[ROUND_BASS, 'R . O R . R O .']],
};

export const TUNE: Tune = {
  gain: 0.88,
  echo: 0.3,
  swing: 0,
  chase: STRAIGHT_CHASE,
  sections: [TIPTOE, FOLLOWED, CRYSTAL_HALL, DESCENT],
};
