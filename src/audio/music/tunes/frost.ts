// A lullaby in E minor, lilting in triplets:
// celesta and sleigh bells, and a flute when the sun comes out.
import {
  BRUSH,
  CELESTA,
  FLUTE,
  GLASS,
  HARP,
  KICK,
  ROUND_BASS,
  SLEIGH_BELLS,
  STRINGS,
} from '../../synth/instruments.ts';
import { shifted } from '../../synth/patch.ts';
import { TRIPLET_CHASE } from '../chase.ts';
import type { TuneSection, Tune } from '../score.ts';

const SOFT_KICK = shifted(KICK, 1, 0.6);
const SOFT_HARP = shifted(HARP, 1, 0.65);

const LULLABY = `
  B5 - - E6 - D6 B5 - - G5 - A5 | B5 - E5  .
  D5 - - G5 - A5 B5 - - D6 - B5 | A5 - F#5 .`;

const VERSE_MELODY = `${LULLABY}
  A5 - -   C6 - B5 A5 - - E5 - F#5 | G5 - - B5 - G5 E5 - - . . .
  E5 - F#5 G5 - A5 G5 - - E5 - -   | F#5 - D#5 .`;

const VERSE: TuneSection = {
  chords: 'Em | Em/C | G | D | Am | Em | C | B7',
  melody: [[CELESTA, VERSE_MELODY]],
  harmony: [[SOFT_HARP, '1 2 3 4 3 2 1 2 3 4 3 2']],
  bass: [[ROUND_BASS, 'R - V -']],
  drums: [
    [SOFT_KICK, 'x . o .'],
    [SLEIGH_BELLS, 'o x o x'],
  ],
};

const REPRISE_MELODY = `${LULLABY}
  A5 - -  C6 - D6 E6  - - C6  - A5 | B5 - - G5 - B5 E6 - - . . .
  E6 - C6 G5 - E5 F#5 - - D#5 - -  | E5`;

const REPRISE: TuneSection = {
  ...VERSE,
  chords: 'Em | Em/C | G | D | Am | Em | C B7 | Em',
  melody: [
    [CELESTA, REPRISE_MELODY],
    [shifted(GLASS, 1, 0.6), 'G4 B4 | E5 G4 | B4 D5 | D5 A4 | C5 E5 | B4 G4 | G4 A4 | G4'],
  ],
  harmony: [...VERSE.harmony, [STRINGS, '* *']],
  drums: [
    [SOFT_KICK, 'x . x .'],
    [SLEIGH_BELLS, 'x . o x . o x . o x o o'],
    [BRUSH, '. o . o'],
  ],
};

const SUNLIGHT_MELODY = `
  G5 - E5 G5 | A5  - -  D5 | B5 -  A5 G5 | E5 - - .
  C6 - B5 A5 | F#5 - E5 D5 | G5 A5 B5 D6 | B5 - - .`;

const SUNLIGHT: TuneSection = {
  ...REPRISE,
  chords: 'C | D | G | Em | Am7 | D | G | B7',
  melody: [[FLUTE, SUNLIGHT_MELODY]],
  harmony: [
    [shifted(CELESTA, 2, 0.18), '. * . *'],
    [STRINGS, '*'],
  ],
  bass: [[ROUND_BASS, 'R - - . . R V - - O - -']],
};

const SNOWFALL_MELODY = `
  E6 B5 G5 E5 - - . . . G5 - B5 | D6 A5 F#5 D5 - - . . . F#5 - A5
  C6 G5 E5 C5 - - . . . E5 - G5 | B5
  E6 B5 G5 E5 - - . . . G5 - B5 | D6 A5 F#5 D5 - - . . . F#5 - A5
  C6 A5 F5 C5 - - . . . F5 - A5 | B5 A5 F#5 D#5`;

const SNOWFALL: TuneSection = {
  chords: 'Em/C | Bm7 | Am7 | Em | Em/C | Bm7 | F | B7',
  melody: [[CELESTA, SNOWFALL_MELODY]],
  harmony: [
    [SOFT_HARP, '. . . . . . 1 2 3 4 . .'],
    [STRINGS, '*'],
  ],
  bass: [[ROUND_BASS, 'R']],
  drums: [
    [SOFT_KICK, 'x . . .'],
    [SLEIGH_BELLS, '. o . x'],
  ],
};

export const TUNE: Tune = {
  gain: 0.86,
  echo: 0.2,
  swing: 0,
  chase: TRIPLET_CHASE,
  sections: [VERSE, REPRISE, SUNLIGHT, SNOWFALL],
};
