import type { Look, LookState } from '../look.ts';
import { clamp, ease, wave, wobble } from '../motion.ts';
import {
  BARK,
  BLUSH,
  CORAL,
  CREAM,
  GOLD,
  HOT,
  INK,
  SLATE,
  STEEL,
  WHITE,
  WOOD,
} from '../palette.ts';
import { around, box, oval, star } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, limb, line, solid, sprite, TILE, type Sprite } from '../sprite.ts';
import { CUCKOO_CLOTH } from './cloths.ts';
import { falling } from './missiles.ts';
import { bossLook, drawCrown, drawPlasters, eyeOfBoss, isDazed, PROMPT } from './regalia.ts';

/** The cuckoo, and the parts of its clock. */

const TIN = '#3fb5c9';
const DARK_TIN = '#2b86a8';
const BRASS = '#e9b04a';

const cogOf = (radius: number, colour: string): Sprite =>
  solid(
    oval(0, 0, 0.78 * radius) + around(8, box(-0.17 * radius, -radius, 0.34 * radius, radius, 2)),
    colour,
    flat(oval(0, 0, 0.26 * radius)),
  );

const BODY = solid(
  'M-78 -70 C-66 -112 -10 -124 30 -112 C72 -98 82 -58 66 -30 C48 0 -20 6 -52 -18 Q-76 -38 -78 -70 Z',
  TIN,
  flat(oval(44, -34, 46, 44), CREAM),
  line('M-44 -112 Q-62 -60 -30 0', DARK_TIN, 4),
  flat(oval(-56, -88, 3) + oval(-61, -64, 3) + oval(-55, -40, 3), CREAM),
);
const DIAL = sprite(solid(oval(0, 0, 22), WHITE), flat(around(4, box(-1.5, -19, 3, 6))));
const HAND = line('M0 2 L0 -15', INK, 4);
const TAIL = solid(
  'M8 -12 L-52 -56 L-44 -26 L-78 -24 L-50 -2 L-70 22 L8 16 Z',
  CORAL,
  line('M0 -2 L-40 -36 M0 2 L-52 -14 M0 6 L-46 12', CREAM, 4),
);
const WING = solid(
  'M14 -14 Q-30 -34 -74 -8 L-56 2 L-68 16 L-44 18 L-48 34 Q0 36 16 12 Z',
  CORAL,
  line('M0 0 L-52 -6 M0 4 L-44 12 M0 8 L-32 26', CREAM, 4),
);
const HUB = cogOf(17, BRASS);
const HEAD = solid(oval(0, 0, 43, 40), TIN, flat(oval(12, 22, 13, 9), BLUSH));
const BEAK = solid(
  'M0 -16 Q34 -16 62 6 L0 8 Q-6 -4 0 -16 Z',
  GOLD,
  flat(box(38, -20, 30, 30), HOT),
);
const JAW = solid('M0 0 L46 0 Q24 20 0 16 Z', BRASS);
const NECK = limb('M-12 0 L12 -7 L-12 -14 L12 -21 L-12 -28 L12 -35', STEEL, 4);
const KEY = sprite(
  limb('M0 0 L0 -34', BRASS, 11),
  solid(
    oval(-23, -46, 23, 19) + oval(23, -46, 23, 19),
    GOLD,
    flat(oval(-25, -46, 8) + oval(25, -46, 8)),
  ),
);
const WHEEL = cogOf(19, SLATE);
const NOTE = sprite(limb('M8 0 L8 -34 L26 -26', CREAM, 5), solid(oval(0, 0, 10, 8), CREAM));

const CASE = sprite(
  solid(
    'M-100 0 L-100 -170 L0 -250 L100 -170 L100 0 Z',
    WOOD,
    line('M-60 0 L-60 -200 M60 0 L60 -200', BARK, 3),
  ),
  solid('M-130 -156 L0 -262 L130 -156 L116 -136 L0 -230 L-116 -136 Z', CORAL),
  solid(oval(0, -176, 30), WHITE, line('M0 -198 L0 -176 L14 -168', INK, 5)),
  solid(
    'M-56 0 L-56 -90 Q0 -160 56 -90 L56 0 Z',
    BARK,
    line('M0 0 L0 -130'),
    flat(oval(-12, -56, 5) + oval(12, -56, 5), GOLD),
  ),
);
const PLANK = solid(box(-14, -60, 28, 120, 3), WOOD);
const COG = cogOf(30, BRASS);

