/** What all bosses wear and signal, so that a player who can read one can read them all. */
import { drawMood } from '../enemies/features.ts';
import type { Look, LookState } from '../look.ts';
import { blinking, clamp, ease, wave, wobble } from '../motion.ts';
import { CORAL, CREAM, GOLD, HOT, INK, SLATE, TEAL, WHITE, WOOD } from '../palette.ts';
import { box, oval, star } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, limb, line, shaded, solid, sprite, type Sprite } from '../sprite.ts';

type Spot = readonly [x: number, y: number];

const BALL = oval(0, 0, 15, 16);
const eyeWith = (...marks: Sprite[]): Sprite =>
  sprite(line(BALL, INK, 9), flat(BALL, WHITE), ...marks);
const BROW = flat('M-22 -24 L22 -5 L20 -17 L-14 -31 Z M-16 -20 L16 -5 L10 -16 Z');
const EYES = {
  stern: eyeWith(flat(oval(5, 2, 6.5, 8)), flat(oval(3, -1, 2.2), WHITE), BROW),
  fierce: eyeWith(flat(oval(5, 3, 8, 9), HOT), flat(oval(6, 3, 3.4, 5)), BROW),
  shut: eyeWith(line('M-11 2 Q0 10 11 2', INK, 5), BROW),
  dazed: eyeWith(line('M-7 -7 L7 7 M7 -7 L-7 7', INK, 5)),
};

export const SHUT_BOSS_EYE = EYES.shut;

export const CROWN = solid(
  'M-30 0 L-42 -50 L-17 -27 L0 -62 L17 -27 L42 -50 L30 0 Q0 7 -30 0 Z',
  GOLD,
  flat(box(-46, -66, 92, 29), HOT),
  line('M-34 -13 Q0 -6 34 -13', '#e0932c', 3),
  flat(oval(0, -21, 5.5, 7), TEAL),
);
const HEART_SHAPE = 'M0 15 C-30 -4 -12 -24 0 -8 C12 -24 30 -4 0 15 Z';
const [HEART, LOST_HEART] = [solid(HEART_SHAPE, CORAL), solid(HEART_SHAPE, SLATE)];
/** Stomp here. */
export const ARROW = solid('M-10 -44 L10 -44 L10 -24 L24 -24 L0 0 L-24 -24 L-10 -24 Z', GOLD);
/** Throw the pennant here. */
export const PROMPT = sprite(
  solid(oval(0, 0, 36), CREAM),
  limb('M-14 22 L-14 -22', WOOD, 4),
  solid('M-12 -22 L24 -10 L-12 3 Z', CORAL),
);
const STEAM = shaded(oval(0, 0, 13) + oval(-10, 5, 8) + oval(10, 5, 9), WHITE);
const PLASTER = solid(box(-20, -6, 40, 12, 5), CREAM, flat(box(-6, -6, 12, 12), WOOD));
const SHOUT = line('M0 -34 Q18 0 0 34', WHITE, 7);
const STAFF = sprite(limb('M0 0 L0 -120', WOOD, 6), solid(oval(0, -124, 7), GOLD));

export const isDazed = ({ state }: LookState): boolean =>
  state === 'stun' || state === 'hurt' || state === 'squashed';

export function eyeOfBoss(model: LookState): Sprite {
  if (isDazed(model)) return EYES.dazed;
  if (model.state !== 'wait' && model.state !== 'idle') return EYES.fierce;
  return blinking(model.time) ? EYES.shut : EYES.stern;
}

/** It flies off when the boss is stunned, and drops back on when it roars. */
export function drawCrown(pen: Pen, model: LookState, x: number, y: number, angle = 0): void {
  const { state, previous, sinceChange: time } = model;
  if (state === 'stun' && time < 0.6) {
    pen.save().fade(clamp(3 - 5 * time));
    pen.stamp(CROWN, x - 220 * time, y - 620 * time + 900 * time * time, -9 * time).restore();
  }
  const wasOff = previous === 'stun' || previous === 'hurt';
  if (!isDazed(model)) pen.stamp(CROWN, x, y, angle, wasOff ? ease(time, 0.2) : 1);
}

/** One for each hit taken. */
export function drawPlasters(pen: Pen, { hits }: LookState, x: number, y: number): void {
  for (let hit = 0; hit < hits; hit++) pen.stamp(PLASTER, x, y, hit ? 0.8 : -0.6);
}

