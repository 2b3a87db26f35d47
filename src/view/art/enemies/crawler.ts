import type { Look } from '../look.ts';
import { ease, wave } from '../motion.ts';
import { CREAM, HOT, INK, ORANGE } from '../palette.ts';
import { oval } from '../paths.ts';
import { flat, limb, line, solid } from '../sprite.ts';
import { drawEyes, drawMood, eyeOf, reel } from './features.ts';

const SHELL = ORANGE;
const SPIKES = solid('M-29 -40 L-31 -62 L-14 -49 L0 -74 L14 -49 L31 -62 L29 -40 Z', HOT);
const BODY = solid(
  oval(0, -32, 32, 20),
  SHELL,
  flat(oval(2, -13, 24, 9), CREAM),
  line('M-4 -22 Q3 -18 10 -22', INK, 3),
);
const LEG = limb('M0 0 L9 4 L11 14', SHELL, 3.5);
const CLAW = solid('M0 10 C-15 8 -14 -12 -5 -17 L0 -4 L7 -17 C15 -10 14 8 0 10 Z', SHELL);

/** A spiked crab, turned to whatever it clings to. Knocked down, it lies on its back. */
export const crawler: Look = {
  states: ['walk', 'stun', 'squashed'],
  draw(pen, model) {
    const { state, time, sinceChange } = model;
    const flip = state === 'stun' ? Math.PI * ease(sinceChange, 0.25) : 0;
    pen.save();
    if (state === 'squashed') reel(pen, model);
    pen
      .move(0, -35)
      .turn(model.angle * model.facing + flip)
      .move(0, 35);
    for (const side of [-1, 1]) {
      pen.save().scale(side, 1);
      pen
        .stamp(LEG, 8, -19, 0.3 * wave(time, 4, side / 4))
        .stamp(LEG, 22, -20, 0.3 * wave(time, 4, -side / 4));
      pen.stamp(CLAW, 41, -38, 0.5 + 0.2 * wave(time, 2, side / 4)).restore();
    }
    pen.stamp(SPIKES).stamp(BODY);
    drawEyes(pen, eyeOf(model), 4, -36, 0.85);
    drawMood(pen.restore(), model, 0, -86);
  },
};