/** It waits shut in a clock, which it bursts out of. */
function drawCase(pen: Pen, { state, previous, sinceChange, time }: LookState): void {
  if (state === 'wait') {
    const rattle = time % 1.6 < 0.4 ? 0.03 * wave(time, 10) : 0;
    pen.stamp(CASE, 0, 0, rattle, ease(sinceChange, 0.2));
  }
  if (state !== 'roar' || previous !== 'wait' || sinceChange > 0.7) return;
  pen.save().fade(clamp(3.5 - 5 * sinceChange));
  for (let i = 0; i < 8; i++) {
    const [across, up] = [(i - 3.5) * 170, 650 + 130 * (i % 3)];
    const y = -100 - up * sinceChange + 1100 * sinceChange ** 2;
    pen.stamp(i % 3 ? PLANK : COG, across * (0.1 + sinceChange), y, (i - 3.5) * 3 * sinceChange);
  }
  pen.restore();
}

const isChiming = ({ state, move }: LookState): boolean => state === 'out' && move === 'chime';

function drawHead(pen: Pen, model: LookState): void {
  const { state, age, time } = model;
  const dazed = isDazed(model);
  const call = isChiming(model) ? Math.max(wave(age, 8 / 3), 0) : 0;
  const gape = dazed || state === 'roar' || state === 'jammed' ? 0.5 : 0.7 * call;
  const [x, y] = dazed ? [92, -62 + 6 * wave(time, 2)] : [44, -104 - 10 * call];
  if (dazed) pen.stamp(NECK, 48, -84, 1.7);
  pen
    .save()
    .move(x, y)
    .turn(dazed ? 0.45 : -0.3 * call);
  pen
    .stamp(JAW, 32, 10, gape)
    .stamp(HEAD)
    .stamp(BEAK, 32, 2, -0.4 * gape);
  pen.stamp(eyeOfBoss(model), 8, -8);
  drawCrown(pen.scale(0.8), model, -4, -42, -0.1);
  pen.restore();
}

function drawBird(pen: Pen, model: LookState): void {
  const { state, time } = model;
  const dazed = isDazed(model);
  const isFlapping = ['roar', 'jammed', 'leave', 'out'].includes(state);
  const spin = time * (dazed ? 0.4 : state === 'warn' ? 5 : 1.5);
  pen.stamp(TAIL, -68, -62, 0.1 * wave(time, dazed ? 0.5 : 3));
  if (dazed) pen.stamp(KEY, 0, -84, 0, 0.9 + 0.2 * wave(spin, 1), 0.95);
  else pen.stamp(KEY, -38, -100, -0.5, 0.15 + 0.6 * Math.abs(wave(spin, 1)), 0.75);
  if (!model.emptyHanded) pen.stamp(CUCKOO_CLOTH, -96, -78, 0.3 + 0.15 * wave(time, 2.3), 0.8);
  pen
    .stamp(WHEEL, -26, -16, 4 * spin)
    .stamp(BODY)
    .stamp(WHEEL, 8, -12, 4 * spin);
  pen
    .stamp(DIAL, 44, -42)
    .stamp(HAND, 44, -42, 6 * spin)
    .stamp(HAND, 44, -42, spin, 1, 0.7);
  const flap = dazed ? -0.6 : isFlapping ? 0.5 + 0.5 * wave(time, 7) : 0;
  pen.stamp(WING, -6, -66, flap).stamp(HUB, -6, -66, -3 * spin);
  drawPlasters(pen.save().scale(0.8), model, -44, -36);
  drawHead(pen.restore(), model);
}

