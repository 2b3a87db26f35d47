/** Eyes, feet and signals that all enemies share, so that they read as one family. */
import type { LookState } from '../look.ts';
import { blinking, TAU, wave, wobble } from '../motion.ts';
import { GOLD, HOT, INK, WHITE } from '../palette.ts';
import { oval, star } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, line, solid, sprite, type Sprite } from '../sprite.ts';

const EYEBALL = sprite(line(oval(0, 0, 8, 9), INK, 7), flat(oval(0, 0, 8, 9), WHITE));
const OPEN_EYE = sprite(EYEBALL, flat(oval(2.5, 0.5, 4, 5)));
const ANGRY_EYE = sprite(
  EYEBALL,
  flat(oval(2.5, 2, 3.4, 4)),
  flat('M-10 -12 L11 -2 L8 -10 L0 -12 Z'),
  line('M-10 -11 L11 -3', INK, 5),
);
const SHUT_EYE = sprite(EYEBALL, line('M-6 0 Q0 5 6 0', INK, 3.4));
const DAZED_EYE = sprite(EYEBALL, line('M-4 -4 L4 4 M4 -4 L-4 4', INK, 3.2));
const ALARM = solid('M-6 -36 L6 -36 L3 -16 L-3 -16 Z' + oval(0, -3, 3.8), HOT);
const STAR = solid(star(0, 0, 5, 8, 4), GOLD);

export function eyeOf({ state, time }: LookState): Sprite {
  if (state === 'stun' || state === 'squashed') return DAZED_EYE;
  if (state === 'warn' || state === 'attack') return ANGRY_EYE;
  return blinking(time) ? SHUT_EYE : OPEN_EYE;
}

/** An alarm over the head before an attack, and circling stars while stunned. */
export function drawMood(pen: Pen, { state, age, time }: LookState, x: number, y: number): void {
  if (state === 'warn') pen.stamp(ALARM, x, y, 0.1 * wave(time, 7), 1 - 0.6 * wobble(age));
  if (state !== 'stun') return;
  for (let i = 0; i < 3; i++) {
    const turn = TAU * (time * 1.3 + i / 3);
    pen.stamp(STAR, x + 27 * Math.cos(turn), y + 7 * Math.sin(turn), turn);
  }
}

/** One foot of a walk. `step` counts strides. */
export function drawStep(pen: Pen, foot: Sprite, x: number, step: number, reach: number): void {
  pen.stamp(foot, x + reach * wave(step, 1), -0.7 * reach * Math.max(0, wave(step, 1, 0.25)));
}

/** Tilts a walker onto the ground that it stands on. */
export const standOnSlope = (pen: Pen, model: LookState): Pen =>
  pen.turn(model.angle * model.facing);
