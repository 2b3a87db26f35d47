import type { LookState } from '../look.ts';
import { clamp, ease, wave } from '../motion.ts';
import {
  BLUSH,
  CORAL,
  GOLD,
  HOT,
  INK,
  LEAF,
  ORANGE,
  SKY,
  TEAL,
  VIOLET,
  WHITE,
} from '../palette.ts';
import { box, oval, type Path } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, line, solid, sprite, TILE, type Sprite } from '../sprite.ts';
import { pooled } from './missiles.ts';
import { pennantIn } from './regalia.ts';

/** The dragon's fire, and what rises on its heat. */

/** The pennants that he has hoarded. */
export const HOARD = [CORAL, SKY, GOLD, VIOLET, LEAF, TEAL].map(pennantIn);

const fireOf = (path: Path, edge = HOT): Sprite =>
  solid(
    path,
    edge,
    flat(oval(4, 4, 36, 32), ORANGE),
    flat(oval(8, 6, 22, 20), GOLD),
    flat(oval(10, 8, 9), WHITE),
  );

const COMET =
  'M50 0 C50 -46 0 -58 -34 -40 L-92 -44 L-62 -18 L-112 0 L-62 18 L-92 44 L-34 40 C0 58 50 46 50 0 Z';
const [FIREBALL, RETURNED] = [fireOf(COMET), fireOf(COMET, GOLD)];
const TONGUE = fireOf(
  'M0 44 C-52 44 -60 0 -42 -36 L-26 -16 L-4 -68 L16 -24 L38 -46 C62 0 52 44 0 44 Z',
);
const SHIMMER = line('M0 0 Q18 -25 0 -50 Q-18 -75 0 -100', BLUSH, 7);
const HAZE = flat(box(-50, -100, 100, 100), ORANGE);
const MARK = sprite(
  line(oval(0, -6, 140, 14), INK, 15),
  line(oval(0, -6, 140, 14), HOT, 8),
  solid('M-24 -70 L24 -70 L0 -32 Z', HOT),
);

const fireball = pooled(['fly', 'return'], (pen, { state, time, vx, vy }) => {
  const heading = Math.atan2(vy, Math.abs(vx));
  pen.stamp(state === 'return' ? RETURNED : FIREBALL, 0, -50, heading, 1 + 0.08 * wave(time, 9), 1);
});

const flame = pooled(['fly'], (pen, { age }) =>
  pen.stamp(TONGUE, 0, -42, -0.5, 1.2, 1 + 0.12 * wave(age, 7)),
);

/** Air that rises from a width of floor, in tiles. It carries scraps of the hoard, as it would a sail. */
function drawHeat(pen: Pen, { columns, rows, age, time }: LookState, scraps: number): void {
  const grown = ease(age, 0.4);
  pen
    .save()
    .fade(0.13)
    .stamp(HAZE, 0, 0, 0, columns, rows * grown)
    .restore();
  for (let i = 0; i < 2 * columns + scraps; i++) {
    const life = (time * (0.5 + 0.04 * (i % 5)) + i * 0.382) % 1;
    const x = (((i * 0.618) % 1) - 0.5) * (columns - 0.5) * TILE;
    const y = -life * (rows - 1) * TILE * grown;
    const cloth = i < scraps ? HOARD[i % HOARD.length] : undefined;
    pen.save().fade(clamp(5 * Math.min(life, 1 - life)));
    if (cloth)
      pen.stamp(
        cloth,
        x + 40 * wave(time, 0.8, i / 7),
        y - 50,
        1.6 + 0.6 * wave(time, 1.3, i / 5),
        0.7,
      );
    else pen.fade(0.7).stamp(SHIMMER, x, y);
    pen.restore();
  }
}

const blaze = pooled(['burn', 'warn'], (pen, model) => {
  const { state, age, time } = model;
  if (state === 'warn') {
    pen.stamp(MARK, 0, 0, 0, 0.6 * ease(age, 0.2), 1 + 0.1 * wave(time, 3));
    pen.stamp(FIREBALL, 0, -50 - 900 * (1 - clamp(age / 0.83) ** 2), Math.PI / 2, ease(age, 0.2));
    return;
  }
  drawHeat(pen, model, 3);
  for (const side of [-1, 1, 0])
    pen.stamp(
      TONGUE,
      36 * side,
      -34,
      0.2 * side,
      side ? 0.7 : 1,
      0.85 + 0.12 * wave(time, 5, side / 3),
    );
});

const eruption = pooled(['burn'], (pen, model) => drawHeat(pen, model, 48));

const landingMark = pooled(['warn'], (pen, { age, time }) =>
  pen.stamp(MARK, 0, 0, 0, ease(age, 0.2), 1 + 0.1 * wave(time, 3)),
);

export const FIRE_LOOKS = { fireball, flame, blaze, eruption, 'landing-mark': landingMark };