/** It shows in its hatch, and draws back with its key whirling, before it shoots out. */
const cuckoo = bossLook({
  pennant: CUCKOO_CLOTH,
  top: -190,
  dazedTop: -150,
  mouth: [140, -104],
  moreStates: ['out', 'jammed', 'leave'],
  waitsInSight: true,
  spills: [COG, WHEEL, HUB],
  isQuiet: ({ state, sinceChange, still }) =>
    !still && (state === 'wait' || (state === 'idle' && sinceChange > 0.3)),
  draw(pen, model) {
    const { state, age, time, sinceChange, still } = model;
    if (!still) drawCase(pen, model);
    if (state === 'wait' && !still) return;
    if (state === 'idle' && !still) pen.fade(clamp(3 - 9 * sinceChange));
    if (state === 'warn') {
      pen
        .move(70 - 70 * clamp(2 * age - 0.5) + 4 * wave(time, 14), 0)
        .scale(ease(sinceChange, 0.12));
      pen.squash(-0.15 * clamp(2 * age - 0.5));
    }
    if (state === 'attack') pen.squash(0.12);
    if (state === 'out') pen.move(30 * wobble(age, 3), 0);
    if (state === 'leave') pen.turn(-0.7);
    drawBird(pen, model);
    for (let i = 0; isChiming(model) && i < 2; i++) {
      const life = (age * 1.33 + i / 2) % 1;
      pen
        .save()
        .fade(1 - life * life)
        .stamp(NOTE, 160 + 70 * life, -130 - 70 * life, 0.3 * i)
        .restore();
    }
  },
});

const DOORWAY = 'M-80 0 L-80 -108 Q0 -206 80 -108 L80 0';
/** It is drawn over the wall, and so over the cuckoo, which has to show through. */
const HATCH = sprite(
  flat(`${DOORWAY} Z`, `${INK}59`),
  limb(DOORWAY, WOOD, 14),
  solid(box(-96, -8, 186, 16, 5), BRASS),
);

const hatch: Look = { draw: (pen) => pen.stamp(HATCH) };

const LINKS = 16;
const linkIn = (colour: string): Sprite => limb('M-50 0 L50 0', colour, 7);
const [STEEL_LINK, GOLD_LINK, RUSTY_LINK] = [linkIn(STEEL), linkIn(GOLD), linkIn(BRASS)];
const PIN = solid(oval(0, 0, 6), CREAM);
const TREAD = solid(box(-52, 0, 104, 15, 4), WOOD);
const BEAM = flat(box(-50, -135, 100, 135), HOT);
const CHEVRON = line('M-14 -28 L14 0 L-14 28', WHITE, 10);

/** The row that it is about to cross. */
function drawPath(pen: Pen, { width, age }: LookState): void {
  pen
    .save()
    .fade(0.16 + 0.24 * clamp(age / 0.7))
    .stamp(BEAM, 0, 0, 0, width, 1);
  for (let x = (age * 6) % 2; x < width; x += 2) pen.stamp(CHEVRON, (x - width / 2) * TILE, -68);
  pen.restore();
}

/** Lazy tongs. Gold ones can be jammed, and jammed ones have a tread. */
const arm: Look = {
  states: ['open', 'moving', 'jammed', 'shaking', 'broken', 'warn'],
  draw(pen, model) {
    const { state, width, time, age } = model;
    if (state === 'warn') return drawPath(pen, model);
    if (state === 'hidden' || width < 0.1) return;
    const pitch = (width * TILE) / LINKS;
    const [angle, stretch] = [Math.atan2(40, pitch), Math.hypot(40, pitch) / 100];
    const link = state === 'open' ? GOLD_LINK : state === 'moving' ? STEEL_LINK : RUSTY_LINK;
    if (state === 'shaking') pen.move(0, 3 * wave(time, 13));
    if (state === 'broken') pen.move(0, 14 * wobble(age, 3));
    for (let i = 0; i < LINKS; i++) {
      const x = (i + 0.5 - LINKS / 2) * pitch;
      pen.stamp(link, x, -22, angle, stretch, 1).stamp(link, x, -22, -angle, stretch, 1);
      pen.stamp(PIN, x, -22);
    }
    if (state === 'moving') return;
    const count = Math.max(Math.round(width / (state === 'open' ? 5 : 1)), 1);
    for (let i = 0; i < count; i++) {
      const x = ((i + 0.5) / count - 0.5) * width * TILE;
      if (state === 'open') pen.stamp(PROMPT, x, -22, 0, ease(age, 0.2) + 0.1 * wave(time, 2.5));
      else pen.stamp(TREAD, x, -50, 0, width / count, 1);
    }
  },
};

const SHARP_COG = sprite(solid(star(0, 0, 10, 42, 28), HOT), cogOf(24, BRASS));

export const CUCKOO_LOOKS = { cuckoo, hatch, 'cuckoo-arm': arm, cog: falling(SHARP_COG, 8) };
