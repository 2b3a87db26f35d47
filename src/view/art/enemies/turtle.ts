import { ShellTuning } from '../../../game/enemies/behaviours/shelled.ts';
import { DT } from '../../../physics/time.ts';
import type { Look } from '../look.ts';
import { blinking, shiver, wave, wobble } from '../motion.ts';
import { CREAM, HOT, INK, LEAF, WHITE } from '../palette.ts';
import { box, oval } from '../paths.ts';
import { flat, line, solid, sprite } from '../sprite.ts';
import { drawFeet, eyeOf, reel, standOnSlope } from './features.ts';

const SKIN = '#ffe08a';
const SHELL = sprite(
  solid(
    'M-33 -14 C-34 -60 34 -60 33 -14 Z',
    LEAF,
    line(
      'M-11 -39 L11 -39 L17 -26 L9 -15 L-9 -15 L-17 -26 Z M-11 -39 L-16 -50 M11 -39 L16 -50 M-17 -26 L-34 -28 M17 -26 L34 -28',
      '#2b8a5e',
      3.5,
    ),
  ),
  solid(box(-37, -16, 74, 10, 5), CREAM),
);
const HEAD = solid(
  oval(10, -12, 15, 14) + box(-12, -8, 22, 13, 6),
  SKIN,
  line('M13 -4 Q19 -2 24 -7', INK, 3),
);
const FOOT = solid(box(-7, -18, 15, 13, 5), SKIN);
const HOLE = flat(oval(0, 0, 13, 8));
const PEEK = flat(oval(-5, 0, 3, 3.5) + oval(5, 0, 3, 3.5), WHITE);
const BLADES = solid('M-26 -34 L-60 -22 L-32 -8 Z M32 -8 L60 -22 L26 -34 Z', HOT);

/** A turtle. Its shell has points only while it slides, which is when it hurts. */
export const turtle: Look = {
  states: ['walk', 'shell', 'slide', 'squashed'],
  draw(pen, model) {
    const { state, time, age, sinceChange } = model;
    reel(standOnSlope(pen, model), model);
    if (state === 'shell') {
      const secondsLeft = ShellTuning.fallback.hideTicks * DT - age;
      pen.move(shiver(time, secondsLeft), 0).squash(0.3 * wobble(sinceChange));
      pen.stamp(SHELL).stamp(HOLE, 12, -21);
      if (!blinking(time)) pen.stamp(PEEK, 12, -21);
    } else if (state === 'slide') {
      pen
        .turn(0.07 * wave(time, 7))
        .stamp(BLADES, 0, 0, 0, 0.92 + 0.08 * wave(time, 14), 1)
        .stamp(SHELL);
      if (wave(time, 5, 0.25) > 0) pen.stamp(HOLE, 20 * wave(time, 5), -22, 0, 0.8);
    } else {
      const step = time * 2;
      drawFeet(pen, FOOT, 18, step, 5);
      pen.stamp(HEAD, 30 + 2 * wave(step, 1), -28).stamp(SHELL, -6, -11, 0.04 * wave(step, 1));
      pen.stamp(eyeOf(model), 42 + 2 * wave(step, 1), -45, 0, 0.85);
    }
  },
};
