import type { Look } from '../look.ts';
import { wave, wobble } from '../motion.ts';
import { BLUSH, HOT, INK, WHITE } from '../palette.ts';
import { box, oval } from '../paths.ts';
import { flat, line, solid, sprite } from '../sprite.ts';
import { drawMood, drawStep, eyeOf, standOnSlope } from './features.ts';

const HIDE = '#c47f52';
const BRISTLE = '#6b3f45';
const TUSK = 'M19 18 Q35 21 34 2 Q29 11 19 11 Z';
const BODY = sprite(
  line('M-40 -4 Q-54 -6 -50 -18', INK, 5),
  solid(
    'M-40 0 C-42 -20 -24 -28 0 -29 C22 -30 34 -16 40 -4 C42 16 24 22 0 22 C-24 22 -39 18 -40 0 Z',
    HIDE,
    flat('M-44 -12 L-30 -11 L-27 -17 L-18 -11 L-13 -19 L-4 -13 L0 -22 L20 -32 L-40 -34 Z', BRISTLE),
    flat(oval(-6, 24, 24, 10), '#e0a877'),
  ),
  solid('M0 -22 Q-6 -36 -2 -40 Q10 -36 14 -26 Z', HIDE, flat(oval(3, -29, 3, 5), BLUSH)),
  solid(box(33, -9, 16, 21, 7), BLUSH, flat(oval(39, 1, 1.8, 3.5) + oval(45, 1, 1.8, 3.5))),
  line(TUSK, INK, 7),
  flat(TUSK, WHITE),
);
const RAGE = flat(oval(8, 3, 6, 4), HOT);
const HOOF = solid(box(-5, -20, 11, 15, 3), BRISTLE);

/** A boar. It paws the ground, gallops, and reels when it meets a wall. */
export const charger: Look = {
  states: ['idle', 'warn', 'attack', 'stun', 'squashed'],
  draw(pen, model) {
    const { state, time, age } = model;
    if (state === 'squashed') {
      pen.stamp(HOOF, -38, -10, -1.4, 1, -1).stamp(HOOF, 36, -8, 1.4, 1, -1);
      pen.stamp(BODY, 0, -16, 0, 1.15, 0.55).stamp(eyeOf(model), 20, -22);
      return;
    }
    const galloping = state === 'attack';
    const warning = state === 'warn';
    const reach = galloping ? 11 : 0;
    standOnSlope(pen, model);
    drawStep(pen, HOOF, -13, time * 6 + 0.15, reach);
    drawStep(pen, HOOF, 24, time * 6 + 0.65, reach);
    drawStep(pen, HOOF, -26, time * 6, reach);
    drawStep(pen, HOOF, 11, time * 6 + 0.5, warning ? 12 : reach);
    pen
      .save()
      .move(warning ? 2 * wave(time, 14) - 4 : 0, -39 - (galloping ? 3 * wave(time, 6) : 0));
    pen.turn(galloping || warning ? 0.14 : 0);
    pen.squash(state === 'stun' ? -0.3 * wobble(age) : 0.02 * wave(time, 0.8));
    pen.stamp(BODY).stamp(eyeOf(model), 17, -12, 0, 0.85);
    if (galloping || warning) pen.stamp(RAGE);
    drawMood(pen.restore(), model, 12, -92);
  },
};
