import type { Look } from '../look.ts';
import { ease, wave, wobble } from '../motion.ts';
import { GOLD, HOT, INK, LEAF } from '../palette.ts';
import { around, oval, star } from '../paths.ts';
import { flat, limb, solid, sprite } from '../sprite.ts';
import { drawMood, eyeOf } from './features.ts';

const DISC = '#b9733f';
const STEM = sprite(
  limb('M0 -7 Q-8 -22 0 -44', LEAF, 7),
  solid('M-3 -6 Q-26 -4 -31 -20 Q-10 -23 -3 -6 Z M3 -6 Q10 -22 30 -18 Q25 -3 3 -6 Z', LEAF),
);
const PETALS = solid(around(10, 'M-7 -18 Q-10 -29 0 -36 Q10 -29 7 -18 Z'), GOLD);
const FACE = solid(oval(0, 0, 20), DISC);
const SPOUT = solid('M0 -4 L13 -8 Q19 0 13 8 L0 4 Z', HOT, flat(oval(13, 0, 3, 5), INK));
const SEED = solid(star(0, 0, 4, 22, 9), HOT, flat(oval(0, 0, 4)));

/** A sunflower. It swells, spits and recoils. Squashed, it wilts. */
export const shooter: Look = {
  states: ['idle', 'warn', 'attack', 'stun', 'squashed'],
  draw(pen, model) {
    const { state, time, age } = model;
    const swell = state === 'warn' ? ease(age, 0.4) : 0;
    const recoil = state === 'attack' ? wobble(age, 3) : 0;
    const wilted = state === 'squashed';
    pen.stamp(STEM, 0, 0, 0, 1, wilted ? 0.6 : 1).save();
    if (wilted) pen.move(14, -26).scale(1.15, 0.62).turn(0.5);
    else if (state === 'stun')
      pen.move(10 + 7 * wave(time, 1.3), -50).turn(0.55 + 0.2 * wave(time, 1.3));
    else pen.move(2 * wave(time, 0.6) - 8 * swell + 12 * recoil, -58).scale(1 + 0.14 * swell);
    pen.stamp(PETALS, -2, 0, 0.08 * wave(time, swell ? 12 : 0.6)).stamp(FACE, 2, 0);
    pen.stamp(SPOUT, 13, 9, 0, 1 + 0.4 * recoil - 0.2 * swell, 1);
    pen.stamp(eyeOf(model), 14, -7, 0, -0.72, 0.72).stamp(eyeOf(model), -2, -6, 0, 0.8);
    drawMood(pen.restore(), model, 0, state === 'stun' ? -100 : -110);
  },
};

export const shot: Look = {
  states: ['fly', 'hidden'],
  draw(pen, { state, time }) {
    if (state !== 'hidden') pen.stamp(SEED, 0, -22, time * 12, 1.1);
  },
};
