import { AIMS } from '../../../game/machines/barrel.ts';
import { NO_CHANNEL } from '../../../game/objects/channels.ts';
import { badgeOf, perChannel } from '../channels.ts';
import { EAR, ROUND_EAR } from '../ear.ts';
import type { Look, LookState } from '../look.ts';
import { ease, TAU, wave, wobble } from '../motion.ts';
import {
  BARK,
  CORAL,
  CREAM,
  GOLD,
  HOT,
  INK,
  ORANGE,
  shade,
  SLATE,
  STEEL,
  WHITE,
  WOOD,
} from '../palette.ts';
import { around, box, oval, star, type Path } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, line, OUTLINE, solid, sprite, TILE, type Sprite } from '../sprite.ts';

/** Half of the rail to a neighbour is drawn from each end, as short lengths that point right. */
const RAIL_LENGTH = 50;
const RAIL_INK = flat(box(0, -7, RAIL_LENGTH, 14), shade(SLATE));
const RAIL = flat(box(0, -2.5, RAIL_LENGTH, 5), STEEL);
const JOINT = flat(oval(0, 0, 7), shade(SLATE));
const RIVET = flat(oval(0, 0, 4), STEEL);
const BUFFER = sprite(
  flat(oval(0, 0, 15), shade(SLATE)),
  flat(oval(0, 0, 10), GOLD),
  flat(oval(0, 0, 4), shade(SLATE)),
);
const ACROSS = [
  { x: -1, y: 0 },
  { x: 1, y: 0 },
];

export const track: Look = {
  isObject: true,
  isFixture: true,
  draw(pen, { links, still }) {
    const ends = links.length === 0 && still ? ACROSS : links;
    pen.move(0, -50).stamp(JOINT);
    for (const layer of [RAIL_INK, RAIL]) {
      for (const { x, y } of ends)
        pen.stamp(layer, 0, 0, Math.atan2(y, x), Math.hypot(x, y) + 0.01, 1);
    }
    pen.stamp(ends.length < 2 ? BUFFER : RIVET);
  },
};

/** The badge of the channel that works a thing, if one does. */
export function drawChannel(pen: Pen, { fields, channel }: LookState, x: number, y: number): void {
  if (fields.channel === undefined || fields.channel === NO_CHANNEL) return;
  pen.stamp(LAMPS(channel), x, y).stamp(badgeOf(channel), x, y, 0, 0.75);
}
const LAMPS = perChannel(({ colour }) => solid(oval(0, 0, 14), colour));

const TEETH = around(10, 'M-15 -42 L14 -63 L13 -42 Z');
const bladeIn = (teeth: string): Sprite =>
  sprite(
    line(TEETH, INK, 2 * OUTLINE),
    line(oval(0, 0, 45), INK, 2 * OUTLINE),
    flat(TEETH, teeth),
    flat(oval(0, 0, 45), STEEL),
    line(around(3, 'M-16 -31 Q0 -39 16 -31'), WHITE, 5),
  );
const [BLADE, JAMMED_BLADE] = [bladeIn(HOT), bladeIn(SLATE)];
const AXLE = solid(oval(0, 0, 13), GOLD, flat(oval(0, 0, 4)));
/** A saw that the pennant glances off. */
const GUARD = solid(oval(0, 0, 30), SLATE, flat(around(6, oval(0, -22, 3.5)), STEEL));

export const saw: Look = {
  states: ['spin', 'jammed', 'warn'],
  isObject: true,
  draw(pen, model) {
    const { state, time, age, calm, fields } = model;
    pen.move(0, -60);
    if (state === 'jammed') pen.stamp(JAMMED_BLADE, 0, 0, 0.25 * wobble(age, 7));
    else if (state === 'warn') pen.stamp(BLADE, 2 * wave(age, 13), 0, 0.14 * wave(age, 9));
    else pen.stamp(BLADE, 0, 0, time * (calm ? 3 : 9));
    if (fields.jam === 0) pen.stamp(GUARD);
    pen.stamp(AXLE);
    drawChannel(pen, model, 0, 0);
  },
};

const CABLE = sprite(flat(box(-1, -5, TILE + 2, 10)), flat(box(-1, -2, TILE + 2, 4), GOLD));
const PULLEY = sprite(
  solid(box(-24, -24, 48, 48, 10), WOOD),
  solid(oval(0, 0, 15), GOLD, flat(star(0, 1, 5, 11, 5), CORAL)),
);

/** In the pennant's colours, since nothing else hooks it. */
export const zipLine: Look = {
  isObject: true,
  isFixture: true,
  draw(pen, { links, still }) {
    const [end] = links.length === 0 && still ? [{ x: 0.6, y: 0.25 }] : links;
    pen.move(0, -50);
    if (end) {
      const span = Math.hypot(end.x, end.y);
      const pieces = Math.ceil(span);
      pen
        .save()
        .turn(Math.atan2(end.y, end.x))
        .scale(span / pieces, 1);
      for (let piece = 0; piece < pieces; piece++) pen.stamp(CABLE, piece * TILE);
      pen.restore();
      if (links.length > 0) pen.stamp(PULLEY, end.x * TILE, end.y * TILE);
    }
    pen.stamp(PULLEY);
  },
};

