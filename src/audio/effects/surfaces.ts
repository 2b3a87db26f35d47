import type { MaterialName } from '../../level/dressing/styles.ts';
import { noise, repeated, sine, triangle, type SynthPatch } from '../synth/patch.ts';

/** What can be underfoot. A level's `ground` is whichever of these its theme is made of. */
export type SurfaceName = Exclude<MaterialName, 'ground'> | 'grass' | 'snow' | 'ice' | 'metal';

const THUMP = sine([190, 70], 0.12, 0.36);
const SOFT_THUMP = sine([150, 65], 0.14, 0.26, { attack: 0.008 });

/** Steps come seven times a second, so they are short and quiet. */
export const SURFACE_EFFECTS: Readonly<Record<SurfaceName, Record<'step' | 'land', SynthPatch>>> = {
  grass: {
    step: [noise([1500, 800], 0.07, 0.17, { attack: 0.006 }), sine([170, 110], 0.05, 0.08)],
    land: [THUMP, noise([1100, 400], 0.1, 0.45, { lowpass: 2500 })],
  },
  snow: {
    step: repeated([noise([1900, 1100], 0.05, 0.18, { attack: 0.006 })], 2, 0.025),
    land: [SOFT_THUMP, ...repeated([noise([1700, 800], 0.08, 0.3)], 3, 0.03)],
  },
  ice: {
    step: [sine(2900, 0.05, 0.06), noise(5200, 0.04, 0.1)],
    land: [THUMP, sine(2700, 0.16, 0.07), noise([6000, 3600], 0.12, 0.16)],
  },
  metal: {
    step: [triangle(620, 0.07, 0.09), sine(1710, 0.09, 0.05), noise(3600, 0.02, 0.12)],
    land: [THUMP, triangle(410, 0.22, 0.14), sine(1130, 0.26, 0.08), noise(3200, 0.03, 0.25)],
  },
  timber: {
    step: [triangle([290, 230], 0.07, 0.16), noise(1200, 0.025, 0.12)],
    land: [triangle([210, 140], 0.18, 0.42), sine(395, 0.1, 0.14), noise(1000, 0.05, 0.3)],
  },
  bark: {
    step: [triangle([210, 160], 0.06, 0.14), noise(800, 0.05, 0.18)],
    land: [triangle([170, 100], 0.14, 0.42), noise([900, 500], 0.12, 0.4)],
  },
  brick: {
    step: [noise(1350, 0.05, 0.24), sine([260, 190], 0.04, 0.08)],
    land: [THUMP, noise(1300, 0.06, 0.5), noise(2600, 0.1, 0.12, { delay: 0.04 })],
  },
  stone: {
    step: [noise(2300, 0.04, 0.2), sine([420, 300], 0.035, 0.09)],
    land: [sine([220, 80], 0.1, 0.36), noise([2400, 1100], 0.08, 0.45)],
  },
  marble: {
    step: [noise(3300, 0.025, 0.15), sine(1040, 0.07, 0.08)],
    land: [sine([240, 90], 0.1, 0.34), noise(3000, 0.04, 0.3), sine(930, 0.2, 0.09)],
  },
  roof: {
    step: [triangle(720, 0.04, 0.12), triangle(930, 0.04, 0.09, { delay: 0.03 })],
    land: [
      THUMP,
      ...repeated([triangle([820, 700], 0.05, 0.16), noise(2200, 0.03, 0.16)], 3, 0.045),
    ],
  },
  leaves: {
    step: [noise([4600, 3000], 0.11, 0.1, { attack: 0.015 })],
    land: [SOFT_THUMP, noise([5000, 2400], 0.28, 0.24, { attack: 0.015 })],
  },
  straw: {
    step: repeated([noise(3400, 0.04, 0.13)], 3, 0.02),
    land: [SOFT_THUMP, ...repeated([noise([3600, 2400], 0.07, 0.2)], 4, 0.03)],
  },
  sand: {
    step: [noise([2600, 1500], 0.09, 0.14, { attack: 0.02, lowpass: 3600 })],
    land: [SOFT_THUMP, noise([2400, 900], 0.22, 0.34, { attack: 0.012, lowpass: 3600 })],
  },
  cloud: {
    step: [noise([600, 900], 0.1, 0.29, { attack: 0.025, lowpass: 1500 })],
    land: [
      sine([150, 260], 0.2, 0.2, { attack: 0.02 }),
      noise([450, 1000], 0.25, 0.4, { attack: 0.03 }),
    ],
  },
  wax: {
    step: [sine([330, 480], 0.06, 0.12), noise(700, 0.03, 0.12)],
    land: [SOFT_THUMP, sine([260, 520], 0.12, 0.18, { delay: 0.03 }), noise(800, 0.06, 0.3)],
  },
};
