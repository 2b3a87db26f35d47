import { badgeOf, perChannel } from '../channels.ts';
import { figure } from '../figure.ts';
import type { Look, LookState } from '../look.ts';
import { ease } from '../motion.ts';
import { BARK, GOLD, INK, shade, SLATE, STEEL, WOOD } from '../palette.ts';
import { box, oval } from '../paths.ts';
import { flat, line, shaded, solid, sprite, TILE, type Sprite } from '../sprite.ts';
import { perKeyColour } from './key-colours.ts';

/** From 0, shut, to 1, open. */
function openingOf({ state, sinceChange }: LookState): number {
  return state === 'open' ? ease(sinceChange, 0.3) : 1 - ease(sinceChange, 0.15);
}

const BARS = perChannel(({ colour }) =>
  sprite(
    ...[-32, 0, 32].flatMap((x) => [
      flat(box(x - 12, -51, 24, 102)),
      flat(box(x - 6, -51, 12, 102), STEEL),
      flat(box(x + 2, -51, 4, 102), shade(STEEL)),
    ]),
    solid(box(-44, -9, 88, 18, 5) + oval(0, 0, 21), colour, flat(oval(-33, 0, 3) + oval(33, 0, 3))),
  ),
);
const SILL = solid(box(-44, -13, 88, 9, 3), SLATE);
const LINTELS = perChannel(({ colour }) =>
  solid(box(-45, 5, 90, 17, 5), colour, line('M-46 21 L46 21', SLATE, 7)),
);

/** A portcullis that folds up into its lintel. */
export const gate: Look = {
  states: ['closed', 'open'],
  isObject: true,
  draw(pen, model) {
    const { rows, channel } = model;
    // One that starts open is often a floor to be: a lintel left in mid-air would be jumped at.
    const fades = model.fields.inverted === true;
    const shut = fades ? 1 : 1 - openingOf(model);
    if (fades) pen.fade(1 - 0.75 * openingOf(model));
    pen
      .move(0, -rows * TILE)
      .save()
      .scale(1, shut);
    for (let row = 0; row < rows && shut > 0; row++) {
      pen
        .stamp(BARS(channel), 0, (row + 0.5) * TILE)
        .stamp(badgeOf(channel), 0, (row + 0.5) * TILE);
    }
    pen
      .stamp(SILL, 0, rows * TILE)
      .restore()
      .stamp(LINTELS(channel));
    if (shut === 0) pen.stamp(badgeOf(channel), 0, 15, 0, 0.85);
  },
};

const panelWith = (bands: string): Sprite =>
  solid(
    box(-44, -47, 88, 94, 5),
    WOOD,
    line('M-22 -50 L-22 50 M0 -50 L0 50 M22 -50 L22 50', BARK, 3),
    line('M-46 -31 L46 -31 M-46 31 L46 31', bands, 11),
    flat([-33, 33].flatMap((x) => [oval(x, -31, 3), oval(x, 31, 3)]).join(''), STEEL),
  );
const PANEL = panelWith(SLATE);
const colouredDoor = perKeyColour(({ colour, badge }) => ({
  panel: panelWith(colour),
  lock: sprite(
    figure((pen) => pen.stamp(sprite(line(badge, INK, 5), shaded(badge, colour)), 0, 0, 0, 2.6)),
    flat(oval(0, -3, 5.5) + 'M-2 0 L2 0 L4.5 12 L-4.5 12 Z'),
  ),
}));
const LOCK = solid(
  box(-18, -20, 36, 40, 12),
  GOLD,
  flat(oval(0, -5, 7) + 'M-3 -2 L3 -2 L6 13 L-6 13 Z'),
);

/** Swings away on its left edge, and its lock falls off. */
export const door: Look = {
  states: ['closed', 'open'],
  isObject: true,
  draw(pen, model) {
    const opening = openingOf(model);
    const { panel = PANEL, lock = LOCK } = colouredDoor(model.fields) ?? {};
    pen
      .save()
      .move(-44, 0)
      .scale(1 - 0.8 * opening, 1)
      .fade(1 - 0.45 * opening);
    for (let row = 0; row < model.rows; row++) pen.stamp(panel, 44, -(row + 0.5) * TILE);
    pen.restore();
    const height = Math.min(model.rows, 2) * TILE * 0.5;
    if (opening < 1) pen.fade(1 - opening).stamp(lock, 0, 30 * opening - height, opening);
  },
};
