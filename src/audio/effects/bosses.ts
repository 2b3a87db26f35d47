import { noise, repeated, saw, sine, square, triangle } from '../synth/patch.ts';

/** Each boss's voice, and the sounds of what it throws. */
export const BOSS_VARIANTS = {
  'boar-king': {
    warn: repeated(
      [noise([620, 260], 0.18, 1.2, { attack: 0.02 }), saw(64, 0.2, 0.38, { lowpass: 520 })],
      3,
      0.2,
    ),
    attack: [
      saw([80, 170], 0.6, 0.28, { attack: 0.03, lowpass: 900, vibrato: [30, 280] }),
      ...repeated([sine([130, 55], 0.09, 0.22)], 7, 0.12),
    ],
    stun: [sine([170, 40], 0.45, 0.5), noise([900, 160], 0.4, 0.7, { lowpass: 1500 })],
  },
  'toad-king': {
    'boss-roar': repeated(
      [square([70, 105], 0.4, 0.26, { attack: 0.04, lowpass: 700, vibrato: [36, 520] })],
      2,
      0.38,
    ),
    warn: [square([85, 150], 0.3, 0.2, { attack: 0.2, lowpass: 800, vibrato: [42, 460] })],
    attack: [sine([90, 380], 0.45, 0.42, { vibrato: [12, 140] })],
  },
  emperor: {
    'boss-roar': repeated(
      [saw([290, 380], 0.22, 0.24, { attack: 0.03, lowpass: 1500, vibrato: [45, 180] })],
      4,
      0.17,
    ),
    warn: repeated([saw([340, 260], 0.16, 0.5, { lowpass: 1400, vibrato: [45, 150] })], 2, 0.17),
    attack: [noise([900, 3600], 0.5, 0.45, { attack: 0.06 }), sine([180, 320], 0.2, 0.24)],
    stun: [sine([200, 55], 0.3, 0.45), noise([5200, 2200], 0.35, 0.35)],
  },
  'storm-bird': {
    'boss-roar': [
      saw([1500, 760], 0.9, 0.16, { attack: 0.06, lowpass: 3200, vibrato: [32, 140] }),
      noise([300, 90], 1.1, 0.9, { attack: 0.15, lowpass: 700 }),
    ],
    warn: repeated([saw([1050, 1500], 0.16, 0.41, { lowpass: 3000, vibrato: [32, 120] })], 2, 0.16),
    attack: [noise([3200, 500], 0.6, 0.5, { attack: 0.08 }), triangle([1500, 420], 0.5, 0.16)],
  },
  cuckoo: {
    'boss-roar': [
      ...repeated([square([2100, 1900], 0.04, 0.08, { lowpass: 4200 })], 12, 0.045),
      ...repeated(
        [triangle(880, 0.14, 0.3, { delay: 0.5 }), triangle(698, 0.2, 0.3, { delay: 0.66 })],
        2,
        0.4,
      ),
    ],
    warn: repeated(
      [noise(2600, 0.03, 0.6), square([420, 560], 0.04, 0.16, { lowpass: 2400 })],
      8,
      0.075,
    ),
    attack: [
      triangle([170, 620], 0.5, 0.3, { vibrato: [22, 420] }),
      noise([1800, 3400], 0.12, 0.3),
    ],
    'boss-hit': [
      sine(196, 1.4, 0.36),
      sine(468, 0.9, 0.18),
      triangle([300, 900], 0.6, 0.2, { vibrato: [14, 500], delay: 0.1 }),
    ],
  },
  dragon: {
    'boss-roar': [
      saw([62, 118], 1.1, 0.3, { attack: 0.12, lowpass: 760, vibrato: [19, 380] }),
      saw([150, 84], 1.2, 0.16, { attack: 0.2, lowpass: 1300, vibrato: [27, 240] }),
      noise([900, 240], 1.2, 0.6, { attack: 0.15, lowpass: 1400 }),
    ],
    warn: [
      noise([300, 1700], 0.6, 0.7, { attack: 0.45 }),
      saw([58, 96], 0.6, 0.24, { attack: 0.3, lowpass: 480 }),
    ],
    attack: [
      noise([1900, 260], 0.7, 0.8, { attack: 0.03, lowpass: 2200 }),
      sine([150, 52], 0.35, 0.36),
    ],
    stun: repeated(
      [saw([150, 80], 0.16, 0.3, { lowpass: 800 }), noise([900, 400], 0.14, 0.4)],
      2,
      0.2,
    ),
  },
  cog: {
    attack: [square([900, 760], 0.06, 0.1, { lowpass: 3000 })],
    'shot-pop': [triangle(1320, 0.16, 0.12), triangle(1870, 0.1, 0.08), noise(3400, 0.04, 0.2)],
  },
  fireball: {
    'shot-pop': [noise([1500, 300], 0.3, 0.5, { lowpass: 1800 }), sine([140, 60], 0.14, 0.2)],
  },
  flame: { 'shot-pop': [noise([2400, 900], 0.14, 0.2)] },
  blaze: {
    attack: [
      noise([240, 1500], 0.9, 0.7, { attack: 0.04, lowpass: 1700 }),
      sine([100, 44], 0.4, 0.4),
    ],
  },
  burr: { attack: [noise([4200, 2400], 0.2, 0.16, { attack: 0.03 })] },
  stalactite: {
    attack: [noise(1500, 0.06, 0.3), triangle([520, 300], 0.08, 0.12)],
    'shot-pop': [sine([240, 90], 0.12, 0.22), noise([1500, 500], 0.18, 0.3)],
  },
  icicle: {
    attack: [triangle([3100, 2500], 0.1, 0.1)],
    'shot-pop': [...repeated([sine([3400, 2900], 0.08, 0.08)], 3, 0.04), noise(6000, 0.14, 0.16)],
  },
  snowball: { 'shot-pop': [sine([190, 70], 0.16, 0.3), noise([1300, 400], 0.3, 0.45)] },
  lightning: {
    attack: [noise([5200, 900], 0.14, 0.4), noise([420, 90], 0.7, 0.6, { lowpass: 900 })],
    'shot-pop': [noise([5600, 4200], 0.12, 0.2)],
  },
};
