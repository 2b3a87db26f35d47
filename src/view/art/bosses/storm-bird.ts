import type { LookState } from '../look.ts';
import { clamp, ease, wave } from '../motion.ts';
import { BLUSH, GOLD, HOT, ORANGE, STEEL, WHITE } from '../palette.ts';
import { oval } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, limb, line, shaded, solid, type Sprite } from '../sprite.ts';
import * as regalia from './regalia.ts';

const PLUME = '#5b54b8';
const DARK_PLUME = '#3f3a8c';
const ZIGZAG = 'M6 -30 L-16 4 L-2 4 L-8 30 L16 -6 L2 -6 Z';

const BODY = solid(
  'M-92 -62 C-70 -116 -20 -134 24 -130 C70 -124 86 -90 78 -56 C68 -18 30 -6 -6 -8 ' +
    'C-44 -10 -76 -34 -92 -62 Z',
  PLUME,
  flat(oval(36, -40, 50, 46), STEEL),
  line('M8 -44 Q17 -32 26 -44 Q35 -32 44 -44 Q53 -32 62 -44 M18 -26 Q27 -14 36 -26', PLUME, 4),
);
const TAIL = solid(
  'M10 -16 L-50 -44 L-44 -24 L-92 -26 L-62 -2 L-96 20 L-46 18 L-52 40 L10 16 Z',
  DARK_PLUME,
  line('M0 0 L-26 -8 L-30 6 L-58 -2', GOLD, 6),
);
/** It points up from the shoulder. */
const wingIn = (colour: string): Sprite =>
  solid(
    'M24 8 C50 -40 40 -110 -4 -176 L-18 -132 L-56 -160 L-52 -112 L-94 -122 L-70 -78 ' +
      'L-106 -70 L-66 -40 L-84 -18 Q-30 22 24 8 Z',
    colour,
    flat('M30 -150 Q-60 -130 -88 -30 L-130 -30 L-130 -190 L30 -190 Z', HOT),
    line('M-4 -104 L-24 -64 L0 -62 L-20 -22', GOLD, 9),
  );
const [NEAR_WING, FAR_WING] = [wingIn(PLUME), wingIn(DARK_PLUME)];
const HEAD = solid(
  'M-38 -14 C-30 -48 26 -52 42 -14 L40 26 L26 48 L14 34 L-2 52 L-12 32 L-34 44 L-34 22 ' +
    'L-56 18 L-42 2 L-62 -16 Z',
  WHITE,
);
const BEAK = solid(
  'M0 -16 C30 -26 58 -6 50 32 Q38 12 0 12 Q-8 -2 0 -16 Z',
  GOLD,
  flat('M30 12 L60 4 L60 40 Z', HOT),
  flat(oval(14, -8, 3.5, 2.4)),
);
const JAW = solid('M0 0 L32 4 Q18 18 0 14 Z', BLUSH);
const TALON = limb('M0 -14 L0 8 M-14 20 Q-8 8 0 8 Q12 8 18 20 M0 8 L2 22', ORANGE, 7);
const SPARK = solid(ZIGZAG, GOLD);
const CLOUD = shaded(
  oval(-90, -6, 36, 28) + oval(-36, 6, 44, 32) + oval(34, 8, 42, 30) + oval(90, -4, 36, 28),
  STEEL,
);
const PENNANT = regalia.pennantIn(GOLD);

const isCalling = ({ state, move }: LookState): boolean =>
  move === 'storm' && (state === 'warn' || state === 'attack');

/** The wings' turn from straight up, and how much of their length shows. */
function wingsOf(model: LookState): [angle: number, length: number] {
  const { state, time } = model;
  if (regalia.isDazed(model)) return [-2.3 + 0.06 * wave(time, 2), 0.65];
  if (isCalling(model) || state === 'roar') return [-0.1 + 0.05 * wave(time, 9), 1.05];
  if (state === 'attack') return [-1.2, 0.9];
  const beat = wave(time, state === 'warn' ? 4 : 2);
  return [-0.75 + 0.6 * beat, 0.88 + 0.12 * beat];
}

function drawHead(pen: Pen, model: LookState): void {
  const isDazed = regalia.isDazed(model);
  const isCrying = isCalling(model) || model.state === 'roar';
  pen.save().move(62, isDazed ? -98 : -116);
  pen.turn(isDazed ? 0.35 : isCrying ? -0.3 : 0).stamp(HEAD);
  pen.stamp(JAW, 34, 8, isCrying || isDazed ? 0.6 : 0).stamp(BEAK, 34, 0);
  pen.stamp(regalia.eyeOfBoss(model), 8, -8);
  regalia.drawCrown(pen, model, -2, -40, -0.08);
  pen.restore();
}

/** She crackles before a storm and tips forward before a dive. Spent, she slumps on a cloud. */
export const stormBird = regalia.bossLook({
  pennant: PENNANT,
  top: -255,
  dazedTop: -150,
  mouth: [155, -130],
  moreStates: ['return'],
  draw(pen, model) {
    const { state, move, age, time, vx, vy } = model;
    const [angle, length] = wingsOf(model);
    const isDazed = regalia.isDazed(model);
    if (state === 'stun') pen.stamp(CLOUD, 0, 4, 0, ease(model.sinceChange, 0.3));
    pen.move(0, -70 + (isDazed ? 0 : 6 * wave(time, 2, 0.25)));
    if (move === 'dive' && state === 'warn') pen.turn(0.5 * ease(age, 0.3));
    if (move === 'dive' && state === 'attack') pen.turn(clamp(Math.atan2(vy, Math.abs(vx)), 0, 1));
    pen.move(0, 70);

    if (!isDazed) pen.stamp(FAR_WING, 10, -108, angle + 0.55, 0.9, 0.9 * length);
    pen.stamp(TAIL, -80, -62, 0.08 * wave(time, 2) - (isDazed ? 0.4 : 0));
    if (isDazed) regalia.drawPennant(pen, model, PENNANT, -70, -70);
    else pen.stamp(PENNANT, -30, 20, -0.2 + 0.15 * wave(time, 2.3));
    if (!isDazed) pen.stamp(TALON, 22, -8).stamp(TALON, -16, -4);
    pen.stamp(BODY).stamp(NEAR_WING, -12, -92, angle, isDazed ? length : 1, length);
    regalia.drawPlasters(pen, model, 42, -40);
    drawHead(pen, model);
    for (let i = 0; isCalling(model) && i < 5; i++) {
      const turn = time * 2 + i * 1.257;
      const size = 0.8 + 0.2 * wave(time, 3, i / 3);
      pen.stamp(SPARK, 165 * Math.sin(turn), -95 - 130 * Math.cos(turn), turn, size);
    }
  },
});
