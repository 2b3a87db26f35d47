import { drawStep } from '../enemies/features.ts';
import type { LookState } from '../look.ts';
import { ease, wave, wobble } from '../motion.ts';
import { BLUSH, CORAL, CREAM, GOLD, HOT, INK, WHITE } from '../palette.ts';
import { box, oval, star } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, limb, line, solid, sprite } from '../sprite.ts';
import * as regalia from './regalia.ts';

const HIDE = '#a8653f';
const BELLY = '#d9a070';
const BRISTLE = '#5e3644';
const VELVET = '#7d52c9';

const BODY = sprite(
  limb('M-106 -84 Q-134 -84 -130 -104 Q-122 -116 -118 -102', HIDE, 5),
  solid(
    'M-112 -72 C-114 -116 -78 -138 -30 -150 C10 -160 52 -150 70 -120 C88 -90 80 -40 40 -30 ' +
      'C0 -22 -60 -22 -85 -32 C-104 -40 -111 -54 -112 -72 Z',
    HIDE,
    flat(oval(-20, -20, 70, 24), BELLY),
    line('M-96 -76 L-88 -68 M-88 -90 L-80 -82', BRISTLE, 4),
  ),
  solid(
    'M-68 -137 Q-30 -156 12 -153 L8 -76 Q-28 -60 -66 -74 Z',
    VELVET,
    line('M-70 -80 Q-28 -66 12 -82', CREAM, 17),
    flat(oval(-52, -76, 2.2, 4) + oval(-29, -73, 2.2, 4) + oval(-6, -77, 2.2, 4)),
    flat(star(-31, -112, 5, 17, 8), GOLD),
  ),
);
const MANE = solid(
  'M-106 44 L-128 2 L-92 10 L-98 -32 L-64 -8 L-58 -52 L-30 -18 L-12 -60 L6 -20 L30 -48 L40 30 Z',
  BRISTLE,
  flat('M-140 20 L-112 16 Q-70 -36 40 -30 L40 -70 L-140 -70 Z', HOT),
);
const TUSK = 'M22 40 C52 56 84 30 72 -22 C62 8 50 20 26 18 Z';
const HEAD = sprite(
  solid('M-34 -36 Q-62 -58 -56 -80 Q-22 -76 -8 -48 Z', HIDE, flat(oval(-36, -58, 8, 11), BLUSH)),
  solid(
    'M-44 -30 C-30 -60 20 -60 42 -26 L60 -12 L58 34 C40 54 -4 58 -26 44 L-48 44 L-42 28 ' +
      'L-60 18 L-47 6 L-60 -10 Z',
    HIDE,
    flat(oval(22, 48, 44, 18), BELLY),
  ),
  solid(box(46, -22, 36, 50, 16), BLUSH, flat(oval(59, 0, 3.6, 8) + oval(73, 0, 3.6, 8))),
);
const TUSKS = solid(TUSK, WHITE, flat(box(50, -30, 40, 24), HOT));
const SNARL = line('M-14 26 Q-4 18 8 28', INK, 5);
const MAW = solid(oval(4, 32, 20, 15), INK, flat(oval(4, 44, 13, 9), BLUSH));
const LEG = solid(box(-15, -52, 30, 47, 8), HIDE, flat(box(-16, -21, 32, 20), BRISTLE));
const PENNANT = regalia.pennantIn(CORAL);

function drawLegs(pen: Pen, model: LookState): void {
  if (regalia.isDazed(model)) {
    pen.stamp(LEG, -140, -20, Math.PI / 2).stamp(LEG, 130, -20, -Math.PI / 2);
    return;
  }
  const { state, time } = model;
  const reach = state === 'attack' ? 24 : 0;
  drawStep(pen, LEG, -44, time * 5 + 0.15, reach);
  drawStep(pen, LEG, 52, time * 5 + 0.65, reach);
  drawStep(pen, LEG, -76, time * 5, reach);
  drawStep(pen, LEG, 18, time * 5 + 0.5, state === 'warn' ? 22 : reach);
}

function drawHead(pen: Pen, model: LookState): void {
  const { state, age, time } = model;
  const isLowered = state === 'warn' || state === 'attack';
  pen.save().move(52, isLowered ? -80 : -90);
  if (state === 'roar') pen.turn(-0.35 * ease(age, 0.2));
  else pen.turn(isLowered ? 0.2 : 0.03 * wave(time, 0.8));
  pen.stamp(HEAD).stamp(state === 'roar' || regalia.isDazed(model) ? MAW : SNARL);
  pen.stamp(TUSKS, -20, 6, 0.1).stamp(regalia.eyeOfBoss(model), 12, -16);
  regalia.drawCrown(pen, model, 2, -50, 0.12);
  pen.restore();
}

/** Stunned, he drops on his belly and his bristles lie flat. */
export const boarKing = regalia.bossLook({
  pennant: PENNANT,
  top: -215,
  dazedTop: -160,
  mouth: [140, -110],
  draw(pen, model) {
    const { state, time, sinceChange } = model;
    const isDazed = regalia.isDazed(model);
    drawLegs(pen, model);
    if (isDazed) pen.move(0, 16);
    if (state === 'warn') pen.move(3 * wave(time, 14) - 8, 0);
    if (state === 'attack') pen.move(0, -5 * wave(time, 5));
    pen.squash(0.015 * wave(time, 0.8));
    if (model.previous === 'attack') pen.squash(-0.2 * wobble(sinceChange, 3));
    regalia.drawPennant(pen, model, PENNANT, -88, -100);
    if (!isDazed) pen.stamp(MANE, 0, -136, 0, 1, state === 'warn' ? 1.15 : 1);
    pen.stamp(BODY);
    regalia.drawPlasters(pen, model, -88, -62);
    drawHead(pen, model);
  },
});
