// An underground lake in A Dorian: a slow swing for vibraphone and walking bass.
// A kalimba ripples where the light gets in.
import {
  BRUSH,
  DRIP,
  KICK,
  REED,
  ROUND_BASS,
  SHAKER,
  STRINGS,
  UPRIGHT_BASS,
} from '../../synth/instruments.ts';
import { shifted } from '../../synth/patch.ts';
import { SWUNG_CHASE } from '../chase.ts';
import { KALIMBA, PIANO, RIDE, RIM, VIBRAPHONE } from '../instruments.ts';
import type { Tune, TuneSection } from '../score.ts';

const DRIPS = shifted(DRIP, 3, 0.4);

const QUESTION = `
  E5 - - G5 A5 - .  E5 | F#5 - - D5 - - . .
  E5 - - G5 A5 - B5 C6 | A5  - - -  - - . .`;

const SHORE_MELODY = `${QUESTION}
  C6 - -  A5  E5 - G5 A5  | B5 - - G5 D5 - E5 G5
  A5 - F5 Eb5 D5 - B4 G#4 | A4 - - -  -  - .  .`;

const SHORE: TuneSection = {
  chords: 'Am7 | D7 | Am7 | D7 | Fmaj7 | Em7 | F7 E7 | Am7',
  melody: [[VIBRAPHONE, SHORE_MELODY]],
  harmony: [[shifted(PIANO, 1, 0.9), '* . . * . . . .']],
  bass: [[UPRIGHT_BASS, 'R - - R V - - .']],
  drums: [
    [BRUSH, '. x . x'],
    [RIDE, 'x . x o x . x o'],
    [DRIPS, '. | . . . . . . . x | . | . . . . . x . o'],
  ],
};

const WADING_MELODY = `${QUESTION}
  E6 - -  C6  A5 - C6 E6  | D6 - - B5 G5 - B5 D6
  C6 - A5 Eb6 D6 - B5 G#5 | A5 - - -  -  - .  .`;

const REED_ANSWERS = `
  . | . . . . . A4 C5 A4 | G4 - . . | . . . D4 F#4 A4 C5 B4
  A4 | G4 | F4 E4 | . . . E4 G4 A4 C5 D5`;

const WADING: TuneSection = {
  ...SHORE,
  melody: [
    [VIBRAPHONE, WADING_MELODY],
    [shifted(REED, 1, 0.6), REED_ANSWERS],
  ],
  bass: [[UPRIGHT_BASS, 'R T V T | R V O V']],
  drums: [
    [shifted(KICK, 1, 0.6), 'x . . o . . . .'],
    [RIDE, 'x . x o x . x o'],
    [RIM, '. o . x'],
  ],
};

const SKYLIGHT_MELODY = `
  G5 E5 B5 G5 -  E5 D5 E5 | F#5 D5  A5  F#5 -   D5  B4 D5
  E5 C5 G5 E5 -  C5 A4 C5 | D5  -   B4  D5  F#5 -   .  .
  F5 D5 A5 F5 -  D5 C6 A5 | G5  Eb5 Bb5 G5  -   Eb5 D6 Bb5
  A5 -  F5 A5 C6 -  A5 F5 | E5  -   G#5 B5  D6  -   .  .`;

const SKYLIGHT: TuneSection = {
  chords: 'Cmaj7 | Bm7 | Am7 | Gmaj7 | Bbmaj7 | Ebmaj7 | Dm7 | E7',
  melody: [[shifted(KALIMBA, 1, 1.2), SKYLIGHT_MELODY]],
  harmony: [[STRINGS, '*']],
  bass: [[shifted(ROUND_BASS, 1, 0.85), 'R - - V']],
  drums: [
    [shifted(SHAKER, 1, 2.5), 'o . x o o . x o'],
    [DRIPS, '. . . x . . . . | . . . . . . o .'],
  ],
};

const DEEP_WATER_MELODY = `
  .  D4 F4 A4 C5  -  A4 C5 | D5 - -  B4 -   - .  .
  .  C4 E4 G4 A4  -  G4 A4 | C5 - -  A4 -   - .  .
  .  F4 A4 C5 Eb5 -  D5 C5 | B4 - D5 B4 G#4 - E4 -
  A4 -  C5 A4 Eb5 D5 C5 A4 | B4 - -  -  .   . .  .`;

const DEEP_WATER: TuneSection = {
  ...WADING,
  chords: 'Dm7 | G7 | Am7 | D7 | F7 | E7 | F7 | E7',
  melody: [
    [REED, DEEP_WATER_MELODY],
    [
      shifted(VIBRAPHONE, 1, 0.6),
      '. | . . . . . F5 G5 B5 | A5 | . . . . . F#5 A5 D6 | C6 | . | . | . . . E6 D6 B5 G#5 F5',
    ],
  ],
};

export const TUNE: Tune = {
  gain: 0.92,
  echo: 0.26,
  swing: 0.32,
  chase: SWUNG_CHASE,
  sections: [SHORE, WADING, SKYLIGHT, DEEP_WATER],
};
