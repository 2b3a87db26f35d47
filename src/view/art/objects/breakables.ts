import type { Look } from '../look.ts';
import { ease, wobble } from '../motion.ts';
import { GOLD, INK, light, ORANGE, shade, VIOLET } from '../palette.ts';
import { box, oval } from '../paths.ts';
import { flat, line, solid, sprite } from '../sprite.ts';
import { BLOCK } from './blocks.ts';

export const ROCK = '#cdbfb0';

const BOULDER_BLOCK = solid(
  'M-36 -47 L38 -47 L47 -37 L47 36 L37 47 L-38 47 L-47 37 L-47 -36 Z',
  ROCK,
  flat('M-50 -50 L6 -50 L-6 -20 L4 -2 L-22 6 L-50 -6 Z', light(ROCK)),
  flat('M4 -2 L28 -10 L50 4 L50 50 L2 50 L14 24 Z', shade(ROCK)),
  line(
    'M6 -48 L-6 -20 L4 -2 L14 24 L2 48 M-48 -6 L-22 6 L4 -2 L28 -10 L48 4 M-22 6 L-28 26',
    INK,
    4.5,
  ),
);
const PARCEL = solid(
  BLOCK,
  VIOLET,
  flat(box(-10, -50, 20, 100) + box(-50, -6, 100, 20), GOLD),
  line(
    'M-10 -50 L-10 50 M10 -50 L10 50 M-50 -6 L-10 -6 M10 -6 L50 -6 M-50 14 L-10 14 M10 14 L50 14',
    ORANGE,
    2.5,
  ),
);
const BOW = sprite(
  solid(
    'M0 0 C-14 -30 -36 -20 -30 0 C-28 12 -12 8 0 0 Z M0 0 C12 8 28 12 30 0 C36 -20 14 -30 0 0 Z',
    GOLD,
  ),
  solid(oval(0, 0, 6), ORANGE),
);

const grown = (sinceChange: number): number => 0.5 + 0.5 * ease(sinceChange, 0.15);

export const breakable: Look = {
  states: ['whole', 'broken'],
  isObject: true,
  draw(pen, { state, sinceChange }) {
    if (state !== 'broken') pen.stamp(BOULDER_BLOCK, 0, -50, 0, grown(sinceChange));
  },
};

export const prizeBlock: Look = {
  states: ['whole', 'empty', 'broken'],
  isObject: true,
  draw(pen, model) {
    const { state, sinceChange, time } = model;
    if (state !== 'whole') return breakable.draw(pen, model);
    pen.move(0, -50).scale(grown(sinceChange)).stamp(PARCEL);
    pen.stamp(BOW, 0, 4, 0.2 * wobble(time % 2.5, 3));
  },
};
