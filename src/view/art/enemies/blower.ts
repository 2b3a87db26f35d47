import type { Look } from '../look.ts';
import { ease, wave } from '../motion.ts';
import { BLUSH, CREAM, INK, WHITE } from '../palette.ts';
import { box, oval } from '../paths.ts';
import { flat, limb, line, solid, sprite } from '../sprite.ts';
import { drawMood, eyeOf, reel, SHUT_EYE } from './features.ts';

const SKIN = '#8fb8e8';
const BODY = sprite(
  line('M-40 -32 Q-52 -30 -50 -16', INK, 4),
  solid(
    oval(-10, -38, 32, 27) + box(-36, -30, 19, 25, 5) + box(0, -30, 19, 25, 5),
    SKIN,
    flat(oval(-26, -5, 8, 5) + oval(10, -5, 8, 5), CREAM),
  ),
);
const HEAD = solid(oval(0, 0, 25, 24), SKIN);
const EAR = solid(
  'M0 -12 C-14 -32 -36 -18 -30 4 C-26 22 -6 22 0 8 Z',
  SKIN,
  flat(oval(-16, -1, 9, 12), BLUSH),
);
const CHEEK = solid(oval(0, 0, 9), SKIN, flat(oval(0, 1, 5, 4), BLUSH));
const CURLED_TRUNK = limb('M0 0 Q16 2 15 18 Q15 30 25 27', SKIN, 11);
const TRUNK = sprite(
  limb('M0 0 L26 0', SKIN, 11),
  solid(oval(32, 0, 4, 10), SKIN, flat(oval(33, 0, 2, 6))),
);
const RAISED_TRUNK = sprite(
  limb('M0 0 Q18 0 16 -30', SKIN, 11),
  solid(oval(16, -36, 10, 4), SKIN, flat(oval(16, -37, 6, 2))),
);

/** A small elephant. It swells as it draws breath. */
export const blower: Look = {
  states: ['idle', 'warn', 'attack', 'stun', 'squashed'],
  draw(pen, model) {
    const { state, time, age, fields } = model;
    const blows = state === 'attack';
    const breath = state === 'warn' ? ease(age, 0.7) : blows ? Math.exp(-age) : 0;
    reel(pen.save(), model)
      .scale(1 + 0.16 * breath)
      .squash(0.02 * wave(time, blows ? 9 : 0.6));
    pen
      .stamp(BODY)
      .move(14, -58)
      .turn(state === 'warn' ? -0.25 * breath : 0);
    pen
      .stamp(blows ? (fields.aim === 'up' ? RAISED_TRUNK : TRUNK) : CURLED_TRUNK, 18, 4)
      .stamp(HEAD);
    pen
      .stamp(EAR, -12, -2, 0.12 * wave(time, blows ? 6 : 0.8))
      .stamp(blows ? SHUT_EYE : eyeOf(model), 9, -7, 0, 0.85);
    if (blows || state === 'warn') pen.stamp(CHEEK, 6, 13, 0, 0.7 + 0.5 * breath);
    drawMood(pen.restore(), model, 10, -102);
  },
};

const STREAK = sprite(
  line('M-34 0 L22 0 C38 0 36 -18 24 -14', '#2b214050', 12),
  line('M-34 0 L22 0 C38 0 36 -18 24 -14', WHITE, 7),
);

/** One tile's length of a gust: a streak in each of three lanes, each in its own time. */
export const gust: Look = {
  states: ['blow', 'hidden'],
  draw(pen, { state, time, age, fields }) {
    if (state === 'hidden') return;
    if (fields.aim === 'up') pen.move(0, -50).turn(-Math.PI / 2);
    else pen.move(0, -150);
    for (let lane = -1; lane <= 1; lane++) {
      const life = (time * 2.3 + (lane + 1) * 0.37) % 1;
      pen.save().fade(Math.sin(Math.PI * life) * ease(age + 0.05, 0.3));
      pen
        .stamp(STREAK, 170 * life - 85, 95 * lane + 25 * wave(time, 0.9, lane / 3), 0, 0.9)
        .restore();
    }
  },
};
