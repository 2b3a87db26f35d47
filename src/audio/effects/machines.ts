import type { CueName } from '../../game/cues.ts';
import { CELESTA, MARIMBA } from '../synth/instruments.ts';
import {
  delayed,
  jingle,
  noise,
  repeated,
  saw,
  sine,
  triangle,
  type SynthPatch,
} from '../synth/patch.ts';
import { HERO_EFFECTS } from './hero.ts';

const CLINK = [triangle(1760, 0.09, 0.16), noise(4200, 0.03, 0.3)];

export const MACHINE_EFFECTS = {
  'motor-start': [
    saw([60, 150], 0.3, 0.16, { attack: 0.04, lowpass: 800 }),
    noise(1300, 0.04, 0.25),
  ],
  'motor-stop': [
    saw([140, 55], 0.25, 0.15, { lowpass: 700 }),
    noise(900, 0.05, 0.25, { delay: 0.16 }),
  ],
  jam: [
    saw([900, 110], 0.28, 0.2, { lowpass: 2600, vibrato: [45, 300] }),
    sine([200, 80], 0.12, 0.4),
    ...CLINK,
  ],
  hook: [...CLINK, triangle([520, 780], 0.1, 0.2, { delay: 0.02 })],
  zip: [
    saw([620, 680], 0.16, 0.06, { attack: 0.03, lowpass: 2400, vibrato: [55, 90] }),
    noise(3800, 0.14, 0.14, { attack: 0.03 }),
  ],
  grab: [
    noise([1500, 700], 0.07, 0.4),
    saw([150, 210], 0.2, 0.12, { lowpass: 1100, vibrato: [26, 220] }),
  ],
  swing: [noise([500, 1500], 0.26, 0.4, { attack: 0.09 })],
  load: [sine([420, 130], 0.13, 0.42), triangle(196, 0.1, 0.2, { delay: 0.06 })],
  ratchet: repeated([noise(2300, 0.025, 0.35), triangle(440, 0.03, 0.14)], 2, 0.04),
  blast: [
    sine([190, 45], 0.3, 0.5),
    noise([1800, 250], 0.3, 0.7),
    triangle([400, 1300], 0.22, 0.1, { delay: 0.03 }),
  ],
  warp: [
    noise([2200, 400], 0.25, 0.25, { attack: 0.03 }),
    ...jingle(MARIMBA, 'G4 D5 G5', 0.06, 0.55),
  ],
} satisfies Record<string, SynthPatch>;

export const MACHINE_VARIANTS = {
  saw: {
    warn: repeated(
      [saw([180, 420], 0.12, 0.46, { lowpass: 2200 }), noise(3200, 0.06, 0.6)],
      3,
      0.18,
    ),
    attack: [saw([300, 1100], 0.4, 0.18, { attack: 0.04, lowpass: 3200, vibrato: [50, 80] })],
  },
  'secret-flag': {
    win: [...HERO_EFFECTS.win, ...delayed(jingle(CELESTA, 'E6 G6 A6 D7 E7', 0.08, 0.35), 0.7)],
  },
} satisfies Record<string, Partial<Record<CueName, SynthPatch>>>;
