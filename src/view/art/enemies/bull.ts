import type { Look } from '../look.ts';
import { wave } from '../motion.ts';
import { BLUSH, CREAM, GOLD, HOT, INK, TEAL, WOOD } from '../palette.ts';
import { box, oval } from '../paths.ts';
import { flat, line, solid, sprite } from '../sprite.ts';
import { ANGRY_EYE, drawEyes, drawFeet, drawMood, eyeOf, reel, standOnSlope } from './features.ts';

const HIDE = '#7d6aa8';
const DARK = '#4a4468';
const BODY = sprite(
  line('M-46 -16 Q-62 -14 -60 6', INK, 5),
  solid(oval(-60, 10, 4, 6), DARK),
  solid(
    'M-46 -6 C-48 -30 -20 -30 0 -30 C22 -42 42 -30 42 0 C42 26 20 28 0 28 C-26 28 -45 24 -46 -6 Z',
    HIDE,
    flat(oval(-4, 30, 28, 10), '#b5a6d6'),
  ),
  solid(box(-27, -32, 42, 34, 9), TEAL, line('M-27 -6 L15 -6', GOLD, 5)),
  solid('M-30 -38 Q-6 -28 17 -39 Q16 -24 -6 -23 Q-28 -24 -30 -38 Z', WOOD),
);
const HORNS = 'M8 -16 Q28 -16 32 -40 Q42 -12 16 -6 Z M-6 -8 Q-30 -12 -20 -40 Q-16 -18 2 -18 Z';
const HEAD = sprite(
  solid(HORNS, CREAM, flat(box(-40, -44, 90, 17), HOT)),
  solid(oval(4, 0, 21, 20), HIDE, flat(oval(4, -20, 12, 8), DARK)),
  solid(oval(14, 13, 16, 11), BLUSH, flat(oval(10, 11, 2, 3) + oval(22, 11, 2, 3))),
  line(oval(16, 25, 6), INK, 7),
  line(oval(16, 25, 6), GOLD, 3),
);
const HOOF = solid(box(-6, -26, 13, 21, 3), HIDE, flat(box(-8, -12, 17, 8), DARK));

/** A bull. The saddle says that it can be ridden. */
export const bull: Look = {
  states: ['walk', 'warn', 'attack', 'ridden', 'calm', 'squashed'],
  draw(pen, model) {
    const { state, time, vx } = model;
    const gallops = Math.abs(vx) > 4;
    const step = time * (gallops || state === 'warn' ? 5 : 1.6);
    const reach = gallops ? 14 : vx === 0 ? 0 : 5;
    reel(standOnSlope(pen.save(), model), model);
    drawFeet(pen, HOOF, 17, step + 0.2, state === 'warn' ? 10 : reach);
    drawFeet(pen, HOOF, 30, step, reach);
    pen.move(0, -52 - (gallops ? 3 : 1) * wave(step, 1)).stamp(BODY);
    const isLowered = gallops || state === 'warn';
    pen
      .move(40, isLowered || state === 'calm' ? 4 : -8)
      .turn(isLowered ? 0.35 : 0.05 * wave(time, 1));
    pen.stamp(HEAD);
    drawEyes(pen, state === 'ridden' ? ANGRY_EYE : eyeOf(model), 6, -5, 0.74);
    drawMood(pen.restore(), model, 44, -104);
  },
};
