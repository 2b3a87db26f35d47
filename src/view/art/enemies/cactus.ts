import type { Look } from '../look.ts';
import { wave } from '../motion.ts';
import { GOLD, HOT, INK } from '../palette.ts';
import { box, oval, star } from '../paths.ts';
import { flat, limb, line, solid, sprite } from '../sprite.ts';
import { eyeOf } from './features.ts';

const FLESH = '#3fb872';
const BODY = sprite(
  solid(
    'M-12 -82 L-34 -86 L-22 -64 Z M12 -82 L36 -88 L22 -64 Z M-22 -24 L-39 -13 L-22 -7 Z ' +
      'M22 -27 L40 -16 L22 -9 Z M-39 -52 L-56 -43 L-37 -33 Z M40 -57 L57 -48 L38 -38 Z',
    HOT,
  ),
  limb('M-14 -33 Q-32 -32 -32 -50 M14 -38 Q33 -37 33 -54', FLESH, 11),
  solid(
    box(-20, -82, 40, 60, 20) + box(-20, -50, 40, 46, 4),
    FLESH,
    line('M-9 -26 L-9 -8 M1 -24 L1 -8 M11 -26 L11 -8', '#2b8a5e', 3),
    line('M-6 -35 Q1 -41 8 -35', INK, 3.4),
  ),
  solid(star(0, -88, 6, 13, 7), HOT, flat(oval(0, -88, 4), GOLD)),
);
const BROWS = line('M-16 -67 L-3 -61 M17 -67 L4 -61', INK, 4.5);

export const cactus: Look = {
  states: ['idle', 'squashed'],
  draw(pen, model) {
    pen.squash(model.state === 'squashed' ? 0.5 : 0.02 * wave(model.time, 0.7)).stamp(BODY);
    pen.stamp(eyeOf(model), -8, -55, 0, 0.72).stamp(eyeOf(model), 9, -55, 0, 0.72).stamp(BROWS);
  },
};
