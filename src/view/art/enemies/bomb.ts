import { BlastTuning } from '../../../game/enemies/behaviours/explodes.ts';
import { DT } from '../../../physics/time.ts';
import type { Look } from '../look.ts';
import { clamp, ease, wave } from '../motion.ts';
import { CREAM, GOLD, HOT, INK, ORANGE, STEEL } from '../palette.ts';
import { around, box, oval, star } from '../paths.ts';
import { flat, line, solid, sprite, TILE } from '../sprite.ts';
import { drawEyes, drawFeet, eyeOf, reel, standOnSlope } from './features.ts';

const IRON = '#585a8c';
const BODY = sprite(
  line('M-6 -72 Q-8 -84 -20 -84', INK, 9),
  line('M-6 -72 Q-8 -84 -20 -84', CREAM, 3.5),
  solid(box(-14, -73, 18, 10, 2), STEEL),
  solid(oval(0, -38, 28), IRON, line('M-19 -44 Q-17 -55 -8 -58', '#c9cdf0', 4)),
);
const BOOT = solid(box(-7, -11, 17, 7, 3.5), ORANGE);
const SPARK = solid(star(0, 0, 6, 13, 6), HOT, flat(oval(0, 0, 4), GOLD));
const FIREBALL = solid(
  star(0, 0, 11, 100, 68),
  HOT,
  flat(star(0, 0, 11, 76, 50), ORANGE),
  flat(star(0, 0, 9, 48, 32), GOLD),
  flat(oval(0, 0, 20), CREAM),
);
const REACH = line(around(16, 'M-14 -99 Q0 -101 14 -99'), HOT, 2.5);

/** A bomb on legs. While its fuse burns it throbs ever faster, and a ring shows how far the blast will reach. */
export const bomb: Look = {
  states: ['walk', 'warn', 'blast', 'squashed'],
  draw(pen, model) {
    const { state, time, age, fields, calm, vx } = model;
    const { radius, ticks } = BlastTuning.fallback;
    if (state === 'blast') {
      const size = radius * (0.4 + 0.6 * ease(age, 0.08));
      pen.fade(clamp(2 - (2 * age) / (ticks * DT))).stamp(FIREBALL, 0, -radius * TILE, age, size);
      return;
    }
    const burnt = state === 'warn' ? clamp(age / Number(fields.seconds ?? 2.5)) : 0;
    const throb = state === 'warn' ? Math.abs(wave(age, 1 + 1.5 * burnt)) : 0;
    if (burnt > 0.4)
      pen
        .save()
        .fade(burnt)
        .stamp(REACH, 0, -38, 0.3 * time, radius)
        .restore();
    reel(standOnSlope(pen.save(), model), model).scale(1 + 0.22 * burnt * throb);
    drawFeet(pen, BOOT, 12, time * 3, vx === 0 ? 0 : 6);
    pen
      .save()
      .flash(calm ? 0 : 0.45 * burnt * throb)
      .stamp(BODY)
      .restore();
    drawEyes(pen, eyeOf(model), 9, -38, 0.85);
    if (state === 'warn') pen.stamp(SPARK, -22, -85, 9 * time, 1 + 0.2 * wave(time, 9));
    pen.restore();
  },
};
