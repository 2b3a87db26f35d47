import type { Look } from '../look.ts';
import { wave, wobble } from '../motion.ts';
import { HOT, INK, LEAF, SLATE, WHITE } from '../palette.ts';
import { box } from '../paths.ts';
import { flat, line, solid, sprite } from '../sprite.ts';
import { ANGRY_EYE, drawMood, eyeOf, reel, SHUT_EYE } from './features.ts';

const STONE = '#9aa3c0';
const TEETH = solid(
  'M-42 -20 L42 -20 L33 -2 L22 -13 L11 -2 L0 -13 L-11 -2 L-22 -13 L-33 -2 Z',
  HOT,
);
const HEAD = solid(
  box(-44, -95, 88, 78, 12),
  STONE,
  flat('M-46 -98 L46 -98 L46 -84 Q34 -76 24 -85 Q10 -79 -2 -86 Q-20 -74 -30 -84 L-46 -80 Z', LEAF),
  line('M-44 -46 L-35 -42 L-38 -33 M44 -70 L36 -66', SLATE, 3),
  flat('M-5 -64 L5 -64 L11 -42 L-11 -42 Z', '#7f88ab'),
);
const BROW = line('M-33 -73 L-8 -70 M33 -73 L8 -70', SLATE, 7);
const POUT = line('M-15 -29 Q0 -35 15 -29', INK, 4);
const GRIMACE = sprite(
  solid(box(-21, -35, 42, 9, 3), WHITE),
  line('M-7 -36 L-7 -25 M7 -36 L7 -25', INK, 3),
);

/** A stone head, mossy on top and toothed below. It dozes as it rises. */
export const dropper: Look = {
  states: ['idle', 'warn', 'attack', 'lie', 'return', 'squashed'],
  draw(pen, model) {
    const { state, time, age } = model;
    const isFierce = state === 'warn' || state === 'attack' || state === 'lie';
    const eye = state === 'return' ? SHUT_EYE : state === 'lie' ? ANGRY_EYE : eyeOf(model);
    reel(pen.save(), model).move(state === 'warn' ? 3 * wave(time, 16) : 0, 0);
    pen.squash(state === 'lie' ? 0.16 * wobble(age, 5) : state === 'attack' ? -0.05 : 0);
    pen
      .stamp(TEETH)
      .stamp(HEAD)
      .stamp(BROW)
      .stamp(isFierce ? GRIMACE : POUT);
    pen.stamp(eye, -21, -57, 0, 1.05).stamp(eye, 21, -57, 0, -1.05, 1.05);
    drawMood(pen.restore(), model, 64, -40);
  },
};
