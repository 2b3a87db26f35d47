// The layers that join a tune in a chase: toms, a pulsing bass and hi-hats, in each of three feels.
import { HAT, SYNTH_BASS, TOM } from '../synth/instruments.ts';
import { shifted } from '../synth/patch.ts';
import type { InstrumentTrack } from './score.ts';

const PULSE = shifted(SYNTH_BASS, 2, 0.8);
const HIGH_TOM = shifted(TOM, 1.4, 1.1);
const LOUD_HAT = shifted(HAT, 0.85, 1.6);

export const STRAIGHT_CHASE: readonly InstrumentTrack[] = [
  [HIGH_TOM, 'x . . x . . x . x . . x . . x . | x . . x . . x . x . o o x o x x'],
  [PULSE, 'R . R R R . R R R . R R O . R R'],
  [LOUD_HAT, 'x o o x x o o x x o o x x o x o'],
];

export const SWUNG_CHASE: readonly InstrumentTrack[] = [
  [HIGH_TOM, 'x . o x x . o . | x . o x . x x x'],
  [PULSE, 'R R O R R R O R'],
  [LOUD_HAT, 'x o x x x o x x'],
];

export const TRIPLET_CHASE: readonly InstrumentTrack[] = [
  [HIGH_TOM, 'x . o x . . x . o x . . | x . o x . . x o o x x x'],
  [PULSE, 'R . R R . R R . R O R R'],
  [LOUD_HAT, 'x o o x o o x o o x o x'],
];
