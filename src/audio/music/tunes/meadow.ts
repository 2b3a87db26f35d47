// A swung stroll in G: a whistler, a ukulele on the off-beats and an upright bass.
import {
  BRUSH,
  KICK,
  MARIMBA,
  REED,
  SHAKER,
  STRINGS,
  UKULELE,
  UPRIGHT_BASS,
  WHISTLE,
  WOODBLOCK,
} from '../../synth/instruments.ts';
import { shifted } from '../../synth/patch.ts';
import { SWUNG_CHASE } from '../chase.ts';
import type { TuneSection, Tune } from '../score.ts';

const HOOK = `
  B4 D5 G5 .  G5 . A5 B5 | G5 - E5 - . C5 D5 E5
  D5 .  B4 D5 G5 - B5 -  | A5 - -  - . .  D5 C5`;

const VERSE_MELODY = `${HOOK}
  B4 D5 G5 .  G5  . A5 B5  | C6 - G5 - . E5 F#5 G5
  A5 .  E5 G5 F#5 . D5 F#5 | G5 - -  - . .  .   .`;

const VERSE: TuneSection = {
  chords: 'G | C | G | D | G | C | Am D | G',
  melody: [[WHISTLE, VERSE_MELODY]],
  harmony: [[UKULELE, '. . * . . . * . | . . * . . * * .']],
  bass: [[UPRIGHT_BASS, 'R . V .']],
  drums: [
    [KICK, 'x . x .'],
    [BRUSH, '. x . x'],
    [SHAKER, 'x o x o x o x o'],
  ],
};

const REPRISE_MELODY = `${HOOK}
  B4 D5 G5 .  G5 . A5 B5  | C6 - G5 - Eb5 - G5 A5
  B5 .  G5 B5 A5 . D5 F#5 | G5 - -  - .   . .  .`;

const REPRISE: TuneSection = {
  ...VERSE,
  chords: 'G | C | G | D | G7 | C Cm | G D | G',
  melody: [
    [WHISTLE, REPRISE_MELODY],
    [
      shifted(REED, 1, 0.5),
      'G4 D4 | E4 G4 | B4 G4 | F#4 A4 F#4 D4 | G4 F4 | E4 Eb4 | D4 F#4 | G4 D4 B3 .',
    ],
  ],
  bass: [[UPRIGHT_BASS, 'R - . R V - T . | R - . R V - O .']],
};

const HILLTOP_MELODY = `
  E5 - - -  G5  - -  E5 | F#5 - - - A4  - -  .
  D5 - - -  F#5 - -  D5 | E5  - - - G4  - -  .
  C5 - - B4 A4  - C5 -  | D#5 - - - F#5 - B4 -
  G5 - - E5 C#5 - E5 -  | D5  - - - -   - .  .`;

const HILLTOP: TuneSection = {
  chords: 'C | D | Bm | Em | Am | B7 | Em A7 | D7',
  melody: [[REED, HILLTOP_MELODY]],
  harmony: [
    [UKULELE, '1 2 3 4 . 3 2 3'],
    [STRINGS, '* *'],
  ],
  bass: [[UPRIGHT_BASS, 'R T V T']],
  drums: [
    [KICK, 'x . . .'],
    [BRUSH, '. . x .'],
    [SHAKER, 'x . x o x . x o'],
  ],
};

const TAG_ANSWER = `
  .  | . C6 - B5 G5  - E5 -
  .  | . A5 - G5 F#5 - D5 -
  .  | . C6 - D6 E6  - C6 -
  A5 | .`;

const TAG_CALL = `
  E5  .  E5 G5 B5 .  G5  . | .
  D5  .  D5 G5 B5 .  G5  . | .
  E5  .  E5 G5 B5 .  G5  . | .
  C#5 E5 A5 .  E5 G5 C#6 . | D6 C6 A5 F#5`;

const GAME_OF_TAG: TuneSection = {
  ...VERSE,
  chords: 'Em | C | G | D | Em | C | A7 | D7',
  melody: [
    [WHISTLE, TAG_ANSWER],
    [MARIMBA, TAG_CALL],
  ],
  drums: [...VERSE.drums, [WOODBLOCK, '. | . . . x . o x .']],
};

export const TUNE: Tune = {
  gain: 1,
  echo: 0.08,
  swing: 0.28,
  chase: SWUNG_CHASE,
  sections: [VERSE, REPRISE, HILLTOP, GAME_OF_TAG],
};
