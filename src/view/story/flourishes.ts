// Effects that are functions of the time since they began, as an act's figures are.
import type { Point } from '../../level/level.ts';
import { clamp, ease, TAU, wave } from '../art/motion.ts';
import { CORAL, CREAM, GOLD, LEAF, SKY, TEAL, VIOLET, WHITE } from '../art/palette.ts';
import { oval, star } from '../art/paths.ts';
import type { Pen } from '../art/pen.ts';
import { flat, shaded, solid, sprite, TILE } from '../art/sprite.ts';
import { CONFETTI } from '../effects/bursts.ts';
import { arc } from './act.ts';

const STARS = [GOLD, CORAL, TEAL, VIOLET, SKY, LEAF].map((colour) =>
  sprite(flat(star(0, 0, 4, 34, 11), colour), flat(star(0, 0, 4, 17, 6), WHITE)),
);
const PUFF = shaded(oval(0, 0, 110) + oval(-90, 40, 72) + oval(90, 40, 80), CREAM);
const HEART = solid('M0 30 C-60 -8 -24 -48 0 -16 C24 -48 60 -8 0 30 Z', CORAL);

const CONFETTI_SECONDS = 3;
export const DUST_SECONDS = 1.5;
export const FIREWORK = { every: 0.6, rise: 0.5, seconds: 1.7 };

/** A scattered number from 0 to 1 for each index. Each `salt` gives another sequence. */
const spread = (index: number, salt: number): number =>
  Math.abs(9173 * Math.sin(12.9 * index + 78.2 * salt + 1)) % 1;

export function drawConfetti(pen: Pen, { x, y }: Point, since: number, width = 6): void {
  if (since < 0 || since > CONFETTI_SECONDS) return;
  const burst = ease(since, 0.9);
  pen.save().fade(clamp(2 * (CONFETTI_SECONDS - since)));
  for (let i = 0; i < 12 * width; i++) {
    const piece = CONFETTI.sprites[i % CONFETTI.sprites.length];
    const across = width * (2 * spread(i, 0) - 1) * burst + 0.2 * wave(since, 1, i / 7);
    const up = (4 * spread(i, 1) - 1) * burst - 0.35 * since * since;
    if (piece) pen.stamp(piece, (x + across) * TILE, (y - up) * TILE, i + 5 * since, 1.2);
  }
  pen.restore();
}

/** A star with a tail of smaller ones. `pathAt` gives its place so many seconds ago, while it has one. */
export function drawComet(
  pen: Pen,
  pathAt: (ago: number) => Point | undefined,
  seconds: number,
): void {
  for (let i = 17; i >= 0; i--) {
    const [place, sparkle] = [pathAt(i * 0.02), STARS[i % STARS.length]];
    if (!place || !sparkle) continue;
    const y = place.y + 0.03 * i * wave(seconds, 2, spread(i, 0));
    pen.stamp(sparkle, place.x * TILE, y * TILE, 6 * seconds + i, i === 0 ? 2 : 1.2 - i / 18);
  }
}

/** A cloud that swells from the ground until it hides a building `width` tiles wide, and clears. */
export function drawDust(pen: Pen, { x, y }: Point, width: number, since: number): void {
  const [columns, rows, apart] = [Math.ceil(width / 2.2), 7, 1.8];
  for (let row = rows - 1; row >= 0; row--) {
    for (let column = 0; column <= columns; column++) {
      const index = row * columns + column;
      const across = (column / columns - 0.5) * width + (row % 2) - 0.5;
      // It is a dome.
      if (Math.hypot((2 * across) / width, row / rows) > 1.02) continue;
      const delay = 0.035 * row + 0.012 * Math.abs(across);
      const life = clamp((since - delay) / (DUST_SECONDS - 0.4));
      const size = Math.min(1, 1.5 * arc(life)) * (1.3 + 0.5 * spread(index, 0));
      const up = 0.9 + row * apart + life + 0.6 * spread(index, 1);
      if (size > 0) pen.stamp(PUFF, (x + across) * TILE, (y - up) * TILE, index + life, size);
    }
  }
}

function drawFirework(pen: Pen, ground: Point, index: number, since: number): void {
  const sparkle = STARS[index % STARS.length];
  if (!sparkle) return;
  const x = ground.x + 15 * (spread(index, 3) - 0.5);
  const y = ground.y - (6.2 + 2.2 * spread(index, 1)) * ease(since, FIREWORK.rise);
  if (since < FIREWORK.rise) return void pen.stamp(sparkle, x * TILE, y * TILE, 9 * since, 0.6);
  const life = (since - FIREWORK.rise) / (FIREWORK.seconds - FIREWORK.rise);
  for (let i = 0; i < 24; i++) {
    const [angle, radius] = [(TAU * i) / 24, (i % 2 ? 1.3 : 2.3) * ease(life, 1)];
    const [across, down] = [radius * Math.sin(angle), radius * Math.cos(angle) + 0.7 * life * life];
    pen.stamp(sparkle, (x + across) * TILE, (y + down) * TILE, angle, 0.9 * (1 - life ** 3));
  }
}

/** One after another, for as long as it is drawn. */
export function drawFireworks(pen: Pen, ground: Point, since: number): void {
  const first = Math.max(0, Math.ceil((since - FIREWORK.seconds) / FIREWORK.every));
  for (let i = first; i * FIREWORK.every <= since; i++)
    drawFirework(pen, ground, i, since - i * FIREWORK.every);
}

/** The times of the first few bangs of fireworks that begin at `from`. */
export const bangsFrom = (from: number): [number, 'shot-pop'][] =>
  Array.from({ length: 6 }, (_, i) => [from + FIREWORK.rise + i * FIREWORK.every, 'shot-pop']);

export function drawHearts(pen: Pen, { x, y }: Point, since: number): void {
  for (let i = 0; i < 5; i++) {
    const life = clamp((since - 0.15 * i) / 1.4);
    const across = 0.55 * (i - 2) * life + 0.1 * wave(since, 1.5, i / 3);
    if (arc(life) > 0)
      pen.stamp(HEART, (x + across) * TILE, (y - 2 * life) * TILE, 0, Math.sqrt(arc(life)));
  }
}
