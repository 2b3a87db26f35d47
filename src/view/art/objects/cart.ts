import type { LookState } from '../look.ts';
import { GOLD, INK, shade, SLATE, STEEL } from '../palette.ts';
import { around, box, oval } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, line, solid, sprite, TILE } from '../sprite.ts';

const RUST = '#c8684c';

/** The far side of the tub, which the rider stands in front of. */
const FAR_SIDE = sprite(
  flat(box(-51, -106, 102, 60), INK),
  flat(box(-51, -100, 102, 54), shade(shade(RUST))),
  flat(box(-51, -100, 102, 10), SLATE),
);
const NEAR_SIDE = sprite(
  flat(box(-51, -56, 102, 48), INK),
  flat(box(-51, -50, 102, 36), RUST),
  flat(box(-51, -50, 102, 9), STEEL),
  flat(oval(-25, -28, 3) + oval(25, -28, 3), GOLD),
);
const END = solid(
  'M-14 -14 L8 -14 L34 -100 L42 -100 L42 -112 L6 -112 Z',
  RUST,
  flat(box(0, -114, 44, 14), STEEL),
);
const WHEEL = solid(
  oval(0, 0, 24),
  SLATE,
  line(around(6, 'M0 0 L0 -22'), STEEL, 4),
  flat(oval(0, 0, 7), GOLD),
);

/** A mine cart, as long as the mover. */
export function drawCart(pen: Pen, { columns, time, vx, vy }: LookState): void {
  const half = (columns * TILE) / 2;
  const spin = vx === 0 && vy === 0 ? 0 : 14 * time * Math.sign(vx || vy);
  for (let x = TILE / 2 - half; x < half; x += TILE) pen.stamp(FAR_SIDE, x).stamp(NEAR_SIDE, x);
  for (const side of [-1, 1])
    pen.stamp(END, side * half, 0, 0, side, 1).stamp(WHEEL, side * 0.6 * half, -14, spin);
}
