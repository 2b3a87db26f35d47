/** Eyes, feet and signals that all enemies share, so that they read as one family. */
import type { LookState } from '../look.ts';
import { blinking, TAU, wave, wobble } from '../motion.ts';
import { GOLD, HOT, INK, WHITE } from '../palette.ts';
import { oval, star } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, line, solid, sprite, type Sprite } from '../sprite.ts';

const EYEBALL = sprite(line(oval(0, 0, 8, 9), INK, 7), flat(oval(0, 0, 8, 9), WHITE));
const OPEN_EYE = sprite(EYEBALL, flat(oval(2.5, 0.5, 4, 5)));
export const ANGRY_EYE = sprite(
  EYEBALL,
  flat(oval(2.5, 2, 3.4, 4)),
  flat('M-10 -12 L11 -2 L8 -10 L0 -12 Z'),
  line('M-10 -11 L11 -3', INK, 5),
);
export const SHUT_EYE = sprite(EYEBALL, line('M-6 0 Q0 5 6 0', INK, 3.4));
export const DAZED_EYE = sprite(EYEBALL, line('M-4 -4 L4 4 M4 -4 L-4 4', INK, 3.2));
const ALARM = solid('M-6 -36 L6 -36 L3 -16 L-3 -16 Z' + oval(0, -3, 3.8), HOT);
const STAR = solid(star(0, 0, 5, 8, 4), GOLD);

export function eyeOf({ state, time }: LookState): Sprite {
  if (state === 'stun' || state === 'squashed') return DAZED_EYE;
  if (state === 'warn' || state === 'attack') return ANGRY_EYE;
  if (state === 'calm') return SHUT_EYE;
  return blinking(time) ? SHUT_EYE : OPEN_EYE;
}

export function drawAlarm(pen: Pen, { age, time }: LookState, x: number, y: number): void {
  pen.stamp(ALARM, x, y, 0.1 * wave(time, 7), 1 - 0.6 * wobble(age));
}

/** An alarm over the head before an attack, and circling stars while stunned. */
export function drawMood(pen: Pen, model: LookState, x: number, y: number): void {
  const { state, time } = model;
  if (state === 'warn') drawAlarm(pen, model, x, y);
  if (state !== 'stun') return;
  for (let i = 0; i < 3; i++) {
    const turn = TAU * (time * 1.3 + i / 3);
    pen.stamp(STAR, x + 27 * Math.cos(turn), y + 7 * Math.sin(turn), turn);
  }
}

/** Rocks a stunned enemy on its feet, and flattens a squashed one. */
export function reel(pen: Pen, { state, age, time }: LookState): Pen {
  if (state === 'squashed') return pen.scale(1.25, 0.55);
  return state === 'stun' ? pen.turn(0.1 * wave(time, 1.3)).squash(0.08 + 0.25 * wobble(age)) : pen;
}

/** Two feet, half a stride apart. */
export function drawFeet(
  pen: Pen,
  foot: Sprite,
  spread: number,
  step: number,
  reach: number,
): void {
  drawStep(pen, foot, -spread, step, reach);
  drawStep(pen, foot, spread, step + 0.5, reach);
}

/** Two eyes side by side, round a point. */
export function drawEyes(pen: Pen, eye: Sprite, x: number, y: number, size: number): void {
  pen.stamp(eye, x + 11 * size, y, 0, 0.92 * size).stamp(eye, x - 11 * size, y, 0, size);
}

/** One foot of a walk. `step` counts strides. */
export function drawStep(pen: Pen, foot: Sprite, x: number, step: number, reach: number): void {
  pen.stamp(foot, x + reach * wave(step, 1), -0.7 * reach * Math.max(0, wave(step, 1, 0.25)));
}

/** Tilts a walker onto the ground that it stands on. */
export const standOnSlope = (pen: Pen, model: LookState): Pen =>
  pen.turn(model.angle * model.facing);
