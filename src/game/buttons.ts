import { resource } from '../ecs/resource.ts';

/** `Retry` gives up, and goes back to the last checkpoint. */
export const Button = { Left: 1, Right: 2, Up: 4, Down: 8, Jump: 16, Dash: 32, Retry: 64 } as const;

/** The buttons held during one tick, or-ed together. The simulation has no other input. */
export type Buttons = number;

export const Pad = resource('Pad', {
  held: 0 as Buttons,
  /** Held now, but not during the last tick. */
  pressed: 0 as Buttons,
});

/** -1, 0 or 1. Opposite buttons cancel. */
export const axisOf = (held: Buttons, negative: Buttons, positive: Buttons): number =>
  (held & positive ? 1 : 0) - (held & negative ? 1 : 0);
