/** Rigid bodies turn about their middle, which is half a tile above where the pen starts. */
import type { Look } from '../look.ts';
import {
  BARK,
  CORAL,
  CREAM,
  GOLD,
  INK,
  light,
  shade,
  SLATE,
  STEEL,
  TEAL,
  WOOD,
} from '../palette.ts';
import { around, box, oval } from '../paths.ts';
import { flat, limb, line, solid, sprite, TILE, type Sprite } from '../sprite.ts';

const MIDDLE = -TILE / 2;
const STONE = '#a9a3bd';

const turning = (drawing: Sprite): Look => ({
  isObject: true,
  draw: (pen, { angle }) => pen.stamp(drawing, 0, MIDDLE, angle),
});

export const crate = turning(
  solid(
    box(-43, -43, 86, 86, 5),
    WOOD,
    flat(box(-29, -29, 58, 58), '#b87844'),
    line('M-10 -29 L-10 29 M10 -29 L10 29', BARK, 3),
    line('M-25 25 L25 -25', BARK, 19),
    line('M-29 29 L29 -29', WOOD, 13),
    line(box(-29, -29, 58, 58), BARK, 3.5),
    flat(around(4, oval(36, 36, 2.8)), BARK),
  ),
);

const BALL = solid(oval(0, 0, 44), STONE);
const PITS = sprite(
  flat(oval(-16, -16, 10, 8) + oval(21, 8, 7) + oval(-6, 25, 5) + oval(10, -27, 3.5), shade(STONE)),
  line('M-43 8 L-28 10 L-22 19 M33 -29 L25 -17 L30 -10', SLATE, 3.5),
);

/** Only its marks roll, so the light stays where it is. */
export const boulder: Look = {
  isObject: true,
  draw: (pen, { angle }) => pen.stamp(BALL, 0, MIDDLE).stamp(PITS, 0, MIDDLE, angle),
};

const STAND = solid('M0 -52 L27 -5 L-27 -5 Z', TEAL);
const PIVOT = solid(oval(0, 0, 6), GOLD);
const BEAM = sprite(
  flat(box(-50, -16, 100, 32)),
  flat(box(-50, -10, 100, 20), WOOD),
  flat(box(-50, -10, 100, 4), light(WOOD)),
  flat(box(-50, 5, 100, 5), shade(WOOD)),
);
const BEAM_END = solid(box(-28, -10, 22, 20, 4), CORAL);

export const seesaw: Look = {
  isObject: true,
  draw(pen, { angle, fields, still }) {
    const length = still ? 1.7 : Number(fields.length);
    const reach = (length * TILE) / 2;
    pen
      .stamp(STAND)
      .move(0, MIDDLE)
      .turn(angle)
      .stamp(BEAM, 0, 0, 0, length - 0.3, 1);
    pen.stamp(BEAM_END, reach).stamp(BEAM_END, -reach, 0, 0, -1, 1).stamp(PIVOT);
  },
};

const PLANK = sprite(
  limb('M-54 0 L54 0', CREAM, 3),
  solid(box(-41, -10, 35, 20, 6) + box(6, -10, 35, 20, 6), WOOD),
  line('M-23 -9 L-23 9 M23 -9 L23 9', CREAM, 5),
);
const ANCHOR = solid(oval(0, 0, 8), STEEL, flat(oval(0, 0, 3), INK));

/** Planks keep to their columns, so one that is tilted must stretch to meet the next. */
export const plank: Look = {
  isObject: true,
  draw: (pen, { angle }) => pen.stamp(PLANK, 0, MIDDLE, angle, 1 / Math.cos(angle), 1),
};

/** Only the anchors, which stand proud of the ground: each plank is a thing of its own. */
export const bridge: Look = {
  draw(pen, { columns, still }) {
    const reach = (columns * TILE) / 2;
    if (still) pen.stamp(PLANK, 0, -85);
    pen.stamp(ANCHOR, -reach, -85).stamp(ANCHOR, reach, -85);
  },
};
