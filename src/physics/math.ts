// Built from + - * / and square roots alone, which every engine rounds the same way.

export const TURN = 2 * Math.PI;

export const clamp = (value: number, min: number, max: number): number =>
  Math.min(Math.max(value, min), max);

/** Moves `value` towards `target` by at most `amount`. */
export const approach = (value: number, target: number, amount: number): number =>
  value < target ? Math.min(value + amount, target) : Math.max(value - amount, target);

/** Unlike `%`, never negative. */
export const modulo = (value: number, period: number): number =>
  value - Math.floor(value / period) * period;

export const length = (x: number, y: number): number => Math.sqrt(x * x + y * y);

/** Within 1e-9 of the real sine. */
export function sin(angle: number): number {
  const halfTurns = Math.round(angle / Math.PI);
  const x = angle - halfTurns * Math.PI;
  let series = 1;
  for (let term = 12; term >= 2; term -= 2) series = 1 - (series * x * x) / (term * (term + 1));
  return halfTurns % 2 === 0 ? x * series : -x * series;
}

export const cos = (angle: number): number => (angle === 0 ? 1 : sin(angle + Math.PI / 2));

/** Eases from 0 to 1 and back as `cycles` goes from 0 to 1. */
export const swing = (cycles: number): number => (1 - cos(cycles * TURN)) / 2;
