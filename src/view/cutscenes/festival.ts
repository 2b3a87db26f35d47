// The line of pennants beside the start, and those who live by it: in the first level and in the village.
import type { Point } from '../../level/level.ts';
import { wave } from '../art/motion.ts';
import { CREAM, GOLD, SKY, WOOD } from '../art/palette.ts';
import { oval } from '../art/paths.ts';
import type { Pen } from '../art/pen.ts';
import { flat, line, solid, sprite, TILE, type Sprite } from '../art/sprite.ts';
import { lerp } from '../geometry.ts';

/** Tiles from the hero's start. */
const LINE = { from: 3, to: 12, above: 4.4, sag: 0.6 };
/** Pip's own kind. `x` is in tiles from the start. */
export const NEIGHBOURS = [
  { x: 4.3, tint: '#e08840', size: 0.85 },
  { x: 10.6, tint: '#7888e8', size: 1 },
  { x: 11.5, tint: '#f070a8', size: 0.7 },
];

const POLE = line('M0 0 L0 100', WOOD, 14);
const KNOB = solid(oval(0, 0, 13), GOLD);
const ROPE = line('M0 0 L100 0', CREAM, 5);
export const ALARM = sprite(
  solid('M-7 -52 L7 -52 L4 -18 L-4 -18 Z', GOLD),
  solid(oval(0, -4, 5), GOLD),
);
const TEAR = flat('M0 -10 Q10 6 0 8 Q-10 6 0 -10 Z', SKY);

/** A point of the festival's line, from 0 at one pole to 1 at the other. */
export const onLine = (start: Point, share: number): Point => ({
  x: start.x + lerp(LINE.from, LINE.to, share),
  y: start.y - LINE.above + LINE.sag * 4 * share * (1 - share),
});

export function drawLine(pen: Pen, start: Point, groundAt: (x: number) => number): void {
  for (const { x, y } of [onLine(start, 0), onLine(start, 1)]) {
    for (let top = groundAt(x) - 1; top > y - 0.9; top -= 0.9)
      pen.stamp(POLE, x * TILE, Math.max(top, y) * TILE);
    pen.stamp(KNOB, x * TILE, y * TILE);
  }
  const spans = Math.ceil(LINE.to - LINE.from) + 1;
  for (let span = 0; span < spans; span++) {
    const [from, to] = [onLine(start, span / spans), onLine(start, (span + 1) / spans)];
    pen.stamp(ROPE, from.x * TILE, from.y * TILE, Math.atan2(to.y - from.y, to.x - from.x));
  }
}

/** Where one of `count` pennants hangs. */
export const hookOf = (start: Point, index: number, count: number): Point =>
  onLine(start, (index + 1) / (count + 1));

export function drawHung(
  pen: Pen,
  cloth: Sprite,
  hook: Point,
  seconds: number,
  isStormy = false,
): void {
  const gust = isStormy
    ? 0.3 * wave(seconds + hook.x, 3) - 0.5
    : 0.08 * wave(seconds + hook.x, 0.7);
  pen.stamp(cloth, hook.x * TILE, hook.y * TILE, gust - Math.PI / 2, 1.5);
}

/** It runs from an eye at `x`, `y`, away from the middle. */
export function drawTear(pen: Pen, x: number, y: number, seconds: number): void {
  const drip = (seconds * 1.3) % 1;
  pen
    .save()
    .fade(1 - drip * drip)
    .stamp(TEAR, x + Math.sign(x) * 22 * drip, y + 45 * drip * drip)
    .restore();
}
