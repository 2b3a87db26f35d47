// A rag in C for steam organ, tuba and anvil. The piano takes the trio, in F.
import { BRUSH, HORN, KICK, STRINGS, UKULELE, WOODBLOCK } from '../../synth/instruments.ts';
import { shifted } from '../../synth/patch.ts';
import { SWUNG_CHASE } from '../chase.ts';
import { ANVIL, CALLIOPE, PIANO, RATCHET, STEAM, TUBA } from '../instruments.ts';
import type { Tune, TuneSection } from '../score.ts';

const OPENING = `
  G5 A5 - G5 E5 - C5  D5 | E5 G#5 - B5 - - . .
  A5 B5 - A5 E5 - C#5 E5 | F5 A5  - D6 - - . .`;

const STRAIN_MELODY = `${OPENING}
  C6  A5 - F5 C6 -  A5  C6 | G5 E5 - C5 C#5 E5 A5 G5
  F#5 A5 - D5 -  E5 F#5 A5 | G5 -  . .  .   D5 F5 F#5`;

const STRAIN: TuneSection = {
  chords: 'C | E7 | A7 | Dm | F F#dim | C/G A7 | D7 | G7',
  melody: [[CALLIOPE, STRAIN_MELODY]],
  harmony: [[shifted(PIANO, 1, 0.7), '. * . * . * . *']],
  bass: [[TUBA, 'R . V . R . V .']],
  drums: [
    [shifted(KICK, 1, 0.8), 'x o x o'],
    [BRUSH, '. o . x . o . x'],
    [STEAM, '. | . . . x'],
  ],
};

const REPEAT_MELODY = `${OPENING}
  C6  D6 - C6 Eb6 -  D6 C6 | E6 C6 -  G5 A5 - E5 G5
  F#5 A5 - C6 B5  G5 A5 B5 | C6 -  G5 E5 C5 . .  .`;

const REPEAT: TuneSection = {
  ...STRAIN,
  chords: 'C | E7 | A7 | Dm | F F#dim | C/G A7 | D7 G7 | C',
  melody: [
    [CALLIOPE, REPEAT_MELODY],
    [shifted(HORN, 1, 0.45), 'E4 | D4 - E4 G#4 | G4 | F4 - E4 D4 | F4 F#4 | G4 | F#4 F4 | E4 .'],
  ],
  drums: [...STRAIN.drums, [ANVIL, '. | . . . . . . x x']],
};

const TRIO_MELODY = `
  A4 - -  C5 -  -  F5  -  | E5  -  -  C#5 -   - A4 -
  D5 - -  F5 -  -  A5  -  | A5  -  G5 F5  Eb5 - C5 -
  D5 - -  F5 -  -  Bb5 -  | Bb5 -  -  F5  Db5 - F5 G5
  A5 - F5 C5 D5 F5 -   B4 | C5  E5 G5 Bb5 -   - .  .`;

const TRIO: TuneSection = {
  chords: 'F | A7 | Dm | F7 | Bb | Bbm | F G7 | C7',
  melody: [
    [shifted(PIANO, 1, 2), TRIO_MELODY],
    [shifted(PIANO, 2, 0.9), TRIO_MELODY],
  ],
  harmony: [
    [shifted(UKULELE, 1, 0.8), '. * . *'],
    [STRINGS, '*'],
  ],
  bass: [[TUBA, 'R - . . V - . .']],
  drums: [
    [shifted(KICK, 1, 0.6), 'x . x .'],
    [WOODBLOCK, '. . x o . . x .'],
  ],
};

/** The band stops on each chord, and the machines fill the gaps. */
const STOP_TIME_MELODY = `
  C6 .  .  A5  .   .  F5 .  | .  .  .  .  . F#5 A5 C6
  E6 .  .  C6  .   .  G5 .  | .  .  .  .  . E5  G5 A5
  D6 C6 A5 F#5 -   A5 D5 .  | B5 A5 G5 D5 - G5  B4 .
  C5 E5 G5 C6  C#6 A5 E5 G5 | F5 D5 B4 G4 . D5  F5 F#5`;

const STOP_TIME: TuneSection = {
  chords: 'F | F#dim | C/G | A7 | D7 | G7 | C A7 | G7',
  melody: [[shifted(CALLIOPE, 1, 1.1), STOP_TIME_MELODY]],
  harmony: [[PIANO, '* . . * . . * . | * . . .']],
  bass: [
    [TUBA, 'R . . R . . R . | R . . . | R . . R . . R . | R . . . | R V | R V | R R | R T V T'],
  ],
  drums: [
    [KICK, 'x . . x . . x . | x . . .'],
    [ANVIL, '. | . . x x . x . .'],
    [RATCHET, '. . . . . . . x | .'],
    [STEAM, '. | . . x .'],
  ],
};

export const TUNE: Tune = {
  gain: 1.14,
  echo: 0.06,
  swing: 0.16,
  chase: SWUNG_CHASE,
  sections: [STRAIN, REPEAT, TRIO, STOP_TIME],
};
