import { Act } from '../../../game/bosses/dragon/lair.ts';
import { lerp } from '../../geometry.ts';
import { LookState } from '../look.ts';
import { clamp, ease, TAU, wave } from '../motion.ts';
import { CORAL, CREAM, GOLD, HOT, INK, ORANGE, SLATE, WHITE, WOOD } from '../palette.ts';
import { box, oval, star } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, limb, line, shaded, solid, sprite, type Sprite } from '../sprite.ts';
import { DRAGON_CLOTH } from './cloths.ts';
import { FIRE_LOOKS, HOARD } from './dragon-fire.ts';
import {
  bossLook,
  drawCrown,
  drawPlasters,
  eyeOfBoss,
  isDazed,
  PROMPT,
  SHUT_BOSS_EYE,
} from './regalia.ts';

/** The dragon. What he breathes is in dragon-fire.ts. */

const SCALES = '#35b389';
const DARK_SCALES = '#23826f';
const BELLY = '#ffe19a';

const BODY = solid(
  'M-30 -290 C40 -300 80 -240 104 -170 C134 -80 100 -6 10 -4 C-90 -2 -142 -50 -130 -140 ' +
    'C-122 -220 -90 -280 -30 -290 Z',
  SCALES,
  flat('M40 -300 C-6 -220 -26 -90 6 10 L150 10 L150 -300 Z', BELLY),
  line(
    'M10 -226 Q50 -214 90 -226 M-4 -180 Q54 -164 110 -182 M-10 -132 Q56 -114 122 -134 M-10 -84 Q56 -66 122 -86 M-4 -40 Q50 -24 104 -42',
    '#e0ac55',
    5,
  ),
  line(
    'M-104 -176 Q-92 -160 -80 -176 Q-68 -160 -56 -176 M-90 -210 Q-78 -194 -66 -210 M-112 -140 Q-100 -124 -88 -140',
    DARK_SCALES,
    5,
  ),
);
const SPINES = solid(
  'M-40 -280 L-92 -316 L-88 -258 L-146 -264 L-118 -208 L-174 -192 L-128 -154 L-172 -116 L-110 -96 Z',
  HOT,
);
const TAIL = sprite(
  solid('M-150 -84 L-200 -110 L-170 -176 L-118 -122 Z', HOT),
  solid(
    'M20 -60 C-40 -30 -110 -20 -138 -108 L-160 -98 C-160 10 -60 46 30 36 Z',
    SCALES,
    line('M20 34 C-60 44 -156 6 -160 -98', BELLY, 20),
  ),
);
const legIn = (colour: string): Sprite =>
  sprite(
    solid('M52 -26 L82 0 L46 0 Z M28 -26 L56 0 L20 0 Z', CREAM),
    solid(
      'M-52 -70 C-52 -136 48 -140 50 -72 Q48 -46 34 -36 Q58 -28 50 0 L-36 0 Q-50 -24 -52 -70 Z',
      colour,
    ),
  );
const [NEAR_LEG, FAR_LEG] = [legIn(SCALES), legIn(DARK_SCALES)];
const ARM = sprite(
  solid('M84 6 L112 22 L84 26 Z M76 20 L96 46 L68 38 Z', CREAM),
  limb('M0 0 Q26 34 72 20', SCALES, 32),
);
/** It points up from the shoulder. */
const wingIn = (skin: string, bone: string): Sprite =>
  sprite(
    solid(
      'M0 0 L-24 -200 L-226 -214 Q-176 -170 -214 -112 Q-156 -104 -160 -36 Q-90 -56 -50 20 Z',
      skin,
      line('M-24 -200 L-214 -112 M-24 -200 L-160 -36', bone, 8),
    ),
    solid('M-36 -204 L-10 -246 L-10 -196 Z', CREAM),
    limb('M0 0 Q8 -110 -24 -200 Q-120 -232 -226 -214', bone, 15),
  );
