import type { ItemName } from '../../../replay/outfit.ts';
import type { HatArt } from '../costume.ts';
import { figure } from '../figure.ts';
import { wave } from '../motion.ts';
import {
  BARK,
  BLUSH,
  CORAL,
  CREAM,
  GOLD,
  INK,
  LEAF,
  SKY,
  STEEL,
  TEAL,
  VIOLET,
  WHITE,
  WOOD,
} from '../palette.ts';
import { around, box, oval, star } from '../paths.ts';
import { flat, limb, line, solid, sprite, type Sprite } from '../sprite.ts';

const DOME = 'M-23 0 C-24 -29 24 -29 23 0 Q0 4 -23 0 Z';
const STRAW = '#f5d87a';
const FELT = '#4d4472';
const INDIGO = '#5a4fd0';

/** A hat, with a loose part that is fixed at `x`, `y` and bends in the wind. */
const hatOf =
  (body: Sprite, loose?: Sprite, x = 0, y = 0): HatArt =>
  (pen, sway, time) => {
    pen.turn(-0.08 + 0.25 * sway);
    if (loose) pen.stamp(loose, x, y, 2 * sway + 0.08 * wave(time, 0.9));
    pen.stamp(body);
  };

const CAP = sprite(
  limb('M0 -20 L0 -31', STEEL, 3),
  solid('M14 -5 Q34 -7 40 1 L14 2 Z', LEAF),
  solid(
    DOME,
    GOLD,
    flat('M-26 4 L-26 -26 L0 -26 Q-10 -12 -9 4 Z', CORAL),
    flat('M26 4 L26 -26 L0 -26 Q10 -12 9 4 Z', SKY),
  ),
);
const BLADES = sprite(solid(oval(-13, 0, 12, 3), CORAL), solid(oval(13, 0, 12, 3), TEAL));

export const HATS: Record<ItemName<'hat'>, HatArt> = {
  acorn: hatOf(
    solid(
      'M-27 -1 C-29 -28 29 -28 27 -1 Q0 6 -27 -1 Z',
      BARK,
      line(
        'M-22 -8 Q-17 -2 -12 -8 Q-6 -1 0 -8 Q6 -1 12 -8 Q17 -2 22 -8 M-14 -16 Q-7 -10 0 -16 Q7 -10 14 -16',
        WOOD,
        2.4,
      ),
    ),
    sprite(
      solid('M2 -10 Q-4 -26 -22 -20 Q-14 -6 2 -10 Z', LEAF),
      limb('M0 0 Q0 -10 6 -15', BARK, 5),
    ),
    0,
    -19,
  ),
  'paper-boat': hatOf(
    sprite(
      solid(
        'M-19 -10 L0 -40 L19 -10 Z',
        WHITE,
        line('M0 -40 L0 -10 M-11 -17 L-4 -17 M4 -23 L8 -23 M4 -17 L12 -17', STEEL, 2),
      ),
      solid(
        'M-37 -19 L0 -11 L37 -19 L23 1 L-23 1 Z',
        WHITE,
        line('M-28 -7 Q-21 -11 -14 -5 Q-7 -9 0 -4 Q7 -9 14 -5 Q21 -11 28 -7', SKY, 3),
      ),
    ),
  ),
  bobble: hatOf(
    sprite(
      solid(
        'M-22 -4 C-23 -38 23 -38 22 -4 Z',
        CORAL,
        line('M-22 -14 L-14 -20 L-7 -14 L0 -20 L7 -14 L14 -20 L22 -14', CREAM, 3),
      ),
      solid(
        box(-25, -8, 50, 10, 5),
        CREAM,
        line('M-15 -7 L-15 1 M-5 -7 L-5 1 M5 -7 L5 1 M15 -7 L15 1', BLUSH, 2),
      ),
    ),
    solid(star(0, -12, 9, 11, 8.5), CREAM),
    0,
    -26,
  ),
  straw: hatOf(
    sprite(
      solid(
        `${oval(0, -2, 43, 5.5)}M-20 -2 C-21 -33 21 -33 20 -2 Z`,
        STRAW,
        flat(box(-20, -12, 40, 7), CORAL),
        line('M-9 -19 L-4 -19 M4 -21 L9 -20 M-35 -2 L-28 -1 M28 -1 L35 -2', WOOD, 2),
      ),
    ),
    sprite(
      limb('M0 0 L-5 -16', LEAF, 2),
      figure((pen) =>
        pen
          .move(-6, -22)
          .stamp(solid(around(6, oval(0, -6, 3.6, 4.6)), WHITE, flat(oval(0, 0, 3.8), GOLD))),
      ),
    ),
    -19,
    -6,
  ),
  frog: hatOf(
    sprite(
      solid(
        `M-28 2 C-30 -27 30 -27 28 2 Q0 -3 -28 2 Z${oval(-12, -22, 10)}${oval(14, -22, 10)}`,
        LEAF,
        flat(oval(-19, -7, 4, 2.6) + oval(21, -7, 4, 2.6), BLUSH),
      ),
      flat(oval(-12, -23, 7) + oval(14, -23, 7), WHITE),
      flat(oval(-10, -23, 3.6, 4.4) + oval(16, -23, 3.6, 4.4)),
      line('M-8 -10 Q1 -4 10 -10', INK, 2.6),
    ),
  ),
  propeller(pen, sway, time) {
    pen.turn(-0.08 + 0.25 * sway).stamp(CAP);
    const width = wave(time, 2.2, 0.25);
    pen.stamp(BLADES, 0, -35, 0, Math.sign(width || 1) * (0.25 + 0.75 * Math.abs(width)), 1);
  },
  pirate: hatOf(
    solid(
      'M-41 -3 Q-40 -18 -24 -17 Q-18 -38 0 -38 Q18 -38 24 -17 Q40 -18 41 -3 Q0 5 -41 -3 Z',
      FELT,
      line('M-41 -6 Q0 2 41 -6', GOLD, 4),
      line('M-9 -15 L11 -8 M11 -15 L-9 -8', WHITE, 2.6),
      flat(oval(1, -23, 8, 7) + box(-3.5, -19, 9, 6, 2), WHITE),
      flat(oval(-2, -23, 2, 2.4) + oval(4.5, -23, 2, 2.4)),
    ),
    solid('M2 0 Q-2 -28 -28 -28 Q-26 -4 2 0 Z', CORAL, line('M0 -2 Q-10 -16 -24 -25', CREAM, 2)),
    -16,
    -16,
  ),
  wizard: hatOf(
    solid(
      `${oval(0, -2, 36, 5)}M-20 -3 L-9 -36 L11 -36 L20 -3 Z`,
      INDIGO,
      flat(box(-19, -11, 38, 6), VIOLET),
      flat(star(2, -22, 5, 8, 3.6), GOLD),
    ),
    sprite(
      solid('M-10 3 Q-8 -12 -26 -20 Q6 -26 10 3 Z', INDIGO),
      solid(star(-29, -18, 5, 7, 3.6), GOLD),
    ),
    1,
    -35,
  ),
  beret: hatOf(
    solid(
      'M-18 1 C-46 -4 -30 -24 2 -22 C30 -22 34 -4 19 1 Z',
      CORAL,
      line('M-18 -2 Q0 -6 20 -2', INK, 2.4),
    ),
    limb('M0 0 L1 -9', CORAL, 4),
    0,
    -20,
  ),
};
