import type { CueName } from '../../game/cues.ts';
import { CELESTA, FLUTE, MARIMBA, PLUCK } from '../synth/instruments.ts';
import {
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
import { BOSS_VARIANTS } from './bosses.ts';
import { CREATURE_VARIANTS } from './creatures.ts';
import { ENEMY_EFFECTS } from './enemies.ts';
import { HERO_EFFECTS } from './hero.ts';
import { MACHINE_VARIANTS } from './machines.ts';

const { stomp } = ENEMY_EFFECTS;

/** How a kind sounds in its own way. Any cue or kind left out has the cue's generic effect. */
export const VARIANTS: Readonly<Record<string, Partial<Record<CueName, SynthPatch>>>> = {
  walker: { stomp: [...stomp, noise(4200, 0.07, 0.3, { delay: 0.02 })] },
  flyer: { stomp: [...shifted(stomp, 1.3), saw([260, 120], 0.35, 0.12, { vibrato: [48, 200] })] },
  charger: {
    warn: repeated(
      [noise([900, 450], 0.14, 1.1, { attack: 0.02 }), saw(95, 0.15, 0.37, { lowpass: 700 })],
      2,
      0.17,
    ),
    attack: [saw([120, 210], 0.5, 0.3, { attack: 0.03, lowpass: 1100, vibrato: [34, 260] })],
    stomp: [...shifted(stomp, 0.75), saw([900, 520], 0.25, 0.1, { delay: 0.04, lowpass: 2400 })],
  },
  hopper: {
    warn: repeated(
      [square([150, 210], 0.14, 0.33, { lowpass: 1100, vibrato: [52, 420] })],
      2,
      0.12,
    ),
    attack: [sine([170, 560], 0.26, 0.36, { vibrato: [16, 110] })],
    land: [sine([260, 95], 0.1, 0.26), noise(1900, 0.06, 0.22)],
    stomp: [...stomp, square([230, 100], 0.25, 0.14, { lowpass: 900, vibrato: [52, 420] })],
  },
  shooter: {
    warn: [
      noise([500, 2300], 0.12, 0.37, { attack: 0.25 }),
      sine([300, 640], 0.1, 0.15, { attack: 0.25 }),
    ],
    attack: [sine([760, 180], 0.11, 0.42), noise(2000, 0.05, 0.35)],
    stomp: [...shifted(stomp, 1.12), noise([5200, 2600], 0.3, 0.2)],
  },
  diver: {
    warn: repeated([triangle([2300, 3100], 0.07, 0.31)], 3, 0.075),
    attack: [
      triangle([2400, 700], 0.45, 0.18, { vibrato: [24, 90] }),
      noise([3000, 900], 0.3, 0.25, { attack: 0.05 }),
    ],
    stomp: [...shifted(stomp, 1.2), triangle([3000, 1700], 0.14, 0.12, { delay: 0.03 })],
  },
  ...CREATURE_VARIANTS,
  ...BOSS_VARIANTS,
  ...MACHINE_VARIANTS,
  crate: {
    thud: [triangle([230, 150], 0.12, 0.4), sine(410, 0.06, 0.18), noise(1100, 0.07, 0.45)],
  },
  'prize-block': {
    smash: [
      sine([240, 80], 0.12, 0.34),
      noise([3200, 900], 0.14, 0.45),
      ...jingle(MARIMBA, 'G5 C6', 0.05, 0.5),
    ],
  },
  boulder: {
    warn: [
      noise(260, 0.5, 1.6, { attack: 0.1, lowpass: 900 }),
      saw(62, 0.5, 0.22, { lowpass: 400, vibrato: [17, 300] }),
    ],
    thud: [sine([120, 42], 0.4, 0.5), noise([520, 150], 0.35, 0.9, { lowpass: 1200 })],
  },
  'high-jump': {
    'power-up': [...jingle(MARIMBA, 'C4 G4 E5 C6 G6', 0.07, 0.7), sine([260, 1570], 0.6, 0.1)],
  },
  'double-jump': {
    'power-up': jingle([...FLUTE, ...shifted(CELESTA, 1, 0.5)], 'E5 A5 . G5 C6 E6', 0.075),
  },
  dash: {
    'power-up': [
      ...jingle(PLUCK, 'A4 C5 D5 E5 G5 A5 C6 D6 E6', 0.035, 2.6),
      ...shifted(HERO_EFFECTS.dash, 1.3, 0.5),
    ],
  },
};
