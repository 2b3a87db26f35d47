import type { LookState } from '../look.ts';
import { ease, wave, wobble } from '../motion.ts';
import { BLUSH, CREAM, HOT, INK, ORANGE, VIOLET, WHITE } from '../palette.ts';
import { oval } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, limb, line, solid, sprite } from '../sprite.ts';
import * as regalia from './regalia.ts';

const SKIN = '#7fb84a';
const WART = '#4f8f4a';
const BELLY = '#ffe9a8';

const BODY = solid(
  'M-104 -56 C-104 -122 -54 -160 14 -160 C76 -160 112 -126 112 -84 C112 -32 70 -8 0 -8 ' +
    'C-66 -8 -104 -18 -104 -56 Z' +
    oval(6, -152, 29) +
    oval(70, -146, 26),
  SKIN,
  flat(oval(46, -30, 74, 62), BELLY),
  line('M0 -44 Q46 -32 96 -48 M8 -24 Q44 -14 80 -26', '#e8c67c', 4),
  flat(oval(-58, -112, 11) + oval(-32, -128, 6) + oval(-80, -84, 7), WART),
  flat(oval(-40, -94, 7) + oval(-66, -132, 5), ORANGE),
  flat(oval(50, -116, 2.6, 4) + oval(66, -115, 2.6, 4)),
);
const SPINES = solid(
  'M-96 -50 L-136 -78 L-100 -92 L-124 -136 L-78 -128 L-84 -178 L-46 -150 L-38 -194 L-10 -150 Z',
  HOT,
);
const FROWN = sprite(
  solid('M14 -98 L21 -118 L29 -99 Z M80 -98 L88 -116 L94 -96 Z', WHITE),
  line('M-16 -84 Q-6 -98 20 -97 Q70 -102 110 -90', INK, 6),
);
const MAW = solid(
  'M-10 -94 Q50 -110 106 -96 Q100 -48 50 -48 Q0 -48 -10 -94 Z',
  INK,
  flat(oval(52, -50, 32, 20), BLUSH),
);
const TONGUE = limb('M58 -66 Q96 -66 100 -26', BLUSH, 22);
const THROAT = solid(oval(0, 0, 50, 36), CREAM, flat(oval(14, 12, 24, 13), BLUSH));
const TOES = oval(0, 0, 26, 7) + oval(24, -1, 9, 8) + oval(6, -4, 9, 8);
const HAUNCH = sprite(
  solid(oval(-74, -48, 42, 38), SKIN, flat(oval(-86, -56, 8) + oval(-64, -66, 5), WART)),
  solid(oval(-64, -13, 44, 8) + oval(-24, -14, 10, 9), SKIN),
);
const HIND_LEG = limb('M0 0 L-28 36 L-8 62 L-34 84', SKIN, 24);
const ARM = sprite(limb('M-8 -48 Q-16 -24 -4 -4', SKIN, 19), solid(TOES, SKIN));
const PENNANT = regalia.pennantIn(VIOLET);

function pose(pen: Pen, model: LookState): void {
  const { state, time, age, vy, previous, sinceChange } = model;
  if (state === 'stun' && vy !== 0) {
    pen.move(0, -90).turn(-12 * age);
    pen.move(0, 90);
  } else if (state === 'attack') pen.squash(-0.1);
  else if (state === 'warn') pen.move(2 * wave(time, 15), 0).squash(0.2 * ease(age, 0.35));
  else if (state === 'stun') pen.squash(0.1 + 0.04 * wave(time, 2));
  else pen.squash(0.02 * wave(time, 1) + (previous === 'attack' ? 0.3 * wobble(sinceChange) : 0));
}

/** He puffs up his throat before he leaps, and a spring sends him head over heels. */
export const toadKing = regalia.bossLook({
  pennant: PENNANT,
  top: -235,
  dazedTop: -180,
  mouth: [125, -85],
  draw(pen, model) {
    const { state, age } = model;
    const isDazed = regalia.isDazed(model);
    const isLeaping = state === 'attack';
    pose(pen, model);
    regalia.drawPennant(pen, model, PENNANT, -88, -90);
    if (!isDazed) pen.stamp(SPINES);
    if (isLeaping) pen.stamp(HIND_LEG, -66, -50, 0.3).stamp(HIND_LEG, -20, -40, 0.1);
    pen.stamp(ARM, 86, -12, isLeaping ? 0.5 : 0, 0.9).stamp(BODY);
    if (!isLeaping) pen.stamp(HAUNCH);
    pen.stamp(ARM, 14, -12, isLeaping ? 0.5 : 0);
    if (state === 'warn') pen.stamp(THROAT, 66, -58, 0, ease(age, 0.4));
    pen.stamp(isDazed || state === 'roar' ? MAW : FROWN);
    if (isDazed) pen.stamp(TONGUE);
    regalia.drawPlasters(pen, model, -48, -112);
    regalia.drawCrown(pen, model, 36, -170, 0.06);
    const eye = regalia.eyeOfBoss(model);
    pen.stamp(eye, 70, -146, 0, -1, 1).stamp(eye, 8, -150, 0, 1.15);
  },
});
