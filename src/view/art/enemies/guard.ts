import type { Look } from '../look.ts';
import { ease, wave, wobble } from '../motion.ts';
import { GOLD, HOT, ORANGE, SLATE, STEEL } from '../palette.ts';
import { box, oval } from '../paths.ts';
import { flat, line, solid, sprite } from '../sprite.ts';
import { ANGRY_EYE, drawAlarm, drawFeet, drawMood, eyeOf, reel, standOnSlope } from './features.ts';

const CARAPACE = '#5b7fe0';
const BODY = sprite(
  solid(
    oval(-8, -36, 27, 26),
    CARAPACE,
    flat(oval(-30, -30, 14, 17), '#ffd9ae'),
    line('M-38 -34 L-19 -34 M-38 -24 L-19 -24', ORANGE, 3),
  ),
  solid(oval(4, -60, 21, 17), '#ffd9ae'),
  solid('M-6 -82 L1 -108 L10 -82 Z', HOT),
  solid('M-21 -66 C-22 -92 26 -92 26 -70 L26 -68 Z', STEEL, line('M-20 -70 L26 -72', SLATE, 4)),
);
const SHIELD = sprite(
  solid('M8 -9 L31 0 L8 9 Z', HOT),
  solid(
    'M-11 -30 Q2 -38 13 -30 Q19 10 1 35 Q-15 14 -11 -30 Z',
    STEEL,
    flat('M-4 -23 Q2 -27 7 -23 Q10 6 1 22 Q-6 8 -4 -23 Z', CARAPACE),
    flat(oval(2, -4, 4, 6), GOLD),
  ),
);
const BOOT = solid(box(-8, -12, 17, 8, 4), SLATE);

/** A beetle in a spiked helmet. Its soft back shows behind its shield. */
export const guard: Look = {
  states: ['walk', 'march', 'turn', 'stun', 'squashed'],
  draw(pen, model) {
    const { state, time, sinceChange, vx } = model;
    const isDown = state === 'stun' || state === 'squashed';
    const [step, raised] = [time * 2.6, state === 'march' || state === 'turn'];
    reel(standOnSlope(pen.save(), model), model);
    drawFeet(pen, BOOT, 12, step, vx === 0 ? 0 : 6);
    pen.stamp(BODY, 0, -1.5 * Math.abs(wave(step, 1)), state === 'march' ? 0.06 : 0);
    // Caught out, it looks over its shoulder.
    if (state === 'turn') pen.stamp(ANGRY_EYE, -6, -57, 0, -0.85, 0.85);
    else pen.stamp(state === 'march' ? ANGRY_EYE : eyeOf(model), 11, -57, 0, 0.85);
    if (isDown) pen.stamp(SHIELD, 38, -16, 1.2 * ease(sinceChange, 0.2), 0.9);
    else
      pen.stamp(
        SHIELD,
        raised ? 36 : 32,
        raised ? -44 - 8 * wobble(sinceChange) : -38,
        0,
        raised ? 1.12 : 1,
      );
    drawMood(pen.restore(), model, 0, -112);
    if (state === 'turn') drawAlarm(pen, model, -26, -92);
  },
};
