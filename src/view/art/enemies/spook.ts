import type { Look } from '../look.ts';
import { wave, wobble } from '../motion.ts';
import { BLUSH, HOT, INK, WHITE } from '../palette.ts';
import { oval } from '../paths.ts';
import { flat, line, solid, sprite } from '../sprite.ts';
import { DAZED_EYE, drawEyes, drawMood, eyeOf, reel } from './features.ts';

const SHEET = '#eef0ff';
const BODY = solid(
  'M-33 -4 C-34 -44 34 -46 34 -4 C34 12 32 24 26 33 L15 25 L4 35 L-8 26 L-20 34 L-27 25 L-46 26 Q-34 14 -33 -4 Z',
  SHEET,
);
const HAND = solid(oval(0, 0, 8, 9), SHEET);
const SCREWED_EYES = line('M-9 -16 L2 -9 L-9 -3 M26 -16 L16 -9 L26 -3', INK, 4);
const GRIN = sprite(
  solid('M-4 6 Q10 10 25 5 Q21 20 10 20 Q0 20 -4 6 Z', HOT),
  flat('M-1 6 L3 14 L7 8 Z M14 8 L18 14 L22 6 Z', WHITE),
);
const MOUTH = flat(oval(10, 11, 3.5, 4.5));
const CHEEKS = flat(oval(-11, 6, 7, 4.5) + oval(28, 6, 5, 4.5), BLUSH);

/** A sheet ghost. It screws its eyes shut while it is watched, and fades in a pennant's light. */
export const spook: Look = {
  states: ['idle', 'shy', 'warn', 'attack', 'dazzled', 'squashed'],
  draw(pen, model) {
    const { state, time, sinceChange } = model;
    const hunts = state === 'warn' || state === 'attack';
    reel(pen.save(), model).move(0, -40 + 3 * wave(time, 0.8));
    if (state === 'dazzled') pen.fade(0.45).turn(0.2 * wave(time, 0.7));
    pen
      .turn(hunts ? 0.14 : 0)
      .squash(state === 'shy' ? 0.06 + 0.2 * wobble(sinceChange) : 0.03 * wave(time, 1.6));
    pen.stamp(BODY).stamp(hunts ? GRIN : MOUTH);
    if (state === 'shy')
      pen.stamp(CHEEKS).stamp(SCREWED_EYES).stamp(HAND, 20, 17, 0, 0.7).stamp(HAND, 3, 17, 0, 0.7);
    else {
      drawEyes(pen, state === 'dazzled' ? DAZED_EYE : eyeOf(model), 9, -10, 0.9);
      pen.stamp(HAND, hunts ? 44 : -19, hunts ? 4 + 3 * wave(time, 3) : 9, 0, 0.85);
    }
    drawMood(pen.restore(), model, 0, -84);
  },
};
