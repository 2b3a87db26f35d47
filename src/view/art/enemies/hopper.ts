import type { Look } from '../look.ts';
import { clamp, ease, wave, wobble } from '../motion.ts';
import { HOT, INK, ORANGE } from '../palette.ts';
import { oval } from '../paths.ts';
import { flat, limb, line, solid } from '../sprite.ts';
import { drawMood, eyeOf, reel, standOnSlope } from './features.ts';

const SKIN = '#8fd640';
const BODY = solid(
  'M-32 -18 C-32 -40 -12 -50 8 -50 C28 -50 38 -40 38 -28 C38 -12 22 -6 0 -6 C-20 -6 -32 -8 -32 -18 Z' +
    oval(2, -50, 12) +
    oval(24, -49, 11),
  SKIN,
  flat(oval(18, -10, 24, 17), '#fff0b8'),
  flat(oval(-17, -36, 4.5) + oval(-7, -30, 3), ORANGE),
  line('M4 -31 Q20 -24 38 -32', INK, 3.4),
);
const HAUNCH = solid(oval(-22, -18, 14, 12) + oval(-14, -8, 15, 3.5), SKIN);
const HIND_LEG = limb('M0 0 L-8 13 L-3 23 L-12 30', SKIN, 8);
const FOREFOOT = solid(oval(0, 0, 9, 3.5), SKIN);
const TONGUE = limb('M0 0 Q14 -2 20 8', HOT, 6);

/** A frog. It crouches before it leaps, and its tongue pops out when it is squashed. */
export const hopper: Look = {
  states: ['idle', 'warn', 'attack', 'stun', 'squashed'],
  draw(pen, model) {
    const { state, time, age, sinceChange } = model;
    const leaping = state === 'attack';
    pen.save();
    if (leaping)
      pen
        .move(0, -30)
        .turn(clamp(model.vy * 0.04, -0.4, 0.4))
        .move(0, 30)
        .squash(-0.1);
    else standOnSlope(pen, model);
    if (state === 'idle') pen.squash(0.03 * wave(time, 1.2) + 0.25 * wobble(sinceChange));
    if (state === 'warn') pen.move(wave(time, 15), 0).squash(0.26 * ease(age, 0.2));
    if (state === 'squashed') pen.stamp(TONGUE, 46, -18).scale(1.3, 0.55);
    if (state === 'stun') reel(pen, model).stamp(TONGUE, 32, -27, 0.7);
    if (leaping) pen.stamp(HIND_LEG, -20, -16, 0.4);
    pen.stamp(BODY).stamp(FOREFOOT, leaping ? 28 : 20, -8, leaping ? 0.5 : 0);
    if (!leaping) pen.stamp(HAUNCH);
    pen.stamp(eyeOf(model), 25, -50, 0, -0.85, 0.85).stamp(eyeOf(model), 3, -51, 0, 0.95);
    drawMood(pen.restore(), model, 10, state === 'stun' ? -78 : -70);
  },
};
