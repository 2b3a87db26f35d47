import type { Look, LookState } from '../look.ts';
import { ease, wave, wobble } from '../motion.ts';
import { CREAM, GOLD, INK, light, shade, SKY, SLATE, STEEL, TEAL } from '../palette.ts';
import { around, box, oval, star, type Path } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, line, shaded, solid, sprite, TILE, type Sprite } from '../sprite.ts';
import { drawCart } from './cart.ts';
import { drawChannel } from './machines.ts';

/** With its outline this is a little over a tile, so that neighbours share one line. */
export const BLOCK = box(-47, -47, 94, 94, 8);
export const BRICK = '#e3a877';

/** Where a block will be. */
const absent = (colour: string): Sprite =>
  line(around(4, 'M-42 -24 L-42 -34 Q-42 -42 -34 -42 L-24 -42 M-8 -42 L8 -42'), colour, 5);

const BRICKS = solid(
  BLOCK,
  BRICK,
  line(
    'M-48 -16 L48 -16 M-48 16 L48 16 M-4 -48 L-4 -16 M-24 -16 L-24 16 M22 -16 L22 16 M4 16 L4 48',
    '#a86a52',
    4,
  ),
  line('M26 -48 L20 -37 L28 -29 M-48 28 L-34 33 L-28 27 M-4 -16 L2 -4 L-4 4', '#6b3f45', 3),
);
const CRACKS = line(
  'M-12 -48 L-2 -26 L-14 -6 L4 12 L-6 30 L2 48 M-14 -6 L-46 2 M4 12 L28 2 L46 12',
  INK,
  5,
);
const NO_BRICKS = absent(BRICK);

export const crumble: Look = {
  states: ['whole', 'warn', 'gone'],
  isObject: true,
  draw(pen, { state, time, sinceChange }) {
    pen.move(0, -50);
    if (state === 'gone') pen.fade(0.55).stamp(NO_BRICKS);
    else if (state === 'warn')
      pen
        .move(2.5 * wave(time, 13), wave(time, 17))
        .stamp(BRICKS)
        .stamp(CRACKS);
    else pen.stamp(BRICKS, 0, 0, 0, 0.5 + 0.5 * ease(sinceChange, 0.15));
  },
};

function beatBlock(colour: string, mark: Path): Look {
  const block = solid(
    BLOCK,
    colour,
    line(box(-33, -33, 66, 66, 7), shade(colour), 4),
    flat(mark, light(light(colour))),
  );
  const outline = sprite(
    flat(BLOCK, `${colour}30`),
    absent(shade(colour)),
    line(mark, shade(colour), 4),
  );
  return {
    states: ['on', 'warn', 'off'],
    isObject: true,
    draw(pen, { state, age, sinceChange, calm }) {
      pen.move(0, -50);
      if (state === 'off') pen.stamp(outline);
      else if (state === 'on') pen.stamp(block, 0, 0, 0, 1 + 0.1 * wobble(sinceChange));
      else {
        const pulse = Math.abs(wave(age, 2));
        pen.flash(calm ? 0.3 : 0.45 * pulse).stamp(block, 0, 0, 0, 1 - 0.1 * pulse);
      }
    },
  };
}

export const beatRed = beatBlock('#ff7060', oval(0, 0, 18));
export const beatBlue = beatBlock(SKY, star(0, 0, 2, 23, 23));

const DECK_INK = flat(box(-53, -53, 106, 46, 13));
const DECK = shaded(
  box(-47, -47, 94, 34, 8),
  STEEL,
  flat(box(-50, -50, 100, 13), GOLD),
  flat(oval(-35, -26, 3) + oval(35, -26, 3), SLATE),
);
const HUB = solid('M-12 -10 L12 -10 L6 1 L-6 1 Z', TEAL);
const ROTOR = solid(oval(-16, 0, 15, 2.5) + oval(16, 0, 15, 2.5), CREAM);
const ARROWS = line('M-9 -6 L-16 0 L-9 6 M9 -6 L16 0 L9 6', SLATE, 4);
const UP_AND_DOWN = line('M-17 3 L-10 -4 L-3 3 M3 -4 L10 3 L17 -4', SLATE, 4);

const WHEEL = solid(oval(0, 0, 14), TEAL, line(around(3, 'M0 0 L0 -14'), INK, 3));

/** It runs on a wheel if it is on a track, and otherwise flies. */
function drawDeck(pen: Pen, model: LookState, arrows: Sprite): void {
  const { columns, time, onTrack, vx, vy } = model;
  if (onTrack) pen.stamp(WHEEL, 0, 0, vx === 0 && vy === 0 ? 0 : 8 * time * Math.sign(vx || vy));
  pen.save().move(((1 - columns) * TILE) / 2, 0);
  for (let x = 0; x < columns * TILE; x += TILE) {
    if (!onTrack) pen.stamp(HUB, x).stamp(ROTOR, x, 7, 0, 0.35 + 0.65 * Math.abs(wave(time, 4)), 1);
    pen.stamp(DECK_INK, x).stamp(DECK, x);
    if (!onTrack) pen.stamp(arrows, x, -26);
  }
  drawChannel(pen.restore(), model, 0, -26);
}

export const mover: Look = {
  isObject: true,
  draw: (pen, model) =>
    model.fields.look === 'cart' ? drawCart(pen, model) : drawDeck(pen, model, ARROWS),
};
export const lift: Look = {
  isObject: true,
  draw: (pen, model) => drawDeck(pen, model, UP_AND_DOWN),
};
