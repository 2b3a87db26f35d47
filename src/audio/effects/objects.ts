import { BELL, CELESTA, HARP, MARIMBA, PLUCK, WOODBLOCK } from '../synth/instruments.ts';
import {
  delayed,
  jingle,
  noise,
  repeated,
  saw,
  shifted,
  sine,
  square,
  triangle,
  type SynthPatch,
} from '../synth/patch.ts';

const COIN = [triangle(440, 0.32, 0.22), sine(880, 0.18, 0.07)];
const CLICK = [noise(2600, 0.03, 0.45), sine(310, 0.05, 0.24)];
const CLUNK = [sine([160, 60], 0.22, 0.42), noise(650, 0.12, 0.55)];
const CHAIN = repeated([noise(1500, 0.04, 0.35), triangle(240, 0.04, 0.14)], 5, 0.055);

export const OBJECT_EFFECTS = {
  coin: jingle(COIN, 'D6 A6', 0.055, 0.8),
  gem: [
    ...jingle(CELESTA, 'C6 E6 G6 A6 D7 E7', 0.055, 0.5),
    noise(9000, 0.7, 0.05, { attack: 0.1 }),
  ],
  key: [...repeated([noise(7000, 0.05, 0.16)], 3, 0.05), ...jingle(BELL, 'A5 . E6', 0.05, 0.8)],
  'power-up': jingle(PLUCK, 'C5 E5 G5 C6 E6 G6', 0.055, 3),
  checkpoint: [
    noise([900, 2400], 0.2, 0.2, { attack: 0.03 }),
    ...jingle(CELESTA, 'G5 D6 G6', 0.1, 0.75),
  ],
  sign: [noise([2200, 4200], 0.1, 0.12, { attack: 0.02 }), ...jingle(MARIMBA, 'A5', 0, 0.45)],
  switch: [...CLICK, ...jingle(PLUCK, '. D5 A5', 0.07, 3)],
  'switch-tick': shifted(WOODBLOCK, 1.5, 2.2),
  'switch-off': [...shifted(CLICK, 0.8), ...jingle(PLUCK, '. A4 D4', 0.07, 3)],
  plate: [...shifted(CLICK, 0.55), triangle([200, 330], 0.14, 0.26, { delay: 0.04 })],
  'plate-off': [...shifted(CLICK, 0.7, 0.7), triangle([330, 200], 0.14, 0.2, { delay: 0.04 })],
  'flag-ready': delayed(jingle(HARP, 'C5 D5 E5 G5 A5 C6 E6', 0.05, 1.5), 0.2),
  'flag-furled': jingle(HARP, 'G5 E5 D5 A4', 0.09, 1.4),
  spring: [triangle([150, 720], 0.5, 0.45, { vibrato: [21, 220] }), noise(1200, 0.04, 0.3)],
} satisfies Record<string, SynthPatch>;

export const TERRAIN_EFFECTS = {
  'gate-open': [...CHAIN, saw([70, 130], 0.4, 0.16, { attack: 0.05, lowpass: 600 })],
  'gate-close': [...shifted(CHAIN, 0.8), ...delayed(CLUNK, 0.27)],
  door: [
    ...repeated(CLICK, 2, 0.08),
    saw([190, 330], 0.5, 0.13, { delay: 0.16, attack: 0.06, lowpass: 1300, vibrato: [27, 130] }),
  ],
  locked: repeated([noise(950, 0.06, 0.4), square(130, 0.08, 0.14, { lowpass: 700 })], 3, 0.075),
  crack: [
    noise(3200, 0.04, 0.4),
    noise(1900, 0.05, 0.4, { delay: 0.05 }),
    noise(2500, 0.07, 0.3, { delay: 0.12 }),
  ],
  crumble: [noise([900, 180], 0.55, 0.85), ...repeated([noise(1400, 0.04, 0.25)], 4, 0.07)],
  reappear: [sine([210, 520], 0.14, 0.2, { attack: 0.03 })],
  'beat-warn': repeated([sine(1175, 0.07, 0.34)], 2, 0.25),
  beat: [triangle(587, 0.2, 0.24), sine([240, 120], 0.1, 0.22)],
  splash: [
    noise([2600, 700], 0.45, 0.5, { attack: 0.012 }),
    ...repeated([sine([380, 950], 0.08, 0.14)], 3, 0.085),
  ],
  updraft: [noise([350, 1700], 0.7, 0.4, { attack: 0.18 })],
  gust: [noise([500, 2200], 0.8, 0.4, { attack: 0.1 }), sine([140, 90], 0.12, 0.25)],
  smash: [
    sine([190, 55], 0.16, 0.36),
    noise([2400, 500], 0.2, 0.55),
    ...delayed(repeated([noise(1700, 0.035, 0.2)], 3, 0.06), 0.1),
  ],
  'belt-reverse': [
    ...shifted(CLUNK, 1.3, 0.6),
    saw([60, 150], 0.35, 0.14, { attack: 0.08, lowpass: 700 }),
  ],
  sizzle: [noise([6500, 3000], 0.6, 0.24, { attack: 0.02 }), sine([110, 330], 0.14, 0.3)],
  rumble: [
    noise(170, 0.8, 1.6, { attack: 0.12, lowpass: 600 }),
    saw(55, 0.7, 0.2, { attack: 0.1, lowpass: 380, vibrato: [13, 300] }),
  ],
  erupt: [
    sine([130, 36], 0.9, 0.45),
    noise([900, 160], 1.4, 0.9, { attack: 0.03, lowpass: 1800 }),
    noise([3000, 6000], 1, 0.1, { attack: 0.2 }),
  ],
  'mover-turn': [triangle([210, 170], 0.08, 0.14), noise(1300, 0.03, 0.12, { delay: 0.04 })],
  thud: CLUNK,
  creak: [saw([125, 175], 0.35, 0.13, { attack: 0.05, lowpass: 1200, vibrato: [23, 260] })],
} satisfies Record<string, SynthPatch>;
