// Adrift in G, to a bossa nova: panpipes and a guitar, and a steel pan when the wind gets up.
import {
  GLASS,
  HARP,
  HAT,
  KICK,
  SHAKER,
  STRINGS,
  TOM,
  UKULELE,
  UPRIGHT_BASS,
} from '../../synth/instruments.ts';
import { shifted } from '../../synth/patch.ts';
import { STRAIGHT_CHASE } from '../chase.ts';
import { PANPIPE, RIM, STEEL_PAN } from '../instruments.ts';
import type { Tune, TuneSection } from '../score.ts';

const UPDRAFT = `
  B4 - - D5 - - F#5 - | E5 - - - -   - C#5 A4
  C5 - - E5 - - G5  - | G5 - - - Eb5 - .   .`;

const ADRIFT_MELODY = `${UPDRAFT}
  D5  - - F#5 - - A5 -  | B5 - - G5 - - E5 D5
  C#5 - - E5  - - B5 A5 | A5 - - -  - - .  .`;

const ADRIFT: TuneSection = {
  chords: 'Gmaj7 | A/G | Am7 | Cm | Bm7 | Em7 | A7 | D7',
  melody: [[PANPIPE, ADRIFT_MELODY]],
  harmony: [[shifted(HARP, 1, 0.5), '* . . * . . * . | . . * . . * . .']],
  bass: [[UPRIGHT_BASS, 'R - . V V - . R']],
  drums: [
    [shifted(KICK, 1, 0.6), 'x . . o x . . o'],
    [RIM, 'x . . x . . x . | . . x . . x . .'],
    [SHAKER, 'x o o x x o o x x o o x x o o x'],
  ],
};

const HIGHER_MELODY = `${UPDRAFT}
  F#5 - - A5 -   - D6 - | D6 - - B5 - - G#5 E5
  C6  - - E5 F#5 - A5 - | G5 - - -  - - .   .`;

const HIGHER: TuneSection = {
  ...ADRIFT,
  chords: 'Gmaj7 | A/G | Am7 | Cm | Bm7 | E7 | Am7 D7 | G',
  melody: [
    [PANPIPE, HIGHER_MELODY],
    [
      shifted(STEEL_PAN, 1, 0.5),
      '. | . . A5 C#6 E6 . . . | . | . . C6 Eb6 . C6 G5 . | . | . | . | . . B5 D6 . B5 G5 D5',
    ],
  ],
  harmony: [...ADRIFT.harmony, [shifted(STRINGS, 1, 0.8), '*']],
};

const TRADE_WIND_MELODY = `
  E5 G5  .  C6 . G5  E5 G5  | F#5 A5 .  D6  . A5 .   .
  D5 F#5 .  B5 . F#5 D5 F#5 | E5  G5 .  B5  . G5 .   .
  C6 C6  .  A5 . E5  G5 A5  | C6  .  A5 F#5 . D5 F#5 A5
  B5 .   D6 B5 . G5  A5 B5  | G5  .  F5 D5  . B4 .   .`;

const TRADE_WIND: TuneSection = {
  chords: 'C | D/C | Bm7 | Em | Am7 | D7 | G | G7',
  melody: [[STEEL_PAN, TRADE_WIND_MELODY]],
  harmony: [[UKULELE, '. * . * . * * .']],
  bass: [[UPRIGHT_BASS, 'R - . O - . R .']],
  drums: [
    [shifted(KICK, 1, 0.8), 'x o x o'],
    [shifted(TOM, 2, 0.5), '. . . x . . x . . . . x . . x o'],
    [HAT, 'o x o x o x o x'],
  ],
};

/** Each pair of bars floats up into a new key. */
const THIN_AIR_MELODY = `
  G5  - - -  E5 - G5  B5 | B5 - - -  -  - .  .
  Bb5 - - -  G5 - Bb5 D6 | D6 - - -  -  - .  .
  C6  - - G5 -  - Eb5 -  | D5 - - F5 -  - A5 -
  G5  - - E5 -  - C5  -  | D5 - - -  A4 - .  .`;

const THIN_AIR: TuneSection = {
  chords: 'Cmaj7 | Cmaj7 | Ebmaj7 | Ebmaj7 | Abmaj7 | Bbmaj7 | Am7 | D7',
  melody: [[GLASS, THIN_AIR_MELODY]],
  harmony: [
    [shifted(HARP, 1, 0.65), '1 2 3 4 5 6 7 8 | 9 8 7 6 5 4 3 2'],
    [shifted(STRINGS, 1, 0.8), '*'],
  ],
  bass: [[UPRIGHT_BASS, 'R - - - - - V -']],
  drums: ADRIFT.drums.slice(0, 2),
};

export const TUNE: Tune = {
  gain: 0.94,
  echo: 0.16,
  swing: 0,
  chase: STRAIGHT_CHASE,
  sections: [ADRIFT, HIGHER, TRADE_WIND, THIN_AIR],
};
