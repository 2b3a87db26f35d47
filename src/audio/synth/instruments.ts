// Pitched instruments are written at A4 (440 Hz); drums at the pitch they are heard.
import { noise, saw, sine, square, triangle } from './patch.ts';

export const FLUTE = [
  triangle(440, 0.25, 0.15, { attack: 0.035, sustains: true, vibrato: [5, 9] }),
  sine(880, 0.2, 0.03, { attack: 0.06, sustains: true }),
  noise(1300, 0.12, 0.04, { attack: 0.015 }),
];
export const WHISTLE = [
  sine([428, 440], 0.08, 0.13, { attack: 0.015, sustains: true, vibrato: [6, 14] }),
  square(440, 0.08, 0.02, { attack: 0.01, sustains: true, lowpass: 2000 }),
];
export const REED = [
  square(440, 0.14, 0.09, { attack: 0.025, sustains: true, lowpass: 1500, vibrato: [4.5, 6] }),
];
export const HORN = [
  saw(440, 0.25, 0.18, { attack: 0.05, sustains: true, lowpass: [600, 1100], vibrato: [5, 5] }),
];
export const BRASS = [
  saw(440, 0.2, 0.14, { attack: 0.02, sustains: true, lowpass: [3000, 1500], vibrato: [5.5, 8] }),
  triangle(220, 0.2, 0.08, { attack: 0.02, sustains: true }),
];
export const STRINGS = [
  saw(438.8, 0.7, 0.022, { attack: 0.25, sustains: true, lowpass: 1700 }),
  triangle(441.2, 0.7, 0.02, { attack: 0.3, sustains: true }),
];
export const GLASS = [
  sine(440, 0.9, 0.11, { attack: 0.08, sustains: true, vibrato: [4, 6] }),
  sine(1320, 1.2, 0.035, { attack: 0.02 }),
];

export const HARP = [triangle(440, 1.1, 0.13), sine(880, 0.4, 0.035)];
export const UKULELE = [saw(440, 0.4, 0.085, { lowpass: [4200, 700] })];
export const PLUCK = [square(440, 0.26, 0.07, { lowpass: [4500, 600] })];
export const MARIMBA = [sine(440, 0.8, 0.3), sine(1760, 0.16, 0.09), sine(4050, 0.04, 0.025)];
export const CELESTA = [sine(440, 1.5, 0.18), sine(880, 0.8, 0.06), sine(2380, 0.15, 0.025)];
export const BELL = [
  sine(440, 2.2, 0.2),
  sine(884, 1.5, 0.1),
  sine(1214, 0.9, 0.08),
  sine(2376, 0.4, 0.04),
];
export const DRIP = [sine([290, 590], 0.1, 0.14)];

// Every bass has overtones, since a phone cannot play its fundamental.
export const UPRIGHT_BASS = [
  sine(440, 0.12, 0.125, { attack: 0.008, sustains: true }),
  saw(440, 0.6, 0.12, { lowpass: [5000, 1200] }),
];
export const ROUND_BASS = [
  triangle(440, 0.2, 0.16, { attack: 0.015, sustains: true }),
  sine(880, 0.9, 0.06, { attack: 0.01 }),
];
export const SYNTH_BASS = [saw(440, 0.1, 0.16, { sustains: true, lowpass: [7000, 2200] })];

export const KICK = [sine([150, 42], 0.24, 0.36), noise(1800, 0.02, 0.06)];
export const TOM = [sine([170, 85], 0.4, 0.24), noise(500, 0.06, 0.1)];
export const SNARE = [noise(2800, 0.2, 0.26), triangle([230, 160], 0.1, 0.14)];
export const BRUSH = [noise(3600, 0.2, 0.15, { attack: 0.008 })];
export const HAT = [noise(9000, 0.06, 0.08)];
export const SHAKER = [noise(6500, 0.08, 0.05, { attack: 0.014 })];
export const CYMBAL = [noise([7500, 5500], 1.6, 0.08)];
export const WOODBLOCK = [sine(880, 0.07, 0.13), sine(2350, 0.03, 0.05)];
export const SLEIGH_BELLS = [
  noise(8200, 0.18, 0.05, { attack: 0.008 }),
  sine(6270, 0.16, 0.012, { vibrato: [43, 120] }),
];
