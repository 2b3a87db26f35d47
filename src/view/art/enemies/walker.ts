import type { Look } from '../look.ts';
import { wave } from '../motion.ts';
import { BLUSH, INK, VIOLET } from '../palette.ts';
import { oval } from '../paths.ts';
import { flat, limb, line, solid, sprite } from '../sprite.ts';
import { drawMood, eyeOf, reel, standOnSlope } from './features.ts';

const SKIN = '#ffe08a';
const BODY = solid(
  'M-44 -5 Q-30 -18 8 -18 C10 -46 42 -48 42 -24 C42 -10 36 -5 24 -5 Z',
  SKIN,
  line('M28 -20 Q34 -16 40 -22', INK, 3),
  flat(oval(21, -24, 4.5, 3), BLUSH),
);
const SHELL = solid(
  oval(0, 0, 27, 26),
  VIOLET,
  line('M2 1 C-7 3 -9 -9 1 -10 C16 -11 17 12 0 13 C-10 13 -17 7 -18 -2', '#5e3aa8', 4.5),
);
const CRACKED_SHELL = sprite(SHELL, line('M-4 -27 L3 -17 L-5 -11 L2 -3'));
const STALK = limb('M0 0 L0 -16', SKIN, 3);

/** A snail. It inches along, and is pressed out from under its shell. */
export const walker: Look = {
  states: ['walk', 'stun', 'squashed'],
  draw(pen, model) {
    const eye = eyeOf(model);
    if (model.state === 'squashed') {
      pen.stamp(BODY, 0, -1, 0, 1.25, 0.5).stamp(CRACKED_SHELL, -12, -24, -0.3, 1.1, 0.72);
      pen.stamp(eye, 34, -24).stamp(eye, 52, -17);
      return;
    }
    if (model.state === 'stun') {
      const loll = wave(model.time, 1.3);
      reel(standOnSlope(pen.save(), model), model);
      pen
        .stamp(STALK, 21, -38, -0.5 + 0.2 * loll)
        .stamp(STALK, 34, -35, 1.3)
        .stamp(BODY);
      pen
        .stamp(SHELL, -15, -35, -0.5)
        .stamp(eye, 54, -36 + 3 * loll, 0, 0.85)
        .stamp(eye, 13 + 3 * loll, -56, 0, 0.9);
      return drawMood(pen.restore(), model, 6, -80);
    }
    const inch = wave(model.time, 1.6);
    const nod = wave(model.time, 1.6, -0.2);
    standOnSlope(pen, model)
      .save()
      .squash(0.07 * inch);
    pen
      .stamp(STALK, 21, -38, -0.1 - 0.1 * nod)
      .stamp(STALK, 32, -37, 0.4 - 0.1 * nod)
      .stamp(BODY);
    pen.restore().stamp(SHELL, -13, -38 + 2 * nod, 0.1 * nod);
    pen.stamp(eye, 40, -54 + 3 * inch, 0, 0.85).stamp(eye, 21, -58 + 3 * inch, 0, 0.9);
  },
};
