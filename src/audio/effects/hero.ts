import { BRASS, CELESTA, CYMBAL, FLUTE, HARP, PLUCK, TOM } from '../synth/instruments.ts';
import { delayed, jingle, noise, sine, square, triangle, type SynthPatch } from '../synth/patch.ts';

const TRUMPET = BRASS.map((tone) => ({ ...tone, decay: 0.45 }));
const LAST_CHORD = BRASS.map((tone) => ({ ...tone, attack: 0.03, decay: 2.2 }));

export const HERO_EFFECTS = {
  start: jingle([...FLUTE, ...HARP], 'G4 C5 E5 G5', 0.075),
  jump: [triangle([290, 900], 0.2, 0.35), square([290, 900], 0.14, 0.05, { lowpass: 2200 })],
  'double-jump': [
    triangle([440, 900], 0.1, 0.3),
    triangle([660, 1700], 0.22, 0.3, { delay: 0.05 }),
    noise([1500, 5000], 0.18, 0.14),
  ],
  'wall-jump': [noise(1100, 0.06, 0.5), triangle([380, 1150], 0.18, 0.36, { delay: 0.012 })],
  land: [sine([190, 70], 0.12, 0.36), noise([1100, 400], 0.09, 0.45, { lowpass: 2500 })],
  skid: [noise([2800, 1300], 0.2, 0.36, { attack: 0.02 })],
  bonk: [sine([420, 240], 0.11, 0.36), triangle(690, 0.04, 0.14)],
  drop: [triangle([520, 230], 0.16, 0.24), noise(900, 0.06, 0.2)],
  dash: [noise([700, 5200], 0.3, 0.75, { attack: 0.015 }), triangle([170, 620], 0.2, 0.24)],
  refill: [sine([1300, 2100], 0.14, 0.13), sine(2637, 0.2, 0.06, { delay: 0.05 })],
  climb: [triangle([360, 310], 0.06, 0.27), noise(1700, 0.03, 0.2)],
  swim: [
    noise([450, 1100], 0.26, 0.62, { attack: 0.04, lowpass: 1800 }),
    sine([280, 620], 0.12, 0.22, { delay: 0.05 }),
  ],
  push: [
    noise(340, 0.25, 0.85, { attack: 0.04, lowpass: 1200 }),
    triangle(98, 0.2, 0.14, { vibrato: [31, 300] }),
  ],
  lose: [
    noise([2400, 300], 0.25, 0.6),
    sine([220, 55], 0.25, 0.4),
    square([760, 130], 0.7, 0.2, { delay: 0.05, lowpass: 1900, vibrato: [15, 90] }),
  ],
  respawn: [
    sine([260, 1050], 0.25, 0.16, { attack: 0.08 }),
    ...jingle(PLUCK, '. . G5 D6', 0.06, 1.5),
  ],
  float: [sine([330, 700], 0.45, 0.18, { attack: 0.1, vibrato: [9, 70] })],
  rejoin: [sine([500, 1400], 0.07, 0.26), ...jingle(PLUCK, '. E5 B5', 0.05, 1.3)],
  boost: [sine([240, 150], 0.08, 0.3), triangle([330, 1250], 0.24, 0.34, { delay: 0.02 })],
  win: [
    ...jingle(TRUMPET, 'G4 C5 E5 G5 . E5 G5', 0.11, 1.6),
    ...['E5', 'G5', 'C6'].flatMap((note) => delayed(jingle(LAST_CHORD, note, 0, 0.9), 0.88)),
    ...delayed([...TOM, ...CYMBAL, ...jingle(CELESTA, 'C6 E6 G6 C7', 0.08, 0.5)], 0.88),
  ],
} satisfies Record<string, SynthPatch>;
