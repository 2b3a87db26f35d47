import { noise, sine, triangle, type SynthPatch } from '../synth/patch.ts';

export const PENNANT_EFFECTS = {
  throw: [noise([900, 4200], 0.16, 0.5, { attack: 0.02 }), triangle([330, 520], 0.08, 0.12)],
  stick: [
    sine([240, 110], 0.07, 0.4),
    noise(1500, 0.03, 0.4),
    triangle(196, 0.35, 0.2, { vibrato: [26, 160] }),
  ],
  glance: [triangle(2350, 0.22, 0.16), sine(3520, 0.14, 0.12), noise(5200, 0.03, 0.3)],
  plant: [
    sine([170, 80], 0.1, 0.42),
    noise([1300, 500], 0.07, 0.35),
    triangle(392, 0.14, 0.12, { delay: 0.04 }),
  ],
  recall: [
    sine([880, 1480], 0.1, 0.16, { attack: 0.02 }),
    noise([3600, 1100], 0.2, 0.3, { attack: 0.04 }),
  ],
  catch: [noise(1900, 0.04, 0.35), triangle([660, 784], 0.07, 0.2)],
  twang: [triangle([147, 175], 0.24, 0.26, { vibrato: [19, 220] })],
  sail: [noise([500, 1700], 0.14, 0.55, { lowpass: 2600 }), sine([130, 210], 0.12, 0.26)],
  knock: [triangle([310, 180], 0.09, 0.34), noise(800, 0.05, 0.4)],
} satisfies Record<string, SynthPatch>;
