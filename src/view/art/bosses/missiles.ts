/** What bosses throw, roll and bring down. */
import type { Look, LookState } from '../look.ts';
import { clamp, ease, wave } from '../motion.ts';
import { GOLD, HOT, INK, LEAF, ORANGE, SLATE, WHITE } from '../palette.ts';
import { box, oval, star } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, line, shaded, solid, sprite, TILE, type Sprite } from '../sprite.ts';
import { ARROW } from './regalia.ts';

const ICE = '#a9e4ff';

const spikyBall = (colour: string, radius: number): Sprite =>
  sprite(solid(star(0, 0, 9, radius, 0.6 * radius), HOT), solid(oval(0, 0, 0.5 * radius), colour));

const spike = (colour: string): Sprite =>
  solid(
    'M-34 -40 L-12 -48 L34 -42 L24 -2 L15 -14 L0 38 L-15 -18 L-25 -8 Z',
    colour,
    flat(box(-12, 6, 24, 36), HOT),
  );

export const HAILSTONE = spikyBall(ICE, 38);
export const SNOWBALL = solid(
  oval(0, 0, 58),
  '#f2f8ff',
  line('M-8 -6 Q6 -16 14 0 Q16 22 -10 22 Q-36 16 -32 -12 Q-22 -42 12 -38', '#a9c3ee', 6),
  flat(oval(36, 16, 5) + oval(20, 40, 4) + oval(38, -18, 3), '#a9c3ee'),
);
const GLOW = flat(star(0, 0, 12, 80, 64), GOLD);
const BEAM = flat(box(-35, -100, 70, 100), HOT);
const TARGET = sprite(
  line('M-32 -5 L32 -5', INK, 16),
  line('M-32 -5 L32 -5', HOT, 8),
  solid('M-16 -50 L16 -50 L0 -26 Z', HOT),
);

/** A pooled shot shows nothing while it waits to be used. */
export const pooled = (states: string[], draw: Look['draw']): Look => ({
  states,
  draw(pen, model) {
    if (model.state !== 'hidden') draw(pen, model);
  },
});

/** The column that is about to be struck. */
function drawOmen(pen: Pen, { age, time, height }: LookState): void {
  pen.save().fade(0.18 + 0.24 * clamp(age / 0.9));
  pen.stamp(BEAM, 0, 0, 0, ease(age, 0.2), height).restore();
  pen.stamp(TARGET, 0, 0, 0, 1, 1 + 0.1 * wave(time, 3));
}

export const falling = (shape: Sprite, spin: number): Look =>
  pooled(['fly', 'warn'], (pen, model) => {
    const { state, age, time, height } = model;
    if (state === 'fly') pen.stamp(shape, 0, -35, spin * age);
    else {
      drawOmen(pen, model);
      pen.stamp(shape, 4 * wave(time, 12), 35 - height * TILE, 0, ease(age, 0.2));
    }
  });

export const burr = falling(spikyBall(LEAF, 44), 7);
export const stalactite = falling(spike('#b5a3d6'), 0);
export const icicle = falling(spike(ICE), 0);

export const hailstone = pooled(['fly'], (pen, { age }) => pen.stamp(HAILSTONE, 0, -30, 8 * age));

export const snowball = pooled(['fly', 'return'], (pen, { state, age }) => {
  if (state === 'return') pen.stamp(GLOW, 0, -62, -6 * age);
  else pen.stamp(ARROW, 0, -142 - 6 * wave(age, 2.5), 0, 0.8);
  pen.stamp(SNOWBALL, 0, -62, (state === 'return' ? 22 : 9) * age);
});

const CREST = solid(
  'M-58 -4 L-38 -30 L-28 -20 L-8 -56 L2 -38 L32 -76 Q24 -36 38 -4 Z',
  HOT,
  flat('M-30 0 L-10 -26 L0 -16 L16 -40 L22 0 Z', ORANGE),
);

export const shockWave = pooled(['fly'], (pen, { time }) =>
  pen.stamp(CREST, 0, 0, 0, 1, 1 + 0.1 * wave(time, 8)),
);

const THUNDERHEAD = shaded(oval(0, 0, 62, 22) + oval(-24, -16, 26) + oval(20, -20, 30), SLATE);
/** Two tiles of it, which join end to end. */
const FORK = 'M0 0 L22 -60 L-20 -80 L18 -146 L-16 -160 L0 -200';
const [BOLT_EDGE, BOLT] = [
  line(FORK, HOT, 36),
  sprite(line(FORK, GOLD, 22), line(FORK, WHITE, 10)),
];
const SCORCH = solid(star(0, -20, 8, 52, 24), GOLD, flat(oval(0, -20, 16), WHITE));

export const lightning = pooled(['fly', 'warn'], (pen, model) => {
  const { state, age, height } = model;
  if (state === 'warn') drawOmen(pen, model);
  else {
    const lengths = Math.ceil(height / 2);
    const stretch = height / lengths / 2;
    for (const layer of [BOLT_EDGE, BOLT]) {
      for (let i = 0; i < lengths; i++) pen.stamp(layer, 0, -200 * stretch * i, 0, 1, stretch);
    }
    pen.stamp(SCORCH, 0, 0, 0, ease(age, 0.08));
  }
  pen.stamp(THUNDERHEAD, 0, -height * TILE, 0, state === 'warn' ? ease(age, 0.25) : 1);
});
