import { BRASS, CYMBAL, MARIMBA } from '../synth/instruments.ts';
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

const BLAST = [sine([150, 38], 0.5, 0.36), noise([1600, 200], 0.45, 0.55)];

export const ENEMY_EFFECTS = {
  warn: repeated([square([620, 820], 0.1, 0.34, { lowpass: 2400 })], 2, 0.1),
  attack: [
    noise([2400, 600], 0.25, 0.5, { attack: 0.015 }),
    saw([330, 140], 0.2, 0.16, { lowpass: 1300 }),
  ],
  stun: [
    sine([260, 80], 0.2, 0.42),
    ...repeated([sine([2100, 2700], 0.12, 0.08, { delay: 0.1 })], 3, 0.11),
  ],
  stomp: [
    sine([480, 110], 0.15, 0.42),
    noise(1300, 0.08, 0.45),
    triangle([400, 1000], 0.16, 0.22, { delay: 0.06 }),
  ],
  defeat: [noise([1800, 450], 0.28, 0.55), triangle([900, 190], 0.34, 0.28, { vibrato: [18, 80] })],
  'shot-pop': [sine([950, 330], 0.07, 0.24), noise(3000, 0.05, 0.2)],
  rebound: [sine([300, 90], 0.14, 0.45), triangle([330, 1320], 0.3, 0.26, { delay: 0.04 })],
  kick: [sine([340, 130], 0.09, 0.42), triangle([520, 880], 0.08, 0.16), noise(1400, 0.04, 0.35)],
  slam: [sine([130, 40], 0.35, 0.48), noise([700, 160], 0.3, 0.8, { lowpass: 1400 })],
  explode: [...shifted(BLAST, 0.85), noise([4200, 700], 0.2, 0.35)],
  puff: [sine([190, 720], 0.28, 0.32, { vibrato: [22, 90] }), noise([900, 2400], 0.2, 0.25)],
  mount: [sine([220, 100], 0.1, 0.36), triangle([392, 784], 0.2, 0.2, { delay: 0.05 })],
  steal: [noise([3800, 1200], 0.08, 0.4), ...jingle(MARIMBA, 'G5 E5 A5 G5 . E5', 0.09, 0.7)],
  tug: repeated([triangle([233, 196], 0.09, 0.3, { vibrato: [28, 140] })], 2, 0.11),
  'boss-roar': [saw([90, 150], 0.9, 0.3, { attack: 0.08, lowpass: 900, vibrato: [24, 320] })],
  'boss-call': [
    sine(784, 0.16, 0.3, { attack: 0.02 }),
    sine(622, 0.26, 0.3, { attack: 0.02, delay: 0.2 }),
  ],
  'boss-slam': [sine([110, 34], 0.55, 0.5), noise([420, 110], 0.6, 0.8, { lowpass: 900 })],
  'boss-stun': [
    triangle([700, 230], 0.7, 0.24, { vibrato: [7, 220] }),
    ...repeated([sine([1900, 2600], 0.12, 0.08, { delay: 0.2 })], 5, 0.14),
  ],
  'boss-hit': [...BLAST, square([440, 110], 0.5, 0.2, { lowpass: 1700, vibrato: [26, 200] })],
  'boss-defeat': [
    ...repeated(shifted(BLAST, 1.2, 0.8), 4, 0.17),
    saw([520, 60], 1.3, 0.2, { lowpass: 1400, vibrato: [11, 160] }),
    ...delayed([...CYMBAL, ...jingle(BRASS, 'C5 E5 G5 C6', 0.1, 1.6)], 0.8),
  ],
} satisfies Record<string, SynthPatch>;
