import type { ItemName } from '../../../replay/outfit.ts';
import type { ScarfArt } from '../costume.ts';
import { scarfOf } from '../hero/scarf.ts';
import { CORAL, CREAM, GOLD, INK, LEAF, ORANGE, SKY, TEAL, VIOLET, WHITE } from '../palette.ts';
import { box, oval, star } from '../paths.ts';
import { flat, line, type Sprite } from '../sprite.ts';

const NAVY = '#3556c9';
const MIDNIGHT = '#4b3a9e';
const PINK = '#ff7fb6';
const MOSS = '#2f9a55';
const RAINBOW = [CORAL, ORANGE, GOLD, LEAF, SKY, VIOLET];

/** `count` links that take the colours in turn. */
const inTurn = (count: number, ...colours: string[]): string[] =>
  Array.from({ length: count }, (_, i) => colours[i % colours.length] ?? INK);

/** Upright stripes across the collar. */
const stripes = (...colours: string[]): Sprite[] =>
  inTurn(6, ...colours).map((colour, i) => flat(box(-21 + 7 * i, -8, 7.2, 18), colour));

export const SCARVES: Record<ItemName<'scarf'>, ScarfArt> = {
  sailor: scarfOf({
    colour: NAVY,
    collarMarks: [line('M-20 0 Q0 6 20 0', WHITE, 2.5)],
    links: inTurn(7, NAVY, WHITE),
  }),
  bumblebee: scarfOf({
    colour: GOLD,
    collarMarks: stripes(GOLD, INK),
    links: inTurn(7, GOLD, INK),
    tipShape: oval(8, -6, 9, 5.5) + oval(8, 6, 9, 5.5),
    tipColour: '#d6f1ff',
    tipMark: line('M0 0 L11 -6 M0 0 L11 6', SKY, 1.6),
  }),
  ivy: scarfOf({
    colour: MOSS,
    collarMarks: [flat(oval(-9, 2, 3) + oval(9, 2, 3), CORAL)],
    links: inTurn(8, MOSS, LEAF),
    tipShape: 'M0 0 Q6 -17 26 0 Q6 17 0 0 Z',
    tipColour: LEAF,
    tipMark: line('M0 0 L20 0 M6 0 L11 -5 M6 0 L11 5', MOSS, 2),
  }),
  candy: scarfOf({
    colour: PINK,
    collarMarks: stripes(PINK, WHITE),
    links: inTurn(8, PINK, WHITE),
    tipShape: oval(8, 0, 10),
    tipColour: WHITE,
    tipMark: line('M8 0 Q12 -2 9 -4 Q2 -5 3 2 Q7 9 14 3', TEAL, 2.6),
  }),
  flame: scarfOf({
    colour: CORAL,
    collarMarks: [flat('M-18 9 L-12 -1 L-6 7 L0 -1 L6 7 L12 -1 L18 9 Z', GOLD)],
    links: ['#d92f3f', '#d92f3f', CORAL, CORAL, '#ff7a40', '#ff7a40', ORANGE, ORANGE],
    tipShape: 'M0 -5 Q6 -14 20 -12 L15 -6 Q24 -4 32 2 Q22 6 16 5 L19 12 Q4 14 0 5 Z',
    tipColour: ORANGE,
    tipMark: flat('M0 -3 Q8 -8 21 1 Q8 8 0 3 Z', '#ffec8a'),
  }),
  starlight: scarfOf({
    colour: MIDNIGHT,
    collarMarks: [flat(star(-9, 1, 4, 5, 1.6) + star(8, 2, 4, 5, 1.6), CREAM)],
    links: inTurn(10, MIDNIGHT, MIDNIGHT, VIOLET),
    tipShape: star(9, 0, 5, 14, 7),
    tipColour: GOLD,
    tipMark: flat(star(9, 0, 5, 7, 3.5), CREAM),
  }),
  rainbow: scarfOf({
    colour: CORAL,
    collarMarks: stripes(...RAINBOW),
    links: RAINBOW.flatMap((colour) => [colour, colour]),
    tipShape: oval(5, -3, 7) + oval(6, 5, 7) + oval(14, 0, 8),
    tipColour: WHITE,
    tipMark: flat(oval(9, 6, 6, 3), '#dcd4f4'),
  }),
};
