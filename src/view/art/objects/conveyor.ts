import type { Look } from '../look.ts';
import { clamp } from '../motion.ts';
import { GOLD, SLATE, STEEL } from '../palette.ts';
import { around, box, oval } from '../paths.ts';
import { flat, limb, solid, TILE } from '../sprite.ts';

const RUBBER = '#4b4266';
/** From the middle of a cell to the middle of the belt, above and below. */
const BELT_RADIUS = 39;
const CLEATS_PER_TILE = 3;

const END_INK = flat(box(-53, -53, 106, 106, 30));
const END = flat(box(-47, -47, 94, 94, 25), RUBBER);
const SPAN_INK = flat(box(-51, -53, 102, 106));
const SPAN = flat(box(-52, -47, 104, 94), RUBBER);
const FRAME = flat(box(-52, -30, 104, 60), SLATE);
const WHEEL = solid(oval(0, 0, 27), STEEL, flat(around(5, oval(0, -20, 3.5)), SLATE));
const ARROW = limb('M-5 -11 L7 0 L-5 11', GOLD, 6);
const CLEAT = flat('M-9 -6 L3 -6 L10 0 L3 6 L-9 6 L-3 0 Z', GOLD);

/** `still` pictures have no state to say which way it runs. */
const conveyor = (way: number): Look => ({
  states: ['run'],
  isObject: true,
  draw(pen, { columns, time, facing, fields, still }) {
    const heading = still ? way : facing;
    const travelled = time * Number(fields.speed ?? 0) * TILE;
    const length = (columns - 1) * TILE;
    pen
      .move(0, -50)
      .scale(heading, 1)
      .move(-length / 2, 0);

    for (const [end, span] of [
      [END_INK, SPAN_INK],
      [END, SPAN],
    ] as const) {
      pen.stamp(end).stamp(end, length);
      for (let x = TILE / 2; x < length; x += TILE) pen.stamp(span, x);
    }
    for (let x = TILE / 2; x < length; x += TILE) pen.stamp(FRAME, x);
    for (let x = 0; x <= length; x += TILE)
      pen.stamp(WHEEL, x, 0, travelled / BELT_RADIUS).stamp(ARROW, x);

    const gap = TILE / CLEATS_PER_TILE;
    for (let x = (travelled % gap) - gap; x < length + gap; x += gap) {
      // Each grows and shrinks where the belt turns.
      const size = clamp(Math.min(x + gap, length + gap - x) / 10);
      pen
        .stamp(CLEAT, x, -BELT_RADIUS, 0, size, 1)
        .stamp(CLEAT, length - x, BELT_RADIUS, 0, -size, 1);
    }
  },
});

export const conveyorRight = conveyor(1);
export const conveyorLeft = conveyor(-1);
