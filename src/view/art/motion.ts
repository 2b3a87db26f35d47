/** The curves that animation is made from. Time is in seconds. */

import { clamp as clampTo } from '../../physics/math.ts';
import { lerp } from '../geometry.ts';

export const TAU = 2 * Math.PI;

export { lerp };

/** To between 0 and 1, unless told otherwise. */
export const clamp = (value: number, min = 0, max = 1): number => clampTo(value, min, max);

/** Swings between -1 and 1. */
export const wave = (time: number, hertz: number, phase = 0): number =>
  Math.sin(TAU * (time * hertz + phase));

/** Goes from 0 to 1, fast at first. */
export const ease = (time: number, duration: number): number =>
  1 - (1 - clamp(time / duration)) ** 3;

/** Starts at 1 and rings down to nothing, like jelly. */
export const wobble = (time: number, hertz = 4): number =>
  Math.cos(TAU * hertz * time) * Math.exp(-1.8 * hertz * time);

/** True for a moment every few seconds. */
export const blinking = (time: number): boolean => time % 3.3 > 3.17;

/** How far to one side something shakes, in the last moments of the `secondsLeft` before it wakes. */
export const shiver = (time: number, secondsLeft: number): number =>
  secondsLeft < 0.75 ? 3.5 * wave(time, 13) : 0;
