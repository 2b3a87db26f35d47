import type { Look } from '../look.ts';
import { clamp, wave, wobble } from '../motion.ts';
import { BLUSH, CREAM, HOT, SLATE } from '../palette.ts';
import { around, oval } from '../paths.ts';
import { limb, line, solid, sprite } from '../sprite.ts';
import { ANGRY_EYE, drawEyes, drawMood, eyeOf, reel } from './features.ts';

const FLEECE = around(9, oval(0, -33, 16)) + oval(0, 0, 36);
const CURLS = 'M-26 -6 Q-24 -18 -13 -14 M-10 18 Q0 24 6 14 M2 -22 Q12 -28 18 -18';
const STORM_WOOL = solid(FLEECE, '#8f8fbd', line(CURLS, SLATE, 3.5));
const FAIR_WOOL = solid(FLEECE, CREAM, line(CURLS, '#e3cdb5', 3.5));
const BOLTS = solid(around(6, 'M-8 -44 L-3 -58 L-10 -59 L6 -78 L3 -65 L11 -64 L5 -44 Z'), HOT);
const MUZZLE = '#5a527f';
const HEAD = sprite(
  solid(oval(-20, -2, 11, 5.5), MUZZLE),
  solid(oval(2, 2, 18, 19), MUZZLE, line('M2 12 Q8 16 14 11', BLUSH, 3)),
  solid(oval(-7, -18, 7) + oval(3, -20, 8) + oval(12, -17, 6), CREAM),
);
const LEG = limb('M0 0 L0 14', MUZZLE, 5);

/** A sheep that is a thundercloud. With the pennant in its wool it turns white and dozes. */
export const sheep: Look = {
  states: ['fly', 'calm', 'warn', 'squashed'],
  draw(pen, model) {
    const { state, time, age, sinceChange } = model;
    const charge = state === 'fly' ? 1 : state === 'warn' ? 0.6 + 0.4 * clamp(age / 0.8) : 0;
    reel(pen.save(), model).move(state === 'warn' ? 2 * wave(time, 14) : 0, -50);
    pen.stamp(LEG, -18, 36, 0.3 * wave(time, 1)).stamp(LEG, 18, 36, 0.3 * wave(time, 1, 0.3));
    if (charge > 0)
      pen.stamp(BOLTS, 0, 0, 0.52 + 0.06 * wave(time, 5), 1.05 * charge, 0.86 * charge);
    pen.squash(0.1 + 0.02 * wave(time, 1) + (state === 'calm' ? 0.15 * wobble(sinceChange) : 0));
    pen.stamp(state === 'calm' ? FAIR_WOOL : STORM_WOOL, 0, 0, 0, 0.98).stamp(HEAD, 28, 2);
    drawEyes(pen, state === 'fly' ? ANGRY_EYE : eyeOf(model), 32, 0, 0.74);
    drawMood(pen.restore(), model, 30, -104);
  },
};
