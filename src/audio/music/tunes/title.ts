// A village anthem in C: flute and harp. The horn brings the storm, and the opening call answers it.
import {
  BRUSH,
  CELESTA,
  CYMBAL,
  FLUTE,
  HARP,
  HORN,
  KICK,
  ROUND_BASS,
  SHAKER,
  SNARE,
  STRINGS,
  TOM,
} from '../../synth/instruments.ts';
import { shifted } from '../../synth/patch.ts';
import { STRAIGHT_CHASE } from '../chase.ts';
import type { TuneSection, Tune } from '../score.ts';

const CALL = `
  G4 - C5 - E5 - -  G5 | G5 - -  - D5 - . .
  E5 - A5 - C6 - -  B5 | B5 - G5 - E5 - . .`;

const VERSE_MELODY = `${CALL}
  F5 - A5 - C6 - B5 A5 | G5 - - E5 C5 - D5 E5
  F5 - E5 - D5 - C5 -  | D5 - - -  -  - .  .`;

const VERSE: TuneSection = {
  chords: 'C | G/B | Am | Em | F | C/E | Dm7 | G',
  melody: [[FLUTE, VERSE_MELODY]],
  harmony: [[HARP, '1 2 3 4 5 4 3 2']],
  bass: [[ROUND_BASS, 'R - - - - - O .']],
  drums: [
    [shifted(KICK, 1, 0.7), 'x . o .'],
    [BRUSH, '. o . o'],
    [SHAKER, 'x o x o x o x o'],
  ],
};

const REPRISE_MELODY = `${CALL}
  F5 - A5 - C6 - -  D6 | E6 - - C6 G5 - - E5
  F5 - A5 - G5 - B5 -  | C6 - - -  -  - . .`;

const REPRISE: TuneSection = {
  chords: 'C | G/B | Am | Em | F | C/E | Dm7 G | C',
  melody: [
    [FLUTE, REPRISE_MELODY],
    [shifted(HORN, 1, 0.45), 'E4 | D4 - G4 B4 | A4 | G4 - B4 G4 | A4 | G4 | A4 B4 | C5 G4 E4 .'],
  ],
  harmony: [...VERSE.harmony, [STRINGS, '*']],
  bass: [[ROUND_BASS, 'R - - R O - R -']],
  drums: [
    [KICK, 'x . x .'],
    [BRUSH, '. . x . . o x o'],
    [SHAKER, 'x o x o x o x o'],
  ],
};

const STORM_MELODY = `
  A4 - - B4 C5 - E5 - | B4 - - -  G4  - -  .
  A4 - - G4 A4 - C5 - | G4 - - -  E4  - -  .
  F4 - - G4 A4 - D5 - | C5 - - B4 A4  - E5 -
  D5 - - -  F5 - D5 - | E5 - - -  G#4 - B4 -`;

const STORM: TuneSection = {
  chords: 'Am | Em | F | C | Dm | Am | Bb | E',
  melody: [[HORN, STORM_MELODY]],
  harmony: [
    [STRINGS, '*'],
    [shifted(HARP, 2, 0.6), '. . . . 4 3 2 1'],
  ],
  bass: [[ROUND_BASS, 'R - - R R - - .']],
  drums: [[TOM, 'x . . o x . . . | x . . o x . o o']],
};

const HOMEWARD_MELODY = `
  C5  - F5  - A5 - - C6 | B5 - -   - G5 - . .
  B4  - E5  - G5 - - B5 | A5 - -   - E5 - . .
  Eb5 - Ab5 - C6 - - -  | F5 - Bb5 - D6 - - -
  D6  - -   - C6 - - -  | B5 - -   - .  . . .`;

const HOMEWARD: TuneSection = {
  ...REPRISE,
  chords: 'F | G | Em | Am | Ab | Bb | Gsus | G',
  melody: [
    [FLUTE, HOMEWARD_MELODY],
    [shifted(CELESTA, 2, 0.3), HOMEWARD_MELODY],
  ],
  drums: [
    [KICK, 'x . x .'],
    [shifted(SNARE, 1, 0.7), '. . . . x . o o . . o . x . o o'],
    [CYMBAL, 'x | . | . | .'],
  ],
};

export const TUNE: Tune = {
  gain: 0.89,
  echo: 0.16,
  swing: 0,
  chase: STRAIGHT_CHASE,
  sections: [VERSE, REPRISE, STORM, HOMEWARD],
};
