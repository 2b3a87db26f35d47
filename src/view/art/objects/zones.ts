import { lerp } from '../../geometry.ts';
import { badgeOf, perChannel } from '../channels.ts';
import type { Look, LookState } from '../look.ts';
import { clamp, ease, TAU, wave, wobble } from '../motion.ts';
import { BARK, CORAL, CREAM, GOLD, SLATE, STEEL, WOOD } from '../palette.ts';
import { box, oval } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, limb, line, solid, sprite } from '../sprite.ts';

const DOMES = perChannel(({ colour }) =>
  solid('M-27 0 L-27 -16 C-27 -46 27 -46 27 -16 L27 0 Z', colour),
);
const PADS = perChannel(({ colour }) => solid(box(-38, -14, 76, 16, 5), colour));
const LAMPS = perChannel(({ colour }) =>
  flat(oval(-20, -10, 4) + oval(0, -10, 4) + oval(20, -10, 4), colour),
);
const SWITCH_BASE = solid(
  box(-36, -17, 72, 13, 4),
  SLATE,
  flat(oval(-20, -10, 3) + oval(0, -10, 3) + oval(20, -10, 3)),
);
const PLATE_BASE = solid('M-46 -3 L-43 -8 L43 -8 L46 -3 Z', SLATE);

const PIPS = 8;
const PIP = sprite(flat(oval(0, -25, 7)), flat(oval(0, -25, 4), CREAM));

/** From 0, up, to 1, pressed. */
function pressOf(state: string, sinceChange: number): number {
  return state === 'on' ? ease(sinceChange, 0.1) : wobble(sinceChange);
}

/** A ring of pips that empties as a timed switch or plate runs out. */
function drawTimer(pen: Pen, { countdown, fields }: LookState, y: number): void {
  const seconds = Number(fields.seconds);
  if (!(seconds > 0)) return;
  for (let pip = 0; pip < (PIPS * countdown) / seconds; pip++) {
    pen.stamp(PIP, 0, y, (TAU * pip) / PIPS);
  }
}

const LEVERS = perChannel(({ colour }) =>
  sprite(limb('M0 0 L0 -42', STEEL, 6), solid(oval(0, -52, 16), colour)),
);

function drawLever(pen: Pen, { state, sinceChange, channel }: LookState): void {
  const lean = (state === 'on' ? 0.6 : -0.6) * (1 - 2 * wobble(sinceChange, 5));
  pen
    .save()
    .move(0, -14)
    .turn(clamp(lean, -0.8, 0.8))
    .stamp(LEVERS(channel))
    .stamp(badgeOf(channel), 0, -52, 0, 0.8)
    .restore();
  pen.stamp(SWITCH_BASE);
}

function drawButton(pen: Pen, { state, sinceChange, channel, time }: LookState): void {
  const press = pressOf(state, sinceChange);
  pen.stamp(DOMES(channel), 0, -16, 0, 1 + 0.1 * press, 1 - 0.66 * press).stamp(SWITCH_BASE);
  pen.stamp(badgeOf(channel), 0, -36 - press * (30 + 2 * wave(time, 0.8)), 0, 0.85);
}

/** One that toggles is a lever. */
export const pushSwitch: Look = {
  states: ['off', 'on'],
  isObject: true,
  draw(pen, model) {
    const { state, channel, fields } = model;
    (fields.toggles ? drawLever : drawButton)(pen, model);
    if (state === 'on') pen.stamp(LAMPS(channel));
    drawTimer(pen, model, -66);
  },
};

export const plate: Look = {
  states: ['off', 'on'],
  isObject: true,
  draw(pen, model) {
    const { state, sinceChange, channel } = model;
    const height = 1 - 0.65 * pressOf(state, sinceChange);
    pen.stamp(PADS(channel), 0, -9, 0, 1, height).stamp(PLATE_BASE);
    pen.stamp(badgeOf(channel), 0, -8 - 8 * height, 0, 0.8);
    drawTimer(pen, model, -60);
  },
};

const SIGN_POST = limb('M0 -6 L0 -40', BARK, 9);
const BOARD = solid(
  box(-35, -26, 70, 46, 8),
  WOOD,
  flat(box(-25, -18, 50, 29, 4), CREAM),
  line('M-16 -9 L16 -9 M-16 2 L6 2', BARK, 4.5),
);

export const sign: Look = {
  states: ['idle', 'read'],
  isObject: true,
  draw(pen, { state, sinceChange }) {
    const read = state === 'read';
    pen
      .stamp(SIGN_POST)
      .stamp(BOARD, 0, -58, read ? 0.2 * wobble(sinceChange, 3) : -0.05, read ? 1.08 : 1);
  },
};

const BELL_POST = limb('M-24 -6 L-24 -66 Q-24 -84 -4 -82 L4 -80', BARK, 5);
const BELL = sprite(
  solid(oval(0, 38, 4), CORAL),
  solid(
    'M0 4 C15 4 11 24 19 33 L-19 33 C-11 24 -15 4 0 4 Z',
    GOLD,
    line('M-16 26 L16 26', WOOD, 3),
  ),
);

export const soundZone: Look = {
  isObject: true,
  draw: (pen, { time }) => pen.stamp(BELL_POST).stamp(BELL, 8, -78, 0.14 * wave(time, 0.7)),
};

const COIL = limb('M-16 0 L16 -7 L-16 -15 L16 -23 L-16 -30', STEEL, 4);
const SPRING_BASE = solid(box(-31, -11, 62, 7, 3), SLATE);
const SPRING_TOP = solid(box(-37, -13, 74, 14, 7), CORAL, line('M-7 -3 L0 -9 L7 -3', CREAM, 4));

export const spring: Look = {
  states: ['idle', 'bounce'],
  isObject: true,
  draw(pen, { state, age }) {
    const length = lerp(30, 72, state === 'bounce' ? wobble(age, 3) : 0);
    pen
      .stamp(COIL, 0, -10, 0, 1, length / 30)
      .stamp(SPRING_BASE)
      .stamp(SPRING_TOP, 0, -10 - length);
  },
};