const [NEAR_WING, FAR_WING] = [wingIn(ORANGE, SCALES), wingIn('#d9722e', DARK_SCALES)];
const [NECK_EDGE, NECK] = [flat(oval(0, 0, 47)), flat(oval(0, 0, 41), SCALES)];
const THROAT = flat(oval(0, 0, 24), BELLY);
const HORN = solid(
  'M12 6 Q-16 -56 -78 -62 Q-42 -30 -26 22 Z',
  CREAM,
  flat(box(-84, -70, 38, 60), HOT),
);
const HEAD = solid(
  'M-62 0 C-66 -56 -10 -74 30 -54 Q52 -34 80 -36 Q96 -56 114 -38 C140 -26 138 20 112 24 L10 30 Q-10 62 -44 44 Q-62 28 -62 0 Z',
  SCALES,
  flat(oval(104, -22, 8, 6)),
  line('M-40 4 Q-32 16 -22 4 M-34 24 Q-26 36 -16 24', DARK_SCALES, 4),
);
const FANGS = solid('M40 22 L50 48 L62 22 Z M84 20 L94 48 L106 20 Z', WHITE);
const JAW = solid(
  'M-16 -10 L116 0 Q116 34 70 36 L4 36 Q-22 22 -16 -10 Z',
  BELLY,
  flat(oval(52, -2, 46, 11), CORAL),
);
const MAW = flat('M-10 10 L100 16 L80 70 L-10 50 Z', '#7a2444');
const GLOW = sprite(
  flat(star(0, 0, 9, 50, 34), ORANGE),
  flat(oval(0, 0, 24), GOLD),
  flat(oval(0, 0, 12), WHITE),
);
const SPARK = solid('M6 -30 L-16 4 L-2 4 L-8 30 L16 -6 L2 -6 Z', GOLD);
const SOFT_SPOT = solid(
  oval(0, 0, 36),
  GOLD,
  line(oval(0, 0, 22), WHITE, 6),
  flat(oval(0, 0, 8), WHITE),
);
const SNORE = limb('M-12 -12 L12 -12 L-12 12 L12 12', WHITE, 5);
const SOOT = shaded(oval(0, 0, 30) + oval(-24, 12, 20) + oval(26, 10, 22), SLATE);
const CORD = line('M-62 -268 Q10 -176 92 -222', INK, 5);
/** A fishing rod, whose line ends where he dangles the pennant. */
const ROD = sprite(line('M310 -120 L310 30', CREAM, 3), limb('M0 10 Q150 -150 310 -120', WOOD, 8));
const HEAP = solid('M-350 0 Q-330 -250 -170 -290 Q-20 -300 70 -170 Q200 -110 270 0 Z', GOLD);
/** Where each pennant lies on the heap. */
const HEAPED = [
  [-280, -40],
  [-290, -150],
  [-230, -230],
  [-150, -290],
  [-90, -230],
  [-200, -120],
  [-10, -220],
  [70, -140],
  [150, -80],
  [230, -24],
] as const;

interface Pose {
  /** Where the head is, and how far it is tipped down. */
  readonly head: readonly [x: number, y: number, tip: number];
  readonly gape: number;
  /** The body's height as a share of the usual, and how far the wings are folded back. */
  readonly height: number;
  readonly fold: number;
}

const POSES = {
  upright: { head: [46, -362, 0], gape: 0, height: 1, fold: 0.35 },
  roaring: { head: [56, -372, -0.45], gape: 0.75, height: 1.03, fold: -0.1 },
  inhaling: { head: [-14, -378, -0.55], gape: 0.2, height: 1.05, fold: 0 },
  spitting: { head: [112, -96, -0.05], gape: 0.6, height: 0.92, fold: 0.1 },
  crouching: { head: [84, -250, 0.15], gape: 0, height: 0.76, fold: -0.2 },
  reeling: { head: [20, -366, 0.3], gape: 0.45, height: 1, fold: 1 },
  lying: { head: [140, -62, 0.05], gape: 0.15, height: 0.58, fold: 1.2 },
} as const satisfies Record<string, Pose>;

const isLying = (state: string, hits: number): boolean =>
  hits === Act.Hoard && (state === 'wait' || state === 'stun');

function poseIn(state: string, { move, hits, age }: LookState): Pose {
  if (isLying(state, hits)) return POSES.lying;
  if (['stun', 'hurt', 'flinch', 'squashed'].includes(state)) return POSES.reeling;
  if (state === 'roar') return POSES.roaring;
  if (state === 'stuck') return { ...POSES.upright, gape: 0.3, fold: 0 };
  if ((state !== 'warn' && state !== 'attack') || move === 'dangle') return POSES.upright;
  if (move === 'storm') return POSES.roaring;
  if (move === 'pounce') return state === 'warn' ? POSES.crouching : POSES.roaring;
  if (state === 'warn') return POSES.inhaling;
  return move === 'breath' || age < 0.6 ? POSES.spitting : POSES.upright;
}

/** Eases from one pose into the next, and up again after a spit. */
function poseOf(model: LookState): Pose {
  const { state, previous, move, sinceChange } = model;
  const isRecovering = state === 'attack' && move !== 'breath' && sinceChange >= 0.6;
  const from = isRecovering
    ? poseIn(state, Object.assign(new LookState(), { move }))
    : poseIn(previous, model);
  const to = poseIn(state, model);
  const share = isRecovering
    ? ease(sinceChange - 0.6, 0.3)
    : ease(sinceChange, state === 'attack' ? 0.1 : 0.3);
  const mixed = (axis: 0 | 1 | 2): number => lerp(from.head[axis], to.head[axis], share);
  return {
    head: [mixed(0), mixed(1), mixed(2)],
    gape: lerp(from.gape, to.gape, share),
    height: lerp(from.height, to.height, share),
    fold: lerp(from.fold, to.fold, share),
  };
}

function drawNeck(pen: Pen, { head: [x, y], height }: Pose): void {
  const [fromX, fromY] = [14, -246 * height];
  for (const [layer, offset] of [
    [NECK_EDGE, 0],
    [NECK, 0],
    [THROAT, 16],
  ] as const) {
    for (let i = layer === NECK_EDGE ? 3 : 1; i <= 10; i++)
      pen.stamp(layer, lerp(fromX, x - 14, i / 10) + offset, lerp(fromY, y + 10, i / 10));
  }
}

