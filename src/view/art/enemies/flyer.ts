import type { Look } from '../look.ts';
import { wave } from '../motion.ts';
import { GOLD, HOT, INK } from '../palette.ts';
import { oval } from '../paths.ts';
import { flat, line, solid, sprite } from '../sprite.ts';
import { drawMood, eyeOf } from './features.ts';

const BODY = sprite(
  solid('M-28 -4 L-46 5 L-27 10 Z', HOT),
  line('M14 -22 Q15 -36 24 -36 M22 -17 Q28 -28 35 -27'),
  flat(oval(25, -36, 4.5) + oval(36, -27, 4.5)),
  solid(
    oval(0, 0, 31, 24),
    GOLD,
    line('M-16 -26 Q-25 0 -16 26 M1 -26 Q-8 0 1 26', '#54385c', 8),
    line('M16 12 Q21 9 26 11', INK, 3),
  ),
  line('M-8 28 L-11 34 M8 28 L6 35', INK, 5),
);
const WING = solid('M0 0 C-18 -12 -14 -32 -2 -32 C10 -32 12 -12 0 0 Z', '#dff4ff');

/** A bee. Stunned, it lolls with its wings down. Squashed, it goes flat. */
export const flyer: Look = {
  states: ['fly', 'stun', 'squashed'],
  draw(pen, model) {
    const { state, time } = model;
    const beat = state === 'fly' ? 0.35 + 0.35 * wave(time, 11) : 1.1;
    pen.save().move(0, -32 + 2 * wave(time, 2));
    pen.turn(state === 'stun' ? 0.4 + 0.2 * wave(time, 1.3) : 0.06 * wave(time, 1));
    pen
      .squash(state === 'squashed' ? 0.45 : 0)
      .stamp(WING, 0, -20, beat * 0.6, 0.9)
      .stamp(BODY);
    pen.stamp(WING, -8, -20, -0.2 - beat).stamp(eyeOf(model), 17, -5);
    drawMood(pen.restore(), model, 4, -86);
  },
};
