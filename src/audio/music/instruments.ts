// Instruments that only tunes play. Kept apart from the effects' ones, they load with the tunes.
import { noise, repeated, saw, sine, square, triangle } from '../synth/patch.ts';

export const FIDDLE = [
  saw(440, 0.12, 0.115, { attack: 0.02, sustains: true, lowpass: 2600, vibrato: [6, 12] }),
  triangle(441.5, 0.12, 0.06, { attack: 0.03, sustains: true }),
];
export const PANPIPE = [
  sine(440, 0.25, 0.14, { attack: 0.03, sustains: true, vibrato: [5, 11] }),
  sine(1320, 0.15, 0.018, { attack: 0.03, sustains: true }),
  noise(900, 0.18, 0.11, { attack: 0.01 }),
];
export const CALLIOPE = [
  triangle(440, 0.09, 0.14, { attack: 0.012, sustains: true, vibrato: [7, 16] }),
  sine(883, 0.09, 0.05, { attack: 0.012, sustains: true }),
  noise(1800, 0.05, 0.05),
];
export const ORGAN = [
  square(440, 0.35, 0.05, { attack: 0.03, sustains: true, lowpass: 2200 }),
  triangle(220, 0.35, 0.08, { attack: 0.04, sustains: true }),
  triangle(881, 0.35, 0.045, { attack: 0.02, sustains: true }),
];
export const CHOIR = [
  saw(439, 0.6, 0.035, { attack: 0.2, sustains: true, lowpass: 1000, vibrato: [4.7, 11] }),
  sine(441.3, 0.6, 0.035, { attack: 0.25, sustains: true }),
];
export const SQUARE_LEAD = [
  square(440, 0.1, 0.07, { attack: 0.006, sustains: true, lowpass: 2600, vibrato: [6.5, 12] }),
  saw(220.6, 0.1, 0.07, { attack: 0.006, sustains: true, lowpass: 1800 }),
];

export const HARPSICHORD = [
  saw(440, 0.7, 0.15, { lowpass: [5200, 1700] }),
  triangle(881, 0.4, 0.08),
];
export const MUSIC_BOX = [sine(880, 1.3, 0.17), sine(441, 0.7, 0.07), sine(4750, 0.08, 0.02)];
export const PIANO = [saw(440, 0.8, 0.07, { lowpass: [2600, 800] }), triangle(442.2, 0.7, 0.06)];
export const VIBRAPHONE = [sine(440, 2, 0.15), sine(444.5, 2, 0.05), sine(1760, 0.4, 0.04)];
export const KALIMBA = [sine(440, 0.7, 0.2), sine(2640, 0.06, 0.04)];
export const GLOCKENSPIEL = [sine(880, 1, 0.17), sine(2430, 0.25, 0.04)];
export const PIZZICATO = [saw(440, 0.3, 0.12, { lowpass: [1900, 600] }), triangle(440, 0.3, 0.12)];
export const STEEL_PAN = [
  sine(440, 0.9, 0.2, { attack: 0.006 }),
  sine(882, 0.7, 0.12, { attack: 0.03 }),
  sine(1330, 0.3, 0.04, { attack: 0.02 }),
];

export const BASSOON = [
  square(440, 0.08, 0.075, { attack: 0.012, sustains: true, lowpass: 3000 }),
  saw(440, 0.08, 0.06, { attack: 0.02, sustains: true, lowpass: 2200 }),
];
export const TUBA = [
  saw(440, 0.12, 0.13, { attack: 0.025, sustains: true, lowpass: [3200, 1700] }),
  sine(440, 0.12, 0.06, { attack: 0.02, sustains: true }),
];

export const WAR_DRUM = [sine([125, 52], 0.6, 0.32), noise([420, 180], 0.2, 0.3)];
export const RIM = [triangle(1150, 0.035, 0.11), noise(2600, 0.03, 0.12)];
export const RIDE = [noise(7600, 0.4, 0.05), sine(5230, 0.25, 0.006)];
export const ANVIL = [sine(1760, 0.4, 0.05), sine(2637, 0.25, 0.035), noise(4200, 0.03, 0.16)];
export const RATCHET = repeated([noise(2900, 0.02, 0.2)], 4, 0.0625);
export const STEAM = [noise([5200, 3000], 0.45, 0.1, { attack: 0.05 })];
