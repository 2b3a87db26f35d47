import type { Look } from '../look.ts';
import { ease, wave } from '../motion.ts';
import { BLUSH, HOT, INK, WHITE } from '../palette.ts';
import { oval } from '../paths.ts';
import { flat, line, solid } from '../sprite.ts';
import { drawMood, eyeOf } from './features.ts';

const FUR = '#9a7be0';
const BODY = solid(
  oval(0, 0, 24, 22) + 'M-22 -8 L-21 -34 L-4 -19 Z M4 -19 L21 -34 L22 -8 Z',
  FUR,
  flat('M-18 -17 L-18 -27 L-11 -20 Z M18 -17 L18 -27 L11 -20 Z', BLUSH),
  flat('M-8 9 L-5 18 L-1 10 Z M3 10 L7 18 L10 9 Z', WHITE),
  line('M-10 8 Q1 12 12 8', INK, 3),
);
const WING = solid(
  'M0 -6 Q14 -26 40 -18 Q34 -8 36 3 Q27 -3 22 8 Q13 1 0 10 Z',
  HOT,
  line('M0 -6 Q14 -24 40 -18 M16 -16 L22 8 M16 -16 L35 2', '#6a4478', 4),
);
const CLAWS = line('M-7 22 L-8 33 M7 22 L8 33', INK, 6);

/** A bat. It roosts upside down, and drops with its wings swept back. */
export const diver: Look = {
  states: ['return', 'idle', 'warn', 'attack', 'stun', 'squashed'],
  draw(pen, model) {
    const { state, time, age } = model;
    const roosting = state === 'idle';
    let lift = 0.6 * wave(time, state === 'warn' ? 9 : 4.5);
    if (state === 'attack') lift = -0.9;
    if (state === 'squashed') lift = 0.8;
    if (state === 'stun') lift = 1 + 0.1 * wave(time, 1.3);
    // Its box is in the middle of the cell, but it hangs from the top.
    const hanging = roosting ? 1 : state === 'warn' ? 1 - ease(age, 0.2) : 0;
    pen
      .save()
      .move(0, -32 - 17 * hanging)
      .turn(Math.PI * hanging);
    if (roosting) pen.turn(0.06 * wave(time, 0.5));
    if (state === 'attack') pen.turn(0.35);
    if (state === 'stun') pen.turn(0.25 * wave(time, 1.3));
    if (state === 'squashed') pen.squash(0.25);
    pen.stamp(CLAWS);
    if (!roosting) pen.stamp(WING, 17, 0, lift).stamp(WING, -17, 0, -lift, -1, 1);
    else pen.stamp(WING, 14, -12, 0.9, 0.8).stamp(WING, -14, -12, -0.9, -0.8, 0.8);
    pen.stamp(BODY).stamp(eyeOf(model), 11, -4, 0, -0.8, 0.8).stamp(eyeOf(model), -8, -4, 0, 0.8);
    drawMood(pen.restore(), model, state === 'stun' ? 0 : 42, state === 'stun' ? -82 : -58);
  },
};
