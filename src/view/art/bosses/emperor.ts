import type { LookState } from '../look.ts';
import { ease, lerp, wave, wobble } from '../motion.ts';
import { BLUSH, GOLD, HOT, INK, ORANGE, SKY, WHITE } from '../palette.ts';
import { oval } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, line, solid, sprite } from '../sprite.ts';
import { HAILSTONE, SNOWBALL } from './missiles.ts';
import * as regalia from './regalia.ts';

const COAT = '#46528f';
const CAPE = '#c9457c';

const BODY = solid(
  'M-84 -72 C-86 -130 -62 -160 -56 -190 C-50 -232 -20 -248 8 -248 C44 -248 66 -224 66 -188 ' +
    'C66 -160 90 -126 88 -72 C86 -26 52 -10 0 -10 C-50 -10 -82 -26 -84 -72 Z',
  COAT,
  flat(oval(34, -78, 62, 84) + oval(34, -196, 34, 30), WHITE),
  flat('M-16 -132 Q30 -96 86 -134 L70 -166 L0 -166 Z', '#ffe08a'),
  flat('M-28 -50 Q20 -10 90 -50 L90 0 L-20 0 Z', '#d5def5'),
);
const CLOAK = solid(
  'M-46 -172 Q-104 -120 -116 -22 Q-84 -8 -40 -20 L0 -160 Z',
  CAPE,
  line('M-120 -28 Q-84 -14 -40 -26', WHITE, 18),
);
const COLLAR = sprite(
  solid(
    [-48, -24, 2, 28, 54].map((x) => oval(x, -154 - Math.abs(x - 3) / 4, 18, 15)).join(''),
    WHITE,
    flat(oval(-38, -163, 2.4, 5) + oval(-10, -156, 2.4, 5) + oval(48, -164, 2.4, 5)),
  ),
  solid(oval(24, -146, 10), GOLD, flat(oval(24, -146, 4.5), SKY)),
);
const BEAK = solid(
  'M0 -14 Q36 -20 66 6 L0 8 Q-8 -2 0 -14 Z',
  ORANGE,
  flat('M44 -20 L70 -20 L70 12 L40 12 Z', HOT),
);
const JAW = solid('M0 0 L48 2 Q26 18 0 13 Z', BLUSH);
const CREST = solid('M0 4 L-44 4 L-26 -6 L-52 -20 L-24 -18 L-34 -38 L4 -10 Z', GOLD);
const FLIPPER = solid('M-17 0 Q0 -18 17 0 Q26 50 2 92 Q-26 50 -17 0 Z', COAT);
const FOOT = solid(
  'M-26 -5 Q-22 -26 4 -24 Q30 -22 40 -5 Z',
  ORANGE,
  line('M16 -14 L20 -4', INK, 3),
);
const BACK_SPIKES = solid(
  'M-60 -30 L-122 -62 L-80 -84 L-124 -118 L-70 -134 L-100 -176 L-40 -176 Z',
  HOT,
);
const PENNANT = regalia.pennantIn(SKY);

/** From hanging down. Raised for a volley, swung back to bowl. */
function flipperAngle({ state, move, age, time }: LookState): number {
  if (state === 'roar') return 1.7 + 0.5 * wave(time, 6);
  if (state === 'warn') return (move === 'volley' ? 2.6 : 1.2) * ease(age, 0.25);
  if (state === 'attack' && move !== 'slide') return lerp(-1.9, 0.2, ease(age, 0.9));
  return 0.2 + 0.05 * wave(time, 0.9);
}

function pose(pen: Pen, model: LookState, isSliding: boolean): void {
  const { state, move, age, time, sinceChange } = model;
  if (isSliding) pen.move(-112, -68).scale(0.92, 0.76).turn(1.5);
  else if (regalia.isDazed(model)) pen.move(112, -66).scale(0.92, 0.76).turn(-1.5);
  else if (state === 'warn' && move === 'slide') {
    const lean = ease(age, 0.3);
    pen.move(2 * wave(time, 14) - 30 * lean, -24 * lean).turn(0.4 * lean);
  } else pen.turn(0.025 * wave(time, 0.9)).squash(0.08 * wobble(sinceChange, 3));
}

function drawHead(pen: Pen, model: LookState, isSliding: boolean): void {
  const isGaping = model.state === 'roar' || regalia.isDazed(model);
  const tilt = isSliding ? -1 : 0;
  pen.stamp(CREST, 8, -218).stamp(regalia.eyeOfBoss(model), 24, -204, tilt / 2);
  pen.save().move(54, isSliding ? -212 : -190);
  pen.turn(tilt).stamp(JAW, 0, 6, isGaping ? 0.5 : 0);
  pen.stamp(BEAK, 0, 0, isGaping ? -0.25 : 0).restore();
  if (isSliding) regalia.drawCrown(pen, model, -34, -226, -0.9);
  else regalia.drawCrown(pen, model, 4, -242, -0.05);
}

/** A penguin. What he holds while he warns is what he will throw. */
export const emperor = regalia.bossLook({
  pennant: PENNANT,
  top: -305,
  dazedTop: -140,
  mouth: [125, -195],
  draw(pen, model) {
    const { state, move, age } = model;
    const isSliding = state === 'attack' && move === 'slide';
    const isUpright = !isSliding && !regalia.isDazed(model);
    if (!isUpright) regalia.drawPennant(pen, model, PENNANT, -80, -70);
    pose(pen.save(), model, isSliding);
    if (isUpright) regalia.drawPennant(pen, model, PENNANT, -70, -130);
    if (!regalia.isDazed(model)) pen.stamp(isSliding ? BACK_SPIKES : CLOAK);
    pen.stamp(FOOT, 46, 0).stamp(BODY).stamp(FOOT, -16, 0);
    regalia.drawPlasters(pen, model, 44, -76);
    pen.stamp(FLIPPER, -34, -134, flipperAngle(model)).stamp(COLLAR);
    drawHead(pen, model, isSliding);
    pen.restore();

    if (state !== 'warn') return;
    const size = ease(age, 0.5);
    if (move === 'bowl') pen.stamp(SNOWBALL, 125, -62 * size, 4 * age, size);
    if (move === 'volley') pen.stamp(HAILSTONE, -92, -240, 4 * age, size);
  },
});
