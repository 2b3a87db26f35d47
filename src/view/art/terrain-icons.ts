/** Terrain as one cell, for palettes and kits. In a level the theme draws it. */
import type { Look } from './look.ts';
import { BLOCK } from './objects/blocks.ts';
import { BARK, GOLD, HOT, LEAF, SKY, STEEL, WHITE, WOOD } from './palette.ts';
import { box, oval } from './paths.ts';
import { flat, limb, line, solid, sprite, type Sprite } from './sprite.ts';

const SOIL = '#c08552';
const SLOPE = solid('M-47 47 L47 -47 L47 47 Z', SOIL, line('M-47 47 L47 -47', LEAF, 36));

const CEILING = solid('M-47 -47 L47 -47 L-47 47 Z', SOIL, flat(oval(-20, -20, 8, 5), BARK));

const LAVA = solid(
  'M-47 -30 Q-24 -48 0 -30 Q24 -12 47 -30 L47 47 L-47 47 Z',
  '#ff6a24',
  line('M-47 -30 Q-24 -48 0 -30 Q24 -12 47 -30', GOLD, 24),
  flat(oval(-20, 14, 16, 8) + oval(22, 30, 14, 7), HOT),
);
const RISING_LAVA = sprite(LAVA, limb('M-20 4 L0 -14 L20 4 M-20 30 L0 12 L20 30', WHITE, 7));
const GUSTS = limb(
  'M-40 -26 L-16 0 L-40 26 M-12 -26 L12 0 L-12 26 M16 -26 L40 0 L16 26',
  '#dff4ff',
  7,
);

const icon = (drawing: Sprite, facing = 1): Look => ({
  draw: (pen) => pen.stamp(drawing, 0, -50, 0, facing, 1),
});

export const TERRAIN_ICONS: Readonly<Record<string, Look>> = {
  ground: icon(
    solid(
      BLOCK,
      SOIL,
      flat('M-50 -50 L50 -50 L50 -22 Q33 -8 17 -22 Q0 -8 -17 -22 Q-33 -8 -50 -22 Z', LEAF),
      flat(oval(-20, 12, 8, 5) + oval(18, 26, 6, 4), BARK),
    ),
  ),
  ice: icon(solid(BLOCK, '#aee8ff', line('M-28 -2 L-2 -28 M-22 18 L18 -22', WHITE, 6))),
  metal: icon(
    solid(
      BLOCK,
      '#5f7386',
      flat('M-38 12 L12 -38 L38 -38 L-38 38 Z', '#76899a'),
      flat([-26, 26].map((x) => oval(x, -26, 7) + oval(x, 26, 7)).join(''), '#d5e6ee'),
    ),
  ),
  platform: icon(
    solid(box(-47, -47, 94, 22, 7) + 'M-34 -30 L-16 -30 L-34 -6 Z M16 -30 L34 -30 L34 -6 Z', WOOD),
  ),
  'slope-up': icon(SLOPE),
  'slope-down': icon(SLOPE, -1),
  'ceiling-up': icon(CEILING),
  'ceiling-down': icon(CEILING, -1),
  ladder: icon(
    limb('M-26 -45 L-26 45 M26 -45 L26 45 M-26 -28 L26 -28 M-26 0 L26 0 M-26 28 L26 28', WOOD, 8),
  ),
  water: icon(
    solid(
      'M-47 -30 Q-24 -48 0 -30 Q24 -12 47 -30 L47 47 L-47 47 Z',
      SKY,
      line(oval(-16, 10, 7) + oval(16, 22, 4), WHITE, 3),
    ),
  ),
  updraft: icon(
    limb('M-26 -16 L0 -40 L26 -16 M-26 12 L0 -12 L26 12 M-26 40 L0 16 L26 40', '#dff4ff', 7),
  ),
  wind: {
    draw: (pen, { fields }) => pen.stamp(GUSTS, 0, -50, 0, fields.towards === 'left' ? -1 : 1, 1),
  },
  lava: icon(LAVA),
  // It is a thing, but the landscape draws it.
  'rising-lava': {
    draw(pen, { still }) {
      if (still) pen.stamp(RISING_LAVA, 0, -50);
    },
  },
  spikes: icon(
    solid(
      'M-46 45 L-31 -6 L-15 40 L0 -6 L15 40 L31 -6 L46 45 Z',
      STEEL,
      flat(box(-50, -10, 100, 28), HOT),
    ),
  ),
};
