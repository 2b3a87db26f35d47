import type { Pen } from './pen.ts';
import type { Sprite } from './sprite.ts';

export interface ScarfArt {
  readonly collar: Sprite;
  /** From the neck outwards. */
  readonly links: readonly Sprite[];
  readonly tip: Sprite;
  /** The tip's outline, which is drawn under the links. */
  readonly tipInk: Sprite;
}

/** Draws about the top of the head, facing right. `sway` is how far the wind bends it, in radians. */
export type HatArt = (pen: Pen, sway: number, time: number) => void;

export interface PennantArt {
  /** Hung by the middle of its left edge. */
  readonly cloth: Sprite;
  /** The same cloth, spread for gliding. */
  readonly canopy: Sprite;
}

/** The art of an outfit. What is missing has the usual look. */
export interface Costume {
  readonly scarf?: ScarfArt;
  readonly hat?: HatArt;
  readonly pennant?: PennantArt;
}