export const pennantIn = (colour: string): Sprite =>
  solid('M0 -26 Q-40 -22 -84 0 Q-40 22 0 26 Z', colour, flat(star(-26, 0, 5, 14, 7), CREAM));

/** The stolen pennant, on a staff whose foot is at `x`, `y`. */
export function drawPennant(pen: Pen, model: LookState, cloth: Sprite, x: number, y: number): void {
  if (model.state === 'squashed' || model.emptyHanded) return;
  const { time, driftX } = model;
  pen.save().move(x, y);
  pen.turn(-0.25 - 0.025 * Math.abs(driftX) - (isDazed(model) ? 0.5 : 0));
  pen.stamp(cloth, -2, -90, 0.12 * wave(time, 1.6), 1 + 0.07 * wave(time, 2.7), 1);
  pen.stamp(STAFF).restore();
}

/** Steam, more with each hit taken, and the waves of a roar. */
function drawTemper(pen: Pen, { state, time, hits }: LookState, mouth: Spot, top: number): void {
  for (let i = 0; i < 2 * hits; i++) {
    const life = (time * 1.4 + i / (2 * hits)) % 1;
    const x = (i % 2 ? 1 : -1) * (75 + 50 * life);
    pen.save().fade(1 - life * life);
    pen.stamp(STEAM, x, top + 55 - 60 * life, 0, 0.7 + 0.8 * life).restore();
  }
  for (let i = 0; state === 'roar' && i < 3; i++) {
    const life = (time * 2.5 + i / 3) % 1;
    pen.save().fade(1 - life);
    pen.stamp(SHOUT, mouth[0] + 110 * life, mouth[1], 0, 0.6 + life).restore();
  }
}

/** The alarm or the stars, the arrow that says where to stomp, and the hearts. */
function drawSignals(pen: Pen, model: LookState, art: BossArt): void {
  const { top, lives = 3 } = art;
  const dazedTop = typeof art.dazedTop === 'number' ? art.dazedTop : art.dazedTop(model);
  const { state, time, hits, facing, still } = model;
  const stunned = state === 'stun';
  pen.save().move(stunned ? 20 : 112, stunned ? dazedTop : top + 20);
  drawMood(pen.scale(1.5), model, 0, 0);
  pen.restore();
  if (still) return;
  if (stunned) pen.stamp(ARROW, 0, dazedTop - 38 - 9 * wave(time, 2.5));
  const y = stunned ? dazedTop - 122 : top - 38;
  for (let life = 0; life < lives; life++) {
    const isJustLost = state === 'hurt' && life === lives - hits;
    const size = isJustLost ? 1 + 0.7 * wobble(model.age, 2) : 1;
    pen.stamp(
      life < lives - hits ? HEART : LOST_HEART,
      (life - (lives - 1) / 2) * 46 * facing,
      y,
      0,
      size,
    );
  }
}

interface BossArt extends Pick<Look, 'waitsInSight' | 'spills'> {
  /** The tip of its crown, and the top of its head while it is stunned. */
  readonly top: number;
  readonly dazedTop: number | ((model: LookState) => number);
  readonly mouth: Spot;
  readonly pennant: Sprite;
  readonly moreStates?: readonly string[];
  /** The hits that it takes, if not three. */
  readonly lives?: number;
  /** While this holds it shows no hearts and no steam. */
  isQuiet?(model: LookState): boolean;
  draw(pen: Pen, model: LookState): void;
}

export const bossLook = (art: BossArt): Look => ({
  pennant: art.pennant,
  waitsInSight: art.waitsInSight,
  spills: art.spills,
  states: [
    'idle',
    'wait',
    'roar',
    'warn',
    'attack',
    ...(art.moreStates ?? []),
    'stun',
    'hurt',
    'squashed',
  ],
  draw(pen, model) {
    const { state, age, time, calm } = model;
    const isQuiet = state === 'squashed' || art.isQuiet?.(model);
    if (!isDazed(model) && !isQuiet) drawTemper(pen, model, art.mouth, art.top);
    pen.save();
    if (state === 'roar') pen.move(2.5 * wave(time, 16), 0).squash(-0.07 * ease(age, 0.2));
    if (state === 'hurt') pen.squash(0.4 * wobble(age, 2.5)).flash(calm ? 0 : clamp(1 - 3 * age));
    if (state === 'squashed') pen.scale(1.2, 0.55);
    art.draw(pen, model);
    pen.restore();
    if (!isQuiet) drawSignals(pen, model, art);
  },
});
