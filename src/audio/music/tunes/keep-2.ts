// A gallop along the battlements in D minor: a fiddle over a bass that sinks by semitones.
// The organ stops it for a chorale, and brass carries it off in F.
import {
  BELL,
  BRASS,
  CYMBAL,
  HAT,
  HORN,
  ROUND_BASS,
  SNARE,
  STRINGS,
  SYNTH_BASS,
} from '../../synth/instruments.ts';
import { shifted } from '../../synth/patch.ts';
import { STRAIGHT_CHASE } from '../chase.ts';
import { CHOIR, FIDDLE, ORGAN, PIZZICATO, WAR_DRUM } from '../instruments.ts';
import type { Tune, TuneSection } from '../score.ts';

const GALLOP = '1 . 1 1 2 . 2 2 3 . 3 3 2 . 2 2';

const DESCENT = `
  D5 - - - A5 - - G5 | A5 - E5 - - - C#5 E5
  F5 - - - C6 - - A5 | B5 - G5 - - - D5  G5`;

const RAMPARTS_MELODY = `${DESCENT}
  Bb5 - -   A5 G5 - D5 G5 | A5  - - G5 F5 - D5 F5
  E5  - G#5 -  B5 - D6 -  | C#6 - - -  A5 - .  .`;

const RAMPARTS: TuneSection = {
  chords: 'Dm | A/C# | F/C | G/B | Gm/Bb | Dm/A | E7/G# | A',
  melody: [[FIDDLE, RAMPARTS_MELODY]],
  harmony: [[shifted(PIZZICATO, 1, 0.7), GALLOP]],
  bass: [[shifted(SYNTH_BASS, 1, 0.9), 'R - . R R - R .']],
  drums: [
    [shifted(WAR_DRUM, 1, 0.8), 'x . x .'],
    [shifted(SNARE, 0.9, 0.6), '. . o o x . . . . . o o x . o .'],
  ],
};

const PURSUIT_MELODY = `${DESCENT}
  Bb5 - C6 D6 -  - Bb5 G5 | A5 - D6 F6 - - E6 D6
  Bb5 - G5 -  A5 - C#6 -  | D6 - -  -  - - .  .`;

const PURSUIT: TuneSection = {
  ...RAMPARTS,
  chords: 'Dm | A/C# | F/C | G/B | Gm/Bb | Dm/A | Eb/G A7 | Dm',
  melody: [
    [FIDDLE, PURSUIT_MELODY],
    [
      shifted(HORN, 1, 0.55),
      'F4 - D4 F4 | E4 A4 | A4 - F4 A4 | G4 B4 | G4 | F4 A4 | G4 | F4 E4 D4 .',
    ],
  ],
  drums: [...RAMPARTS.drums, [HAT, 'x o x o x o x o'], [CYMBAL, 'x | . | . | .']],
};

const CHAPEL: TuneSection = {
  chords: 'Bb F | Gm Dm | Eb Bb | Csus C | Db Ab | Bbm F | Gm7 | C7',
  melody: [
    [
      ORGAN,
      'D5 C5 | Bb4 - A4 - | G4 Bb4 D5 - | F5 E5 | F5 Eb5 | Db5 - C5 - | Bb4 D5 F5 G5 | E5 - G5 .',
    ],
  ],
  harmony: [
    [CHOIR, '* *'],
    [shifted(BELL, 1, 0.4), '4 | .'],
  ],
  bass: [[ROUND_BASS, 'R R']],
  drums: [[WAR_DRUM, 'o | . | o | . | o | . | o o | o . o . o o x x']],
};

const SORTIE_MELODY = `
  F5  - -  C5 F5 - A5  -  | G5 - -  E5 C5 - -   -
  D5  - -  A4 D5 - F5  -  | E5 - -  C5 A4 - -   -
  Bb4 - D5 -  F5 - Bb5 -  | A5 - -  F5 C6 - -   -
  Bb5 - A5 G5 -  - D5  G5 | A5 - G5 F5 E5 - C#5 -`;

const SORTIE: TuneSection = {
  ...PURSUIT,
  chords: 'F | C/E | Dm | Am | Bb | F/A | Gm | A7',
  melody: [[BRASS, SORTIE_MELODY]],
  harmony: [...RAMPARTS.harmony, [STRINGS, '*']],
};

export const TUNE: Tune = {
  gain: 1.08,
  echo: 0.16,
  swing: 0,
  chase: STRAIGHT_CHASE,
  sections: [RAMPARTS, PURSUIT, CHAPEL, SORTIE],
};
