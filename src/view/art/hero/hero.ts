import type { Look, LookState } from '../look.ts';
import { blinking, clamp, ease, wave, wobble } from '../motion.ts';
import { carriedPose, drawPennant } from '../objects/pennant.ts';
import { BALLOON, MUSHROOM_CAP } from '../objects/pickups.ts';
import { INK, light, SKY, WHITE } from '../palette.ts';
import { oval } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, line, sprite } from '../sprite.ts';
import { BO, BOOT, FACES, PIP, ROUND_HEAD, SPRINGY_BOOT, type Body } from './parts.ts';
import { IDLE, POSES, type Pose } from './poses.ts';
import { drawCollar, drawScarfTail } from './scarf.ts';

/** Brings the top of his head down to the top of his box. */
const SIZE = 0.92;
const HIP = -15;
const NECK = -27;
const SHOULDER = -21;

const BUBBLE = sprite(
  flat(oval(0, 0, 72), `${light(SKY)}70`),
  line(oval(0, 0, 72), INK, 10),
  line(oval(0, 0, 72), WHITE, 5),
  line('M-52 -24 Q-44 -46 -22 -54', WHITE, 7),
);

const bodyOf = ({ player }: LookState): Body => (player === 1 ? BO : PIP);

/** Speed stretches him; the speed that he has just lost to the ground flattens him. */
function squashOf({ state, vy, driftY, age }: LookState, pose: Pose): number {
  if (pose.planted) return clamp((driftY - Math.abs(vy) - 2) / 50, 0, 0.28);
  if (state === 'dash') return Math.abs(vy) > 1 ? -0.1 : 0.18;
  if (state === 'rise') return -0.2 * Math.exp(-9 * age) - clamp(-vy / 300);
  return state === 'fall' ? -clamp(vy / 200, 0, 0.12) : 0;
}

/** Moves the whole figure, in the states where the simulation holds him still. */
function perform(pen: Pen, { state, age, previous, vx, vy, driftX, facing }: LookState): void {
  if (state === 'zip' || state === 'swing') {
    // He hangs by his hands, and his legs trail.
    pen
      .move(0, -100)
      .turn(clamp(driftX * facing * 0.035, -0.5, 0.5))
      .move(0, 100);
  } else if (state === 'blast') {
    pen
      .move(0, -45)
      .turn(Math.atan2(vx * facing, -vy))
      .squash(-0.12)
      .move(0, 45);
  } else if (state === 'cheer') {
    const hop = Math.abs(wave(age, 0.9));
    pen.move(0, -42 * hop).squash(0.2 * (1 - hop) ** 4 - 0.04);
  } else if (state === 'dead') {
    pen.move(0, -45 - 560 * age + 1000 * age * age).turn(-7 * age);
    pen.scale(clamp(3.2 - 6 * age, 0.01) * (1 + 0.3 * wobble(age))).move(0, 45);
  } else if (state === 'float') {
    const swell = previous === '' ? 1 : ease(age, 0.2) + 0.01;
    pen
      .move(0, -48 + 5 * wave(age, 1.3))
      .scale(swell)
      .squash(0.05 * wave(age, 2.2));
    pen
      .stamp(BUBBLE)
      .turn(0.25 * wave(age, 0.8))
      .scale(0.85)
      .move(0, 52);
  } else if (previous === 'float') {
    pen.squash(0.25 * wobble(age, 3.5));
  } else if (previous === 'dead') {
    pen.scale(1 - 0.7 * wobble(age, 3.5));
  }
}

function drawFoot(pen: Pen, model: LookState, pose: Pose, beat: number, near: boolean): void {
  const phase = near ? 0 : 0.5;
  const swing = wave(beat, 1, phase);
  const x = (near ? pose.nearFootX : pose.farFootX) + swing * pose.stride;
  const lift = Math.max(0, wave(beat, 1, phase + 0.25)) * pose.lift;
  const slope = pose.planted ? model.angle * model.facing : 0;
  const y = (near ? pose.nearFootY : pose.farFootY) - lift + x * Math.tan(slope) * 0.7;
  const roll = pose.toe + slope - swing * pose.stride * 0.035;
  pen.stamp(model.highJump ? SPRINGY_BOOT : BOOT, x, y - 9, roll);
}

