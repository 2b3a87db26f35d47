import type { MaterialName } from '../../level/dressing/styles.ts';
import { BRICK } from '../art/objects/blocks.ts';
import { ROCK } from '../art/objects/breakables.ts';
import {
  CORAL,
  CREAM,
  GOLD,
  HOT,
  INK,
  LEAF,
  ORANGE,
  SKY,
  SLATE,
  TEAL,
  VIOLET,
  WHITE,
  WOOD,
} from '../art/palette.ts';
import { box, oval, star } from '../art/paths.ts';
import { flat, line, shaded, solid, sprite, type Sprite } from '../art/sprite.ts';
import type { Burst } from './particles.ts';

const PUFF = [shaded(oval(0, 0, 13) + oval(-9, 5, 8) + oval(10, 4, 8), CREAM)];
const BUBBLE = [sprite(line(oval(0, 0, 8), WHITE, 3), flat(oval(-3, -3, 2), WHITE))];
const DROPS = [WHITE, '#9fdcff'].map((colour) => flat(oval(0, 0, 7, 8), colour));
const STARS = [solid(star(0, 0, 5, 12, 6), GOLD)];
const CHIP = 'M-12 -8 L8 -11 L13 6 L-6 11 Z';
const NOTE = 'M3 4 L3 -16 L13 -12';

const twinkle = (colour: string): Sprite =>
  sprite(flat(star(0, 0, 4, 18, 6), colour), flat(star(0, 0, 4, 9, 3), WHITE));

export const sparkles = (colour: string, count: number): Burst => ({
  sprites: [twinkle(colour)],
  count,
  seconds: 0.5,
  speed: 3 + count / 3,
  drag: 5,
  rise: 0.5,
  spin: 4,
});

export const ring = (colour: string, size: number): Burst => ({
  sprites: [line(oval(0, 0, 50), colour, 9 / size)],
  count: 1,
  seconds: 0.3,
  rise: 0.5,
  size,
  ending: 'swell',
  flashes: true,
});

const debris = (colour: string, count: number, size: number): Burst => ({
  sprites: [solid(CHIP, colour)],
  count,
  size,
  seconds: 0.7,
  speed: 5,
  fan: [-0.2, 0.2],
  rise: 0.5,
  scatter: 0.3,
  gravity: 28,
  behind: true,
  spin: 9,
});

const grit = (colour: string): Burst => ({ ...debris(colour, 4, 0.45), rise: 0.1, seconds: 0.4 });

const chaff = (colour: string, radiusX: number, radiusY: number): Burst => ({
  ...grit(colour),
  sprites: [flat(oval(0, 0, radiusX, radiusY), colour)],
  count: 6,
  size: 1,
  seconds: 0.8,
  gravity: 5,
  drag: 4,
});

/** What a landing or a skid throws up besides dust. */
export const CHIPS: Readonly<Record<MaterialName, Burst | undefined>> = {
  ground: undefined,
  timber: chaff(WOOD, 9, 2.5),
  bark: grit('#9a6a4c'),
  brick: grit('#bf6455'),
  stone: grit('#9e9cb4'),
  marble: grit(CREAM),
  roof: grit('#4f94b4'),
  wax: grit(GOLD),
  leaves: chaff(LEAF, 10, 5),
  straw: chaff('#fae290', 13, 2),
  sand: chaff('#fae4ac', 4, 4),
  cloud: chaff(WHITE, 11, 9),
};

const DUST: Burst = {
  sprites: PUFF,
  count: 3,
  seconds: 0.4,
  speed: 4,
  drag: 7,
  gravity: -3,
  behind: true,
  rise: 0.08,
  spin: 2,
  size: 0.9,
};

export const DUST_BEHIND: Burst = { ...DUST, fan: [-0.25, -0.19] };
export const DUST_AHEAD: Burst = { ...DUST, fan: [0.19, 0.25] };
export const FOOTFALL: Burst = { ...DUST_BEHIND, count: 1, speed: 1.5, size: 0.7 };
export const SCRAPE: Burst = { ...DUST, count: 1, speed: 1, rise: 0.3, fan: [-0.1, 0], size: 0.6 };
export const POOF: Burst = { ...DUST, count: 8, speed: 6, rise: 0.45, size: 1.4, seconds: 0.5 };
export const WISP: Burst = { ...POOF, count: 4, speed: 4, size: 0.9 };
export const BUBBLES: Burst = {
  sprites: BUBBLE,
  count: 2,
  seconds: 0.6,
  speed: 1,
  gravity: -3,
  rise: 0.6,
  scatter: 0.2,
};
export const SPLASH: Burst = {
  sprites: DROPS,
  count: 14,
  seconds: 0.6,
  speed: 9,
  fan: [-0.09, 0.09],
  scatter: 0.2,
  rise: 0.2,
  gravity: 26,
};
export const IMPACT: Burst = {
  sprites: STARS,
  count: 5,
  seconds: 0.5,
  speed: 9,
  fan: [-0.25, 0.25],
  rise: 0.5,
  drag: 5,
  gravity: 8,
  spin: 8,
  behind: true,
};
export const BUMP: Burst = {
  ...IMPACT,
  count: 3,
  speed: 4,
  fan: [0.25, 0.75],
  rise: 0.9,
  size: 0.6,
  seconds: 0.35,
};
export const GRIT = debris(BRICK, 3, 0.4);
export const RUBBLE = debris(BRICK, 7, 1.2);
export const SHARDS: Burst = { ...debris(ROCK, 8, 1.3), speed: 8, fan: [-0.3, 0.3] };
export const EMBERS: Burst = {
  ...SPLASH,
  sprites: [GOLD, ORANGE, HOT].map((colour) => flat(oval(0, 0, 8, 9), colour)),
  rise: 0.4,
};
export const SMOKE: Burst = {
  ...WISP,
  sprites: [shaded(oval(0, 0, 14), SLATE)],
  gravity: -14,
  seconds: 0.8,
};
export const SPLINTERS = debris(WOOD, 5, 0.6);
export const HUSKS = { ...debris(HOT, 4, 0.5), rise: 0.15, scatter: 0 };
export const NOTES: Burst = {
  sprites: [sprite(line(NOTE, INK, 4.5), flat(oval(-2, 5, 7, 5.5)))],
  count: 3,
  seconds: 0.9,
  speed: 2.2,
  fan: [-0.15, 0.15],
  rise: 0.9,
  drag: 1,
  spin: 1,
};
export const CONFETTI: Burst = {
  sprites: [CORAL, GOLD, TEAL, SKY, VIOLET, LEAF, WHITE].map((colour, i) =>
    flat(i % 2 ? 'M-9 -8 L9 -8 L0 12 Z' : box(-9, -5, 18, 10, 2), colour),
  ),
  count: 70,
  seconds: 2.4,
  speed: 19,
  fan: [-0.14, 0.14],
  rise: 1,
  scatter: 0.5,
  gravity: 8,
  drag: 3,
  spin: 12,
};
export const POPPER: Burst = {
  ...CONFETTI,
  count: 14,
  seconds: 1,
  speed: 10,
  scatter: 0.1,
  size: 0.8,
};
