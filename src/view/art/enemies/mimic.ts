import type { Look } from '../look.ts';
import { clamp, wave } from '../motion.ts';
import { CORAL, CREAM, INK, ORANGE } from '../palette.ts';
import { oval } from '../paths.ts';
import { flat, limb, line, solid, sprite } from '../sprite.ts';
import { drawEyes, drawFeet, drawMood, eyeOf, reel, standOnSlope } from './features.ts';

const FUR = '#b9733f';
const SKIN = '#ffd9ae';
const TAIL = limb('M0 0 Q-24 4 -24 -16 Q-24 -30 -13 -27', FUR, 4);
const BODY = solid(oval(0, -25, 16, 17), FUR, flat(oval(5, -21, 9, 11), SKIN));
const HEAD = sprite(
  solid(oval(-25, 0, 8) + oval(27, 0, 7), FUR, flat(oval(-26, 0, 4.5) + oval(28, 0, 4), SKIN)),
  solid(
    oval(0, 0, 23, 21),
    FUR,
    flat(oval(-4, -3, 11) + oval(13, -3, 10) + oval(5, 10, 16, 10), SKIN),
    line('M-4 10 Q5 17 15 9', INK, 3),
  ),
  solid(
    'M-20 -17 L-20 -39 L-4 -23 Z M5 -23 L20 -39 L21 -17 Z',
    CREAM,
    flat('M-17 -20 L-17 -32 L-9 -23 Z M10 -23 L17 -32 L18 -20 Z', ORANGE),
  ),
);
const SCARF = solid('M-14 -5 L15 -5 L13 2 L-12 2 L-33 10 L-31 -3 Z', CORAL);
const ARM = limb('M0 0 L0 13', FUR, 5);
const FOOT = solid(oval(2, -7, 8, 3), SKIN);

/** A monkey dressed as Pip, in a scarf and paper ears. */
export const mimic: Look = {
  states: ['idle', 'warn', 'copy', 'stun', 'squashed'],
  draw(pen, model) {
    const { state, time, vx, vy } = model;
    const pace = clamp(Math.abs(vx) / 8);
    const armsUp = vy !== 0 || state === 'warn';
    reel(standOnSlope(pen.save(), model), model);
    drawFeet(pen, FOOT, 8, time * 3.6, 15 * pace);
    pen.turn(0.16 * pace).stamp(TAIL, -12, -18, 0.15 * wave(time, 1.2));
    pen.stamp(ARM, 13, -33, armsUp ? -2.2 : -0.6 - pace * wave(time, 3.6)).stamp(BODY);
    pen.stamp(ARM, -11, -32, armsUp ? 2.2 : 0.5 + pace * wave(time, 3.6)).stamp(SCARF, 0, -36);
    pen.move(1, -61 + wave(time, 1)).stamp(HEAD);
    drawEyes(pen, eyeOf(model), 5, -4, 0.76);
    drawMood(pen.restore(), model, 0, -108);
  },
};
