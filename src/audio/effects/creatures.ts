import type { CueName } from '../../game/cues.ts';
import {
  noise,
  repeated,
  saw,
  shifted,
  sine,
  square,
  triangle,
  type SynthPatch,
} from '../synth/patch.ts';
import { ENEMY_EFFECTS } from './enemies.ts';

const { stomp } = ENEMY_EFFECTS;

const moo = (from: number, to: number, seconds: number): SynthPatch => [
  saw([from, to], seconds, 0.3, { attack: 0.06, lowpass: [420, 900], vibrato: [6, 40] }),
];
const chitter = (hertz: number, times: number): SynthPatch =>
  repeated([triangle([hertz, 1.3 * hertz], 0.05, 0.28)], times, 0.07);

/** The voices of the creatures that play with the pennant. */
export const CREATURE_VARIANTS: Readonly<Record<string, Partial<Record<CueName, SynthPatch>>>> = {
  guard: {
    warn: repeated(
      [
        square(311, 0.07, 0.2, { lowpass: 2000 }),
        triangle(1245, 0.14, 0.2),
        noise(3800, 0.03, 0.3),
      ],
      2,
      0.14,
    ),
    stun: [
      ...ENEMY_EFFECTS.stun,
      ...repeated([triangle([1175, 1100], 0.08, 0.14, { delay: 0.15 })], 3, 0.09),
    ],
    stomp: [...shifted(stomp, 0.9), triangle(1480, 0.3, 0.12, { vibrato: [21, 70] })],
  },
  thief: {
    warn: chitter(1250, 4),
    attack: [noise([700, 3400], 0.22, 0.45, { attack: 0.03 }), sine([500, 1100], 0.15, 0.12)],
    stomp: [...shifted(stomp, 1.08), triangle([1700, 800], 0.2, 0.14, { delay: 0.03 })],
  },
  crawler: {
    stun: [
      ...repeated([noise(3400, 0.03, 0.5), sine(1300, 0.03, 0.14)], 4, 0.05),
      sine([900, 260], 0.35, 0.24),
    ],
    stomp: [...stomp, ...repeated([noise(2900, 0.03, 0.35)], 2, 0.05)],
  },
  dropper: {
    warn: [
      noise(330, 0.35, 1.4, { attack: 0.05, lowpass: 1000 }),
      saw([74, 98], 0.4, 0.26, { lowpass: 520, vibrato: [23, 260] }),
    ],
    attack: [sine([880, 240], 0.32, 0.2, { attack: 0.04 })],
  },
  swimmer: {
    warn: repeated([sine([280, 760], 0.08, 0.4)], 3, 0.1),
    attack: [noise([500, 1500], 0.25, 0.6, { lowpass: 1900 }), sine([210, 480], 0.2, 0.22)],
    stomp: [...shifted(stomp, 1.05), sine([300, 820], 0.1, 0.16, { delay: 0.1 })],
  },
  spook: {
    warn: [sine([392, 587], 0.4, 0.26, { attack: 0.1, vibrato: [6, 90] })],
    attack: [
      sine([554, 370], 0.7, 0.16, { attack: 0.12, vibrato: [5, 140] }),
      sine([784, 523], 0.6, 0.06, { attack: 0.15 }),
    ],
    puff: [sine([1568, 523], 0.6, 0.16, { vibrato: [12, 180] })],
  },
  bull: {
    warn: [...moo(110, 147, 0.45), noise([800, 400], 0.15, 0.7)],
    attack: [noise([1100, 450], 0.18, 0.8, { attack: 0.02 }), sine([120, 220], 0.14, 0.3)],
    mount: [...moo(131, 196, 0.55), sine([200, 90], 0.1, 0.3)],
  },
  turtle: {
    kick: [sine([620, 420], 0.07, 0.4), triangle(1240, 0.05, 0.16), noise(2400, 0.03, 0.35)],
    knock: [sine([470, 380], 0.06, 0.34), noise(1700, 0.025, 0.3)],
  },
  sheep: {
    puff: [
      saw([440, 392], 0.45, 0.2, { attack: 0.03, lowpass: 1700, vibrato: [11, 130] }),
      noise(700, 0.08, 0.4),
    ],
    warn: repeated([noise(5600, 0.04, 0.45), saw(120, 0.06, 0.2, { lowpass: 3000 })], 6, 0.11),
  },
  blower: {
    warn: [noise([350, 1300], 0.15, 0.55, { attack: 0.5 })],
    attack: [
      saw([349, 523], 0.35, 0.17, { attack: 0.03, lowpass: 2100, vibrato: [27, 70] }),
      noise([1100, 500], 1.4, 0.5, { attack: 0.1 }),
    ],
  },
  bomb: {
    warn: [
      noise([6400, 4800], 1.3, 0.26, { attack: 0.02 }),
      ...repeated([square(988, 0.05, 0.16, { lowpass: 2600 })], 2, 0.12),
    ],
  },
  mimic: {
    warn: repeated([sine([420, 700], 0.11, 0.36, { attack: 0.02 })], 3, 0.14),
    attack: [square([330, 620], 0.12, 0.14, { lowpass: 1500, vibrato: [30, 120] })],
    stomp: [...shifted(stomp, 1.16), sine([820, 400], 0.22, 0.16, { delay: 0.05 })],
  },
  friend: {
    sign: [
      triangle([523, 587], 0.09, 0.24),
      triangle([784, 880], 0.16, 0.24, { delay: 0.11, vibrato: [9, 40] }),
    ],
    puff: [triangle([659, 1319], 0.28, 0.2, { attack: 0.03, vibrato: [10, 50] })],
  },
};