function drawHead(pen: Pen, model: LookState, pose: Pose, beat: number): void {
  const blown = clamp(-model.driftX * model.facing * 0.03, -0.3, 0.3) + pose.ears;
  const spread = clamp(-model.driftY * 0.03, -0.25, 0.45) + wave(beat, 2, -0.2) * pose.bob * 0.03;
  const twitch = pose === IDLE ? 0.3 * wobble((model.time + 2) % 5.1, 6) : 0;
  pen
    .save()
    .move(1, NECK - 26)
    .turn(-pose.lean * 0.5);
  const { head, ear, earSpread } = bodyOf(model);
  pen.stamp(ear, 17 + earSpread, -18, 0.35 + blown + spread);
  pen.stamp(ear, -16 - earSpread, -18, -0.35 + blown - spread - twitch);
  if (model.portrait) {
    pen.stamp(ROUND_HEAD, 0, -4).stamp(model.portrait, 0, -4, 0, model.facing, 1);
  } else {
    const face = pose.face === FACES.calm && blinking(model.time) ? FACES.blink : pose.face;
    pen.stamp(head).stamp(face, 0, clamp(model.vy * 0.2, -3, 1.5));
  }
  if (model.highJump) pen.stamp(MUSHROOM_CAP, 0, -21, -0.12, 0.68);
  const crown = model.highJump ? -36 : model.portrait ? -27 : -19;
  model.costume?.hat?.(pen.move(1, crown), blown, model.time);
  pen.restore();
}

export const hero: Look = {
  states: [...POSES.keys()],
  draw(pen, model) {
    // The barrel's own look shows his ears.
    if (model.state === 'barrel' || model.state === 'away') return;
    const { tunic, arm, tail } = bodyOf(model);
    const pose = POSES.get(model.state) ?? IDLE;
    const resting = model.state === 'climb' && model.vx === 0 && model.vy === 0;
    const beat = resting ? 0 : model.time * pose.rate;
    const swing = wave(beat, 1) * pose.armSwing;
    const hip = HIP - wave(beat, 2) * pose.bob - 7 * Math.abs(model.angle);

    perform(pen, model);
    if (model.shielded) pen.flash(model.calm ? 0.3 : 0.25 + 0.2 * wave(model.time, 2));
    if (model.carries) drawPennant(pen, carriedPose(model), model);
    pen.squash(squashOf(model, pose)).scale(SIZE).move(-pose.back, 0);
    if (model.doubleJump) {
      const drag = clamp(model.driftX * model.facing * 0.06, -0.4, 0.6);
      pen.stamp(BALLOON, -20, -40, -0.62 - drag + 0.08 * wave(model.time, 0.7), 0.95);
    }
    pen.save().move(-10 - NECK * pose.lean, hip + NECK);
    drawScarfTail(pen, model);
    pen.restore();
    drawFoot(pen, model, pose, beat, false);
    drawFoot(pen, model, pose, beat, true);

    pen.move(0, hip).turn(pose.lean);
    // Raised arms start further out, to clear the cheeks.
    const reach = pose.nearArm > 1.5 ? 24 : 14;
    if (tail)
      pen.stamp(tail, -17, -6, clamp(model.driftY * 0.04, -0.5, 0.6) + 0.14 * wave(beat, 1, 0.3));
    pen.stamp(arm, reach + 2, SHOULDER, pose.farArm - swing);
    pen.stamp(tunic);
    drawCollar(pen, model, NECK + 2);
    drawHead(pen, model, pose, beat);
    pen.stamp(arm, pose.nearArm < 0 ? 6 : -reach, SHOULDER + 2, pose.nearArm + swing);
  },
};

/** Player two's hero, for pictures. In the game it is `hero`, with `player` set. */
export const partner: Look = {
  ...hero,
  draw: (pen, model) => hero.draw(pen, Object.assign(model, { player: 1 })),
};
