import { BELL, CELESTA, DRIP, HORN } from '../synth/instruments.ts';
import { jingle, noise, repeated, sine, type SynthPatch } from '../synth/patch.ts';

const LONG_HORN = HORN.map((tone) => ({ ...tone, decay: 1.3 }));

/** What a sound zone's `sound` field may name. */
export const NAMED_EFFECTS: ReadonlyMap<string, SynthPatch> = new Map([
  ['chime', jingle(CELESTA, 'A6 E6 G6 D6', 0.13, 0.7)],
  ['bell', jingle(BELL, 'G4', 0, 1.3)],
  ['horn', jingle(LONG_HORN, 'G3 D4 G4', 0.2, 2.4)],
  [
    'bird',
    [
      ...repeated([sine([2500, 3900], 0.09, 0.16)], 2, 0.12),
      sine([3700, 2500], 0.35, 0.15, { delay: 0.27, vibrato: [27, 170] }),
    ],
  ],
  ['drip', jingle(DRIP, 'E6 . . A5 . C6', 0.09, 2)],
  [
    'rumble',
    [
      noise([240, 90], 1.8, 1.8, { attack: 0.2, lowpass: 600 }),
      sine(52, 1.5, 0.22, { attack: 0.2, vibrato: [9, 250] }),
    ],
  ],
]);