function drawHead(pen: Pen, model: LookState, { head: [x, y, tip], gape }: Pose): void {
  const { state, move, age, time, hits } = model;
  pen
    .save()
    .move(x, y + 4 * wave(time, 0.8))
    .turn(tip);
  pen.stamp(HORN, -4, -50, 0.35, 0.85);
  if (gape > 0.25) pen.stamp(MAW);
  pen.stamp(JAW, 0, 22, gape).stamp(FANGS).stamp(HEAD).stamp(HORN, -34, -34);
  const isAsleep = state === 'wait' && hits === Act.Hoard;
  pen.stamp(isAsleep ? SHUT_BOSS_EYE : eyeOfBoss(model), 14, -20, 0, 1.25);
  drawCrown(pen, model, 0, -58, 0.05);
  if (state === 'warn' && ['spit', 'breath', 'scorch'].includes(move))
    pen.stamp(GLOW, 132, 30, 9 * time, (move === 'spit' ? 0.9 : 1.4) * clamp(age / 0.6));
  if (state === 'flinch') pen.stamp(SOOT, 80, -40 - 160 * age, 0, 1 + age);
  pen.restore();
  for (let i = 0; isAsleep && i < 3; i++) {
    const life = (time * 0.4 + i / 3) % 1;
    pen
      .save()
      .fade(1 - life)
      .stamp(SNORE, x + 90 + 50 * life, y - 70 - 130 * life, 0, 0.6 + life)
      .restore();
  }
}

function drawBody(pen: Pen, model: LookState, { height, fold }: Pose): void {
  const { state, move, time, hits } = model;
  const isFlying =
    hits >= Act.Lake || state === 'leave' || (state === 'attack' && move === 'pounce');
  const beat = isFlying ? 0.5 * wave(time, isDazed(model) ? 3.5 : 1.8) : 0.05 * wave(time, 0.8);
  const tug = state === 'stuck' ? 0.03 * wave(time, 5) : 0;
  pen
    .save()
    .turn(tug)
    .scale(1, height + 0.012 * wave(time, 0.8));
  pen.stamp(FAR_WING, 10, -236, 0.75 - fold + beat, 0.85);
  pen.stamp(TAIL, -100, -50, (isFlying ? -0.5 : 0) + 0.08 * wave(time, 0.7));
  pen
    .stamp(FAR_LEG, 52, 0, isFlying ? 0.35 : 0, 0.92)
    .stamp(SPINES)
    .stamp(BODY);
  pen.stamp(NEAR_LEG, -50, 0, isFlying ? 0.3 : 0);
  pen.stamp(NEAR_WING, -66, -214, -fold + beat);
  if (!model.emptyHanded) {
    pen.stamp(CORD);
    HOARD.slice(0, 5).forEach((cloth, i) => {
      const y = -218 - 5.5 * (i - 2.8) ** 2;
      pen.stamp(cloth, -36 + 28 * i, y, -Math.PI / 2 + 0.12 * wave(time, 1.3, i / 5), 0.5);
    });
  }
  const isDangling = move === 'dangle' && state === 'attack';
  if (isDangling) pen.stamp(ROD, 90, -150);
  pen.stamp(ARM, 24, -160, isDangling ? -0.2 : 0.15 + 0.1 * wave(time, 0.8));
  drawPlasters(pen.save().scale(1.5), model, 44, -50);
  pen.restore();
  if (state === 'stun' && hits === Act.Hall)
    pen.stamp(PROMPT, 112, -90, 0, 1.2 + 0.1 * wave(time, 2.5));
  if (state === 'stuck') pen.stamp(SOFT_SPOT, -138, -70, 0, 1.1 + 0.15 * wave(time, 3));
  pen.restore();
}

/** He sleeps on his hoard. He rears back to spit, crackles before a storm and crouches to pounce. */
const dragon = bossLook({
  pennant: DRAGON_CLOTH,
  lives: 4,
  top: -490,
  dazedTop: ({ hits }) => (hits === Act.Hoard ? -175 : -440),
  mouth: [190, -410],
  moreStates: ['flinch', 'stuck', 'leave'],
  waitsInSight: true,
  spills: HOARD,
  isQuiet: ({ state }) => state === 'wait',
  draw(pen, model) {
    const { state, move, time, hits, still } = model;
    const pose = poseOf(model);
    if (hits === Act.Hoard && !still) {
      pen.stamp(HEAP);
      HEAPED.forEach(([x, y], i) =>
        pen.stamp(HOARD[i % HOARD.length] ?? DRAGON_CLOTH, x, y, 0.4 + 1.9 * i),
      );
    }
    drawBody(pen, model, pose);
    drawNeck(pen, pose);
    drawHead(pen, model, pose);
    const isCalling = move === 'storm' && (state === 'warn' || state === 'attack');
    for (let i = 0; isCalling && i < 6; i++) {
      const turn = time * 2 + (i * TAU) / 6;
      pen.stamp(SPARK, 50 + 170 * Math.sin(turn), -380 - 130 * Math.cos(turn), turn, 1.2);
    }
  },
});

export const DRAGON_LOOKS = { dragon, ...FIRE_LOOKS };
