import { lerp } from '../../geometry.ts';
import { figure } from '../figure.ts';
import type { Look, LookState } from '../look.ts';
import { ease, wave, wobble } from '../motion.ts';
import { CORAL, CREAM, GOLD, SLATE, STEEL, TEAL, VIOLET, WOOD } from '../palette.ts';
import { box, oval, star } from '../paths.ts';
import { flat, limb, line, solid, sprite, type Sprite } from '../sprite.ts';

const POLE_TOP = -252;
const PLINTH = solid('M-25 -4 L-19 -22 L19 -22 L25 -4 Z', STEEL);
const POLE = sprite(
  limb(`M0 -20 L0 ${POLE_TOP}`, CREAM, 8),
  line(`M2.5 -20 L2.5 ${POLE_TOP}`, WOOD, 3),
  PLINTH,
  solid(oval(0, POLE_TOP - 8, 11), GOLD),
);
const SWALLOWTAIL = 'M0 -42 L140 -34 L108 0 L140 34 L0 42 Z';
const BANNER = solid(
  SWALLOWTAIL,
  CORAL,
  line('M0 -32 L140 -25 M0 32 L140 25', GOLD, 4),
  flat(box(0, -44, 13, 88), CREAM),
);
const STAR = flat(star(0, 1, 5, 23, 11), CREAM);
const RING = flat(oval(0, 0, 32), CREAM);
const FURLED = solid('M0 -40 Q34 -20 30 44 L19 34 L10 48 L0 36 Z', SLATE);

/** The cloth, hung by the middle of its left edge, with the star or the player's own emblem. */
const clothWith = (emblem?: Sprite, side = 1): Sprite =>
  figure((pen) => {
    pen.stamp(BANNER);
    if (emblem) pen.stamp(RING, 56, 0).stamp(emblem, 56, 0, 0, side, 1);
    else pen.stamp(STAR, 56, 0);
  });
const CLOTH = clothWith();
/** Told from the other by its three tails and its keyhole, as well as by its colour. */
export const SECRET_CLOTH = solid(
  'M0 -42 L140 -36 L112 -17 L140 0 L112 17 L140 36 L0 42 Z',
  VIOLET,
  flat(box(0, -44, 13, 88), GOLD),
  flat(oval(58, -9, 14) + 'M52 -2 L64 -2 L71 24 L45 24 Z', GOLD),
);

/** For a flag that flies right and for one that flies left: the emblem reads true on both. */
export const clothsWith = (emblem?: Sprite): Record<'right' | 'left', Sprite> => ({
  right: clothWith(emblem),
  left: clothWith(emblem, -1),
});

/** How high the middle of the cloth hangs. */
export function clothHeight({ state, sinceChange }: LookState): number {
  const [furled, ready, hoisted] = [-122, -136, POLE_TOP + 50];
  if (state === 'hoisted') return lerp(ready, hoisted, ease(sinceChange, 0.8));
  const raised = ease(sinceChange, 0.6);
  return state === 'furled' ? lerp(ready, furled, raised) : lerp(furled, ready, raised);
}

/** In the game a shader draws the cloth. */
const flagWith = (cloth: Sprite): Look => ({
  states: ['hoisted', 'ready', 'furled'],
  isObject: true,
  draw(pen, model) {
    if (model.still) pen.stamp(model.state === 'furled' ? FURLED : cloth, 6, clothHeight(model));
    pen.stamp(POLE);
  },
});

export const flag = flagWith(CLOTH);
export const secretFlag = flagWith(SECRET_CLOTH);

const POST = sprite(limb('M0 -14 L0 -122', CREAM, 6), solid(box(-15, -15, 30, 11, 4), STEEL));
const postIn = (cloth: string, knob: string): Record<'pennant' | 'knob', Sprite> => ({
  pennant: solid('M0 -19 Q24 -15 52 0 Q24 15 0 19 Z', cloth, flat(oval(17, 0, 6), CREAM)),
  knob: solid(oval(0, -126, 7), knob),
});
const [REACHED, WAITING] = [postIn(TEAL, GOLD), postIn(STEEL, STEEL)];

export const checkpoint: Look = {
  states: ['on', 'off'],
  isObject: true,
  draw(pen, { state, sinceChange, time }) {
    const on = state === 'on';
    const { pennant, knob } = on ? REACHED : WAITING;
    const raised = on ? ease(sinceChange, 0.35) : 0;
    pen.turn(on ? 0.2 * wobble(sinceChange, 3) : 0);
    const droop = 0.5 * (1 - raised) + 0.06 * wave(time, on ? 1.5 : 0.4);
    pen.stamp(
      pennant,
      2,
      lerp(-52, -94, raised),
      droop,
      lerp(0.8, 1 + 0.07 * wave(time, 2.3), raised),
      1,
    );
    pen.stamp(POST).stamp(knob);
  },
};
