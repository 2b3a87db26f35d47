import type { Look } from '../look.ts';
import { ease, wave } from '../motion.ts';
import { HOT, INK } from '../palette.ts';
import { box, oval, star } from '../paths.ts';
import { flat, line, shaded, solid, sprite } from '../sprite.ts';
import { drawMood, drawStep, eyeOf, standOnSlope } from './features.ts';

const FUR = '#ffd9ae';
const QUILL = '#6a4478';
const QUILLS = solid(
  'M-30 -12 L-48 -20 L-35 -29 L-47 -45 L-29 -46 L-32 -66 L-16 -56 L-8 -75 L2 -57 L17 -69 L18 -50 L31 -52 L20 -12 Z',
  HOT,
  shaded(oval(-6, -22, 33, 35), QUILL),
  line('M-20 -26 L-27 -31 M-12 -38 L-17 -46 M1 -40 L0 -48', '#a37cb5', 3.5),
);
const FACE = sprite(
  solid(
    'M-2 -12 C-2 -34 10 -43 22 -40 Q31 -34 43 -29 Q38 -12 18 -11 Z',
    FUR,
    line('M24 -18 L32 -20', INK, 3),
  ),
  flat(oval(45, -30, 6)),
);
const BALL = solid(
  star(0, 0, 11, 38, 26),
  HOT,
  shaded(oval(0, 0, 27), QUILL),
  flat(oval(3, 3, 19, 16), FUR),
);
const PAW = solid(box(-6, -11, 13, 6, 3), FUR);

/** A hedgehog. Its red points say "do not stomp". Beaten some other way, it curls up. */
export const spiny: Look = {
  states: ['walk', 'stun', 'squashed'],
  draw(pen, model) {
    if (model.state === 'squashed') {
      pen.stamp(BALL, 0, -40);
      pen.stamp(eyeOf(model), -5, -38, 0, 0.7).stamp(eyeOf(model), 11, -38, 0, 0.7);
      return;
    }
    const step = model.time * (model.state === 'stun' ? 6 : 3.2);
    standOnSlope(pen, model);
    if (model.state === 'stun') {
      drawMood(pen, model, 0, -85);
      pen
        .move(0, -36)
        .turn(Math.PI * ease(model.sinceChange, 0.25))
        .move(0, 36);
    }
    drawStep(pen, PAW, -17, step, 6);
    drawStep(pen, PAW, 13, step + 0.5, 6);
    pen.move(0, -2).turn(0.04 * wave(step, 1));
    pen.stamp(QUILLS, 0, 0, 0, 1, 1 + 0.03 * wave(step, 2)).stamp(FACE);
    pen.stamp(eyeOf(model), 18, -30, 0, 0.72);
  },
};
