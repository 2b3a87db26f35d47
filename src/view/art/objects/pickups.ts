import { figure } from '../figure.ts';
import type { Look } from '../look.ts';
import { wave } from '../motion.ts';
import { CORAL, CREAM, GOLD, INK, ORANGE, SKY, WHITE } from '../palette.ts';
import { box, oval, star } from '../paths.ts';
import { flat, line, shaded, solid, sprite, type Sprite } from '../sprite.ts';
import { perKeyColour } from './key-colours.ts';

const BRASS = '#dd861f';
const GLINT = flat(star(0, 0, 4, 15, 3.5), WHITE);

/** The coin narrows as it spins. Each width is drawn, since scaling would thin its outline. */
const COIN_TURNS = [1, 0.88, 0.62, 0.3].map((width) =>
  solid(
    oval(0, 0, 24 * width, 25),
    GOLD,
    line(oval(0, 0, 16 * width, 17), BRASS, 3),
    flat(
      `M${-6 * width} -10 L${10 * width} -3 L${-3 * width} 3 L${-3 * width} 10 L${-6 * width} 10 Z`,
      BRASS,
    ),
  ),
);
const GEM = solid(
  'M-17 -24 L17 -24 L31 -7 L0 29 L-31 -7 Z',
  '#3fd8f5',
  flat('M-17 -24 L0 -24 L-12 -7 L-31 -7 Z', '#d9fbff'),
  flat('M0 -24 L12 -7 L-12 -7 Z M-31 -7 L-12 -7 L0 29 Z', '#8ceeff'),
  flat('M12 -7 L31 -7 L0 29 Z', '#2a95dd'),
);
const KEY_BLADE = box(-6, -5, 40, 10, 3) + box(14, 0, 7, 16, 2) + box(27, 0, 7, 18, 2);
const KEY = sprite(solid(oval(-18, 0, 16) + KEY_BLADE, GOLD), flat(oval(-19, 0, 6.5)));
export const MUSHROOM_CAP = solid(
  'M-32 0 C-32 -38 32 -38 32 0 Q0 8 -32 0 Z',
  CORAL,
  flat(oval(-17, -12, 7, 6) + oval(4, -21, 7, 5) + oval(20, -6, 6, 5), CREAM),
);
const STALK = solid(box(-15, -4, 30, 30, 11), CREAM, line('M-6 19 L0 12 L6 19', CORAL, 4.5));
/** Held by the end of its string. */
export const BALLOON = sprite(
  line('M0 0 Q-7 -10 0 -18 Q5 -24 0 -32', INK, 3.5),
  solid(
    'M0 -36 C-30 -48 -28 -88 0 -88 C28 -88 30 -48 0 -36 L5 -30 L-5 -30 Z',
    SKY,
    line('M-8 -63 L0 -71 L8 -63 M-8 -52 L0 -60 L8 -52', WHITE, 4.5),
  ),
);
const BOLT = solid(
  'M-2 -34 L18 -34 L7 -9 L23 -9 L-12 36 L-4 5 L-21 5 Z',
  GOLD,
  line('M21 -8 L-11 34', ORANGE, 7),
);

/** Bobs in the middle of its cell, and now and then catches the light. */
const floating = (drawing: Sprite, offset = 0): Look => ({
  draw(pen, { time }) {
    pen.move(0, -52 + 5 * wave(time, 0.6)).stamp(drawing, 0, offset, 0.07 * wave(time, 0.4));
    const glint = wave(time, 0.7, 0.1);
    if (glint > 0) pen.stamp(GLINT, 20, -22, time, glint);
  },
});

export const coin: Look = {
  draw(pen, { time }) {
    // Face on for half of each cycle, and then it turns edge on and back.
    const frame = Math.floor(time * 11) % 12;
    const turn = COIN_TURNS[frame < 6 ? 0 : 3 - Math.abs(frame - 9)];
    if (turn) pen.stamp(turn, 0, -50 + 3 * wave(time, 0.9));
  },
};
export const gem = floating(GEM);
const PLAIN_KEY = floating(KEY);
const colouredKey = perKeyColour(({ colour, badge }) =>
  floating(
    sprite(
      solid(KEY_BLADE, colour),
      figure((pen) =>
        pen.stamp(sprite(line(badge, INK, 7), shaded(badge, colour)), -19, 0, 0, 1.9),
      ),
      flat(oval(-19, 1, 5)),
    ),
  ),
);
export const key: Look = {
  draw: (pen, model) => (colouredKey(model.fields) ?? PLAIN_KEY).draw(pen, model),
};
export const highJump = floating(sprite(STALK, MUSHROOM_CAP));
export const doubleJump = floating(BALLOON, 52);
export const dash = floating(BOLT);