const STRAND_INK = line('M0 0 L0 50', INK, 20);
const STRAND = sprite(
  line('M0 0 L0 50', WOOD, 10),
  line('M-4 12 L4 6 M-4 29 L4 23 M-4 46 L4 40', BARK, 3),
);
const KNOT = sprite(
  solid('M-6 -8 L6 -8 L12 14 L4 10 L0 15 L-4 10 L-12 14 Z', CREAM),
  solid(oval(0, -12, 12, 10), CORAL),
);
const RING = sprite(
  solid(box(-22, 2, 44, 10, 4), SLATE),
  solid(oval(0, 14, 10), STEEL, flat(oval(0, 14, 4))),
);

export const rope: Look = {
  isObject: true,
  draw(pen, { rows, angle }) {
    pen
      .move(0, -rows * TILE)
      .save()
      .turn(-angle);
    for (const layer of [STRAND_INK, STRAND]) {
      for (let y = 0; y < rows * TILE; y += 50)
        pen.stamp(layer, 0, y + 8, 0, 1, y + 50 < rows * TILE ? 1 : 0.6);
    }
    pen
      .stamp(KNOT, 0, rows * TILE)
      .restore()
      .stamp(RING);
  },
};

const STAVES = 'M-33 -46 L33 -46 Q56 0 33 46 L-33 46 Q-56 0 -33 -46 Z';
const caskIn = (colour: string, mark: Path): Sprite =>
  sprite(
    solid(
      STAVES,
      colour,
      line('M-14 -48 Q-24 0 -14 48 M14 -48 Q24 0 14 48', shade(shade(colour)), 3),
      line('M-50 32 L50 32', SLATE, 10),
      line(mark, INK, 8),
      flat(mark, CREAM),
    ),
    solid(box(-40, -54, 80, 15, 6), STEEL),
  );
const CASK = caskIn(WOOD, 'M0 -27 L19 -4 L8 -4 L8 17 L-8 17 L-8 -4 L-19 -4 Z');
const AUTO_CASK = caskIn(ORANGE, star(0, -4, 8, 23, 12));
const ARCS = around(2, 'M-62 -26 Q-74 0 -62 26 M-71 -19 L-62 -26 L-59 -15');
const TURNING = sprite(line(ARCS, INK, 11), line(ARCS, CREAM, 4));

export const barrel: Look = {
  states: ['empty', 'loaded', 'fired'],
  isObject: true,
  draw(pen, model) {
    const { state, sinceChange, fields, still, time } = model;
    const aim = Math.max(
      AIMS.findIndex((name) => name === fields.aim),
      0,
    );
    const kick = state === 'empty' ? 0 : wobble(sinceChange, 4);
    pen
      .move(0, -50)
      .save()
      .turn(still ? (aim * TAU) / AIMS.length : model.angle);
    if (fields.turn) pen.stamp(TURNING, 0, 0, 0, Math.sign(Number(fields.turn)), 1);
    if (state === 'fired') pen.move(0, 22 * kick).squash(-0.22 * kick);
    else pen.squash(0.22 * kick + 0.015 * wave(time, 1));
    if (state === 'loaded') {
      const twitch = 0.1 * wave(time, 3);
      const ear = model.player === 1 ? ROUND_EAR : EAR;
      pen.stamp(ear, 15, -52, 0.3 + twitch).stamp(ear, -15, -52, -0.3 - twitch);
    }
    pen.stamp(fields.auto ? AUTO_CASK : CASK).restore();
    drawChannel(pen, model, 0, 36);
  },
};

const OPENING = 'M-34 0 L-34 -92 C-34 -138 34 -138 34 -92 L34 0 Z';
const ARCH = sprite(
  solid(
    'M-49 -3 L-49 -94 C-49 -158 49 -158 49 -94 L49 -3 Z',
    STEEL,
    line('M-50 -32 L50 -32 M-50 -64 L50 -64 M-50 -96 L50 -96 M-38 -130 L0 -96 L38 -130', SLATE, 3),
  ),
  flat(OPENING),
);
/** Light from the far side, which shows it against a dark wall. */
const GLOWS = perChannel(({ colour }) =>
  sprite(
    flat('M-28 0 L-28 -90 C-28 -128 28 -128 28 -90 L28 0 Z', `${colour}38`),
    flat('M-17 0 L-17 -78 C-17 -102 17 -102 17 -78 L17 0 Z', `${colour}50`),
    flat(box(-34, -9, 68, 9), SLATE),
  ),
);
const UP = solid('M0 -16 L17 4 L7 4 L7 16 L-7 16 L-7 4 L-17 4 Z', CREAM);

/** The two of a pair share a badge. An arrow tells a hero in front of it what to press. */
export const doorway: Look = {
  states: ['idle', 'near'],
  isObject: true,
  isFixture: true,
  draw(pen, { state, age, time, channel }) {
    pen
      .stamp(ARCH)
      .stamp(GLOWS(channel))
      .stamp(LAMPS(channel), 0, -136)
      .stamp(badgeOf(channel), 0, -136, 0, 0.75);
    if (state === 'near') pen.stamp(UP, 0, -182 + 5 * wave(time, 1.5), 0, 0.01 + ease(age, 0.15));
  },
};
