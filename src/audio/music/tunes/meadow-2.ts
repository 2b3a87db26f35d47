// A jig in D Mixolydian: a fiddle, a whistle and a hand drum, with a slow air in the shade.
import {
  BRUSH,
  FLUTE,
  HARP,
  KICK,
  SHAKER,
  STRINGS,
  TOM,
  UKULELE,
  UPRIGHT_BASS,
  WHISTLE,
  WOODBLOCK,
} from '../../synth/instruments.ts';
import { shifted } from '../../synth/patch.ts';
import { TRIPLET_CHASE } from '../chase.ts';
import { FIDDLE } from '../instruments.ts';
import type { Tune, TuneSection } from '../score.ts';

const JIG_OPENING = `
  D5 - F#5 A5 - F#5 D5 F#5 A5 B5 - A5 | G5 - E5 C5 - E5 G5 - A5 G5 E5 C5
  D5 - F#5 A5 - F#5 D5 F#5 A5 D6 - A5`;

const JIG_MELODY = `${JIG_OPENING}
  B5 A5 G5 B4 - D5 E5 - - A4 - -
  D5 - F#5 A5 - F#5 D5 F#5 A5 B5 - A5 | G5 - E5 C5  -  E5 G5 - A5 C6 - A5
  B5 - G5  D5 - B5  C6 G5  E5 C5 - E5 | D5 - -  F#5 E5 C5 D5 - -  .  . .`;

const JIG: TuneSection = {
  chords: 'D | C | D | G Am | D | C | G C | D',
  melody: [[FIDDLE, JIG_MELODY]],
  harmony: [[shifted(UKULELE, 1, 0.8), '* . . * . * * . . * . *']],
  bass: [[UPRIGHT_BASS, 'R . V .']],
  drums: [
    [TOM, 'x . o o . . x . o o . o'],
    [SHAKER, 'x o o x o o x o o x o o'],
  ],
};

const TURN_MELODY = `
  D6 -   B5 G5 -  B5 D6 - E6 D6 -  B5  | A5 - F#5 D5 -   F#5 A5  - -  .   .  A5
  C6 -   G5 E5 -  G5 C6 - D6 E6 -  C6  | D6 - B5  G5 A5  B5  A5  - -  .   .  A5
  B5 -   D6 B5 A5 G5 A5 - D6 A5 G5 F#5 | G5 - B5  G5 F#5 E5  F#5 - A5 F#5 E5 D5
  E5 F#5 G5 C6 -  G5 A5 - E5 C5 -  E5  | D5 - -   A5 -   F#5 D5  - -  .   .  .`;

const TURN: TuneSection = {
  chords: 'G | D | C | G D | G D/F# | Em D | C Am | D',
  melody: [
    [WHISTLE, TURN_MELODY],
    [shifted(FIDDLE, 1, 0.45), 'B4 | A4 F#4 | G4 | G4 F#4 | G4 A4 | B4 A4 | G4 E4 | F#4'],
  ],
  harmony: JIG.harmony,
  bass: [[UPRIGHT_BASS, 'R - . V - . R - . T - V']],
  drums: [[KICK, 'x . x .'], [BRUSH, '. x . x'], ...JIG.drums.slice(1)],
};

const SHADE_MELODY = `
  F#5 - - -  - -  B5 - - A5  - F#5 | G5 - - - - F#5 D5 - - -  - -
  F#5 - - -  - -  A5 - - F#5 - D5  | E5 - - - - -   .  . . A4 - C5
  B4  - - E5 - -  G5 - - A5  - B5  | D6 - - - - B5  G5 - - -  - -
  G5  - - E5 - G5 C6 - - B5  - G5  | A5 - - - - -   -  - - .  . .`;

const SHADE: TuneSection = {
  chords: 'Bm | G | D | Am | Em | G | C | Asus',
  melody: [[FLUTE, SHADE_MELODY]],
  harmony: [
    [shifted(HARP, 1, 0.65), '1 2 3 4 - - 2 3 4 5 - -'],
    [STRINGS, '*'],
  ],
  bass: [[UPRIGHT_BASS, 'R - - V']],
  drums: [[TOM, 'o . . . . . . . . . . o']],
};

const ALL_JOIN_IN: TuneSection = {
  ...TURN,
  chords: JIG.chords,
  melody: [
    [shifted(FIDDLE, 0.5, 0.7), JIG_MELODY],
    [shifted(WHISTLE, 1, 0.9), JIG_MELODY],
  ],
  drums: [...TURN.drums, [WOODBLOCK, '. | . . . . . . . . o x . x']],
};

export const TUNE: Tune = {
  gain: 1.02,
  echo: 0.08,
  swing: 0,
  chase: TRIPLET_CHASE,
  sections: [JIG, TURN, SHADE, ALL_JOIN_IN],
};
