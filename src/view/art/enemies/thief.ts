import type { Look } from '../look.ts';
import { wave } from '../motion.ts';
import { CREAM, INK } from '../palette.ts';
import { oval } from '../paths.ts';
import { flat, limb, line, solid, sprite } from '../sprite.ts';
import { drawEyes, drawFeet, drawMood, eyeOf, reel, SHUT_EYE, standOnSlope } from './features.ts';

const FUR = '#a9aec8';
const MASK = '#4a4468';
const TAIL = solid(
  'M4 6 C-20 14 -44 -4 -38 -36 C-18 -36 -16 -12 4 -8 Z',
  FUR,
  line('M-44 -22 L-20 -34 M-36 -2 L-14 -20 M-16 12 L-6 -12', MASK, 7),
);
const BODY = solid(oval(-2, -25, 20, 18), FUR, flat(oval(7, -21, 11, 12), CREAM));
const HEAD = sprite(
  solid(
    'M-22 -8 L-22 -31 L-4 -19 Z M6 -19 L22 -31 L24 -8 Z',
    FUR,
    flat('M-18 -16 L-18 -24 L-11 -19 Z M19 -16 L19 -24 L13 -19 Z', MASK),
  ),
  solid(
    'M-31 6 Q-24 -21 2 -21 Q26 -21 33 6 Q18 19 2 19 Q-16 19 -31 6 Z',
    FUR,
    flat(oval(7, 13, 20, 10), CREAM),
    flat('M-32 3 Q-14 -17 5 -7 Q22 -17 34 3 Q16 10 6 3 Q-12 11 -32 3 Z', MASK),
    line('M0 12 Q8 17 17 11', INK, 2.6),
  ),
  flat(oval(9, 6, 4.5, 3.2)),
);
const ARM = limb('M0 0 L0 14', MASK, 5);
const PAW = solid(oval(2, -7, 8, 3), MASK);
const SWEAT = solid('M0 -9 Q8 3 0 5 Q-8 3 0 -9 Z', '#9fdcff');

/** A raccoon. It rubs its paws before a theft, dances when it is ahead, and sweats when cornered. */
export const thief: Look = {
  states: ['idle', 'warn', 'attack', 'flee', 'taunt', 'cower', 'stun', 'squashed'],
  draw(pen, model) {
    const { state, time } = model;
    const runs = state === 'attack' || state === 'flee';
    const holds = state === 'flee' || state === 'taunt' || state === 'cower';
    reel(standOnSlope(pen.save(), model), model);
    if (state === 'taunt')
      pen.move(0, -12 * Math.abs(wave(time, 1.6))).turn(0.14 * wave(time, 1.6));
    if (state === 'cower') pen.move(2 * wave(time, 14), 0).squash(0.14);
    drawFeet(pen, PAW, 9, time * 6, runs ? 13 : 0);
    pen
      .turn(runs ? 0.2 : 0)
      .stamp(TAIL, -16, -20, runs ? -0.6 : 0.15 * wave(time, 1))
      .stamp(BODY);
    pen.stamp(HEAD, 3, -55);
    const rubbing = state === 'warn' ? -1.5 + 0.4 * wave(time, 8) : -0.4;
    pen.stamp(ARM, holds ? -18 : 8, -33, holds ? 2.7 : state === 'attack' ? -1.7 : rubbing);
    drawEyes(pen, state === 'taunt' ? SHUT_EYE : eyeOf(model), 8, -59, 0.82);
    if (state === 'cower') pen.stamp(SWEAT, 42, -74 + 14 * ((time * 2) % 1));
    drawMood(pen.restore(), model, 4, -96);
  },
};
