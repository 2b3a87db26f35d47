import { BELL, CELESTA, CYMBAL, MARIMBA, TOM } from '../synth/instruments.ts';
import { jingle, repeated, sine, square, type SynthPatch } from '../synth/patch.ts';

export const INTERFACE_EFFECTS = {
  move: [sine([620, 700], 0.08, 0.3), sine(1860, 0.025, 0.04)],
  confirm: jingle(MARIMBA, 'G5 C6', 0.06, 0.6),
  back: jingle(MARIMBA, 'E5 A4', 0.06, 0.6),
  medal: [...TOM, ...CYMBAL, ...jingle(BELL, 'C6', 0), ...jingle(CELESTA, '. E6 G6 C7', 0.07, 0.5)],
  tick: [square(1568, 0.035, 0.16, { lowpass: 4000 })],
  error: repeated(
    [square(147, 0.18, 0.2, { lowpass: 900 }), square(156, 0.18, 0.1, { lowpass: 900 })],
    2,
    0.13,
  ),
} satisfies Record<string, SynthPatch>;

export type InterfaceSound = keyof typeof INTERFACE_EFFECTS;
