import { FRIEND_LOOKS } from '../../../game/objects/friend.ts';
import type { FieldValues } from '../../../level/level.ts';
import type { Look } from '../look.ts';
import { blinking, wave } from '../motion.ts';
import {
  BARK,
  BLUSH,
  CORAL,
  CREAM,
  GOLD,
  INK,
  ORANGE,
  SKY,
  STEEL,
  TEAL,
  VIOLET,
  WHITE,
  WOOD,
} from '../palette.ts';
import { oval } from '../paths.ts';
import { flat, limb, line, solid, sprite, type Sprite } from '../sprite.ts';

/** Friends share one body and differ in the head. Their eyes are Pip's, not the enemies', and nothing on them is `HOT`. */

interface Friend {
  readonly head: Sprite;
  readonly body: Sprite;
  readonly arm: Sprite;
}

const SKULL = oval(0, 0, 26, 22);
const CHEEKS = flat(oval(-13, 8, 5, 3.5) + oval(22, 8, 4, 3.5), BLUSH);
const SMILE = line('M0 10 Q5 15 11 10', INK, 2.6);
const NOSE = flat(oval(6, 5, 3.6, 2.6));
const EYES = sprite(
  flat(oval(-5, -3, 3.6, 5.2) + oval(15, -3, 3.2, 5.2)),
  flat(oval(-6, -5, 1.4) + oval(14, -5, 1.3), WHITE),
);
const HAPPY_EYES = line('M-10 -1 Q-5 -9 0 -1 M10 -1 Q15 -9 19 -1', INK, 3.2);

const dressed = (fur: string, coat: string, ...head: Sprite[]): Friend => ({
  head: sprite(...head),
  body: sprite(
    solid(oval(-8, -7, 8, 3) + oval(10, -7, 8, 3), fur),
    solid(
      'M-17 -13 Q-18 -42 0 -42 Q18 -42 17 -13 Z',
      coat,
      flat(oval(4, -29, 2.4) + oval(4, -21, 2.4), CREAM),
    ),
  ),
  arm: limb('M0 0 L0 13', fur, 6),
});

const FRIENDS: Record<(typeof FRIEND_LOOKS)[number], Friend> = {
  rabbit: dressed(
    CREAM,
    CORAL,
    solid(
      oval(-11, -32, 7, 19) + oval(12, -31, 7, 18),
      CREAM,
      flat(oval(-11, -33, 3, 12) + oval(12, -32, 3, 11), BLUSH),
    ),
    solid(SKULL, CREAM, CHEEKS, SMILE, flat(oval(6, 5, 3.4, 2.4), CORAL)),
  ),
  owl: dressed(
    WOOD,
    VIOLET,
    solid(
      SKULL + 'M-25 -6 L-27 -29 L-6 -20 Z M6 -20 L27 -29 L25 -6 Z',
      WOOD,
      flat(oval(-6, -2, 11) + oval(16, -2, 10), CREAM),
      line(oval(-6, -2, 11) + oval(16, -2, 10), BARK, 2.6),
    ),
    flat('M0 7 L11 7 L6 17 Z', ORANGE),
  ),
  mouse: dressed(
    STEEL,
    GOLD,
    solid(
      oval(-21, -20, 14) + oval(21, -21, 13),
      STEEL,
      flat(oval(-22, -21, 8) + oval(22, -22, 7), BLUSH),
    ),
    solid(SKULL, STEEL, CHEEKS, SMILE, NOSE),
    line('M-20 5 L-35 2 M-20 10 L-34 13 M26 5 L38 2 M25 10 L37 13', INK, 2),
  ),
  bear: dressed(
    '#b9733f',
    SKY,
    solid(
      SKULL + oval(-19, -18, 8) + oval(19, -18, 8),
      '#b9733f',
      flat(oval(6, 10, 12, 9), '#ffd9ae'),
      SMILE,
      NOSE,
    ),
    solid('M-13 -21 C-13 -35 13 -35 13 -21 Z', WHITE),
  ),
  duck: dressed(
    GOLD,
    TEAL,
    solid(SKULL + 'M-8 -18 Q-12 -32 -2 -31 Q0 -24 7 -30 Q11 -24 6 -18 Z', GOLD, CHEEKS),
    solid(oval(12, 11, 13, 3.5), ORANGE),
  ),
  mole: dressed(
    '#8d80ad',
    ORANGE,
    solid(
      SKULL,
      '#8d80ad',
      flat(oval(6, 2, 20, 15), '#c4b8de'),
      SMILE,
      flat(oval(6, 5, 5.5, 4), CORAL),
    ),
    solid('M-26 -15 C-22 -36 22 -36 26 -15 Z', GOLD),
    solid(oval(9, -25, 4.5), WHITE),
  ),
};

const friendOf = ({ look }: FieldValues): Friend =>
  FRIENDS[FRIEND_LOOKS.find((name) => name === look) ?? 'rabbit'];

/** It hops and waves as the hero comes up, then nods along with its line. */
export const friend: Look = {
  states: ['idle', 'read', 'cheer'],
  draw(pen, { state, time, age, fields }) {
    const { head, body, arm } = friendOf(fields);
    const greets = state === 'cheer' || (state === 'read' && age < 1.2);
    const hop = greets && age < 0.8 ? 20 * Math.abs(wave(age, 1.25)) : 0;
    pen.move(0, -hop).squash(0.025 * wave(time, 0.8));
    pen
      .stamp(arm, 17, -33, greets ? -2.2 + 0.35 * wave(time, 4) : -0.5, 1, greets ? 1.7 : 1)
      .stamp(body);
    pen.stamp(arm, -14, -32, state === 'cheer' ? 2 : 0.5);
    pen.move(1, -60).turn(state === 'read' ? 0.06 * wave(time, 1.8) : 0.03 * wave(time, 0.4));
    pen.stamp(head).stamp(greets || blinking(time) ? HAPPY_EYES : EYES);
  },
};
