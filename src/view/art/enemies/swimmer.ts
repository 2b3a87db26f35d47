import { PuffTuning } from '../../../game/enemies/behaviours/puffs.ts';
import { DT } from '../../../physics/time.ts';
import type { Look } from '../look.ts';
import { ease, shiver, wave, wobble } from '../motion.ts';
import { BARK, BLUSH, CREAM, HOT, INK, TEAL, WHITE } from '../palette.ts';
import { oval } from '../paths.ts';
import { flat, solid, sprite } from '../sprite.ts';
import { drawMood, eyeOf, reel } from './features.ts';

const SCALES = '#ffb347';
const BODY = sprite(
  solid(
    'M-22 -14 L-22 -36 L-8 -23 L1 -42 L10 -23 L23 -32 L22 -12 Z M14 18 L4 34 L-4 22 L-17 30 L-17 14 Z',
    HOT,
  ),
  solid(
    oval(0, 0, 33, 25),
    SCALES,
    flat(oval(6, 24, 32, 17), CREAM),
    flat(oval(-14, -11, 3.5) + oval(-4, -16, 2.5) + oval(-22, -3, 2.5), BARK),
  ),
);
const JAWS = solid('M20 6 L38 0 L37 15 Z', INK, flat('M26 3 L30 10 L33 2 L36 8 L38 0 Z', WHITE));
const LIPS = solid(oval(34, 5, 4, 5), BLUSH);
const BALLOON = solid(
  oval(0, 0, 47, 42),
  SCALES,
  flat(oval(6, 36, 46, 28), CREAM),
  flat(oval(-22, -20, 4) + oval(-7, -29, 3) + oval(-33, -6, 3), BARK),
  flat(oval(22, 8, 9, 7), BLUSH),
);
const FIN = solid('M0 0 L-17 -13 Q-12 0 -17 13 Z', TEAL);

/** A pufferfish. Puffed up, it is round and has no points, so it looks safe to stand on. */
export const swimmer: Look = {
  states: ['swim', 'warn', 'attack', 'puffed', 'limp', 'squashed'],
  draw(pen, model) {
    const { state, time, age, sinceChange, vx, vy } = model;
    if (state === 'puffed') {
      const secondsLeft = PuffTuning.fallback.ticks * DT - age;
      pen.move(shiver(time, secondsLeft), -25).scale(1 - 0.35 * wobble(sinceChange, 3));
      pen
        .stamp(FIN, -48, 0, 0.3 * wave(time, 5), 0.8)
        .stamp(BALLOON)
        .stamp(LIPS, 14, -2);
      pen.stamp(FIN, -6, 8, 0.5 * wave(time, 5), 0.7).stamp(eyeOf(model), 24, -13, 0, 1.1);
      return;
    }
    const isFierce = state === 'warn' || state === 'attack';
    reel(pen.save(), model).move(
      state === 'warn' ? 2 * wave(time, 14) : 0,
      -35 + 2 * wave(time, 1),
    );
    if (state === 'attack') pen.turn(Math.atan2(vy, Math.abs(vx) + 3));
    if (state === 'limp') pen.squash(0.3 * (1 - ease(age, 1)));
    pen
      .stamp(FIN, -32, 0, 0.3 * wave(time, isFierce ? 8 : 2.5), 1.15)
      .stamp(BODY)
      .stamp(isFierce ? JAWS : LIPS);
    pen.stamp(FIN, -2, 8, 0.4 * wave(time, 3), 0.6).stamp(eyeOf(model), 16, -7);
    drawMood(pen.restore(), model, 12, -80);
  },
};
