import type { Look } from '../look.ts';
import { clamp, lerp, wave } from '../motion.ts';
import { GOLD, HOT, INK } from '../palette.ts';
import { box, oval, star } from '../paths.ts';
import { flat, limb, line, solid, sprite } from '../sprite.ts';
import { drawMood, eyeOf, reel } from './features.ts';

const FLESH = '#3fb872';
const NEEDLES = solid(
  'M-12 -82 L-34 -86 L-22 -64 Z M12 -82 L36 -88 L22 -64 Z M-22 -24 L-39 -13 L-22 -7 Z ' +
    'M22 -27 L40 -16 L22 -9 Z M-39 -52 L-56 -43 L-37 -33 Z M40 -57 L57 -48 L38 -38 Z',
  HOT,
);
const BODY = sprite(
  limb('M-14 -33 Q-32 -32 -32 -50 M14 -38 Q33 -37 33 -54', FLESH, 11),
  solid(
    box(-20, -82, 40, 60, 20) + box(-20, -50, 40, 46, 4),
    FLESH,
    line('M-9 -26 L-9 -8 M1 -24 L1 -8 M11 -26 L11 -8', '#2b8a5e', 3),
    line('M-6 -35 Q1 -41 8 -35', INK, 3.4),
  ),
);
const BROWS = line('M-16 -67 L-3 -61 M17 -67 L4 -61', INK, 4.5);

const FLOWER = solid(star(0, 0, 6, 13, 7), HOT, flat(oval(0, 0, 4), GOLD));

/** Stunned, it is bald, and its needles grow back as it comes round. */
export const cactus: Look = {
  states: ['idle', 'stun', 'squashed'],
  draw(pen, model) {
    const { state, time, stunLeft } = model;
    const grown = state === 'stun' ? 1 - clamp(stunLeft / 0.75) : 1;
    reel(pen.save(), model).squash(0.02 * wave(time, 0.7));
    if (grown > 0) pen.stamp(NEEDLES, 0, 0, 0, lerp(0.6, 1, grown), 1);
    pen.stamp(BODY);
    if (grown > 0) pen.stamp(FLOWER, 0, -88, 0, grown);
    pen.stamp(eyeOf(model), -8, -55, 0, 0.72).stamp(eyeOf(model), 9, -55, 0, 0.72);
    if (state !== 'stun') pen.stamp(BROWS);
    drawMood(pen.restore(), model, 0, -98);
  },
};
