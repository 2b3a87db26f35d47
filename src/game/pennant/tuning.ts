import { tuning } from '../versioned.ts';

/** In tiles and seconds, unless a name ends in `Ticks`. */
export const PennantTuning = tuning('pennant', {
  range: 7,
  throwSpeed: 27,
  /** It slows to this by the end of its range, so that the turn can be seen. */
  turnSpeed: 12,
  dropSpeed: 22,
  /** A drop that finds no ground within this comes back. */
  dropRange: 14,
  /** On the way back it gathers speed at this rate, from `turnSpeed`. */
  returnAcceleration: 110,
  /** From far away it also covers this share of the distance in each tick. */
  returnShare: 0.09,
  catchRadius: 1,
  /** It touches whatever is this far above or below its path. */
  reach: 0.4,
  /** A press waits this long for the pennant to come to hand. */
  bufferTicks: 14,
  /** The other hero catches it from this far above or below its path, once it has flown this far. */
  passReach: 0.8,
  shortestPass: 1,

  poleLength: 1.3,
  /** A hero whose feet are this far below the pole, and rising no faster than `mountSpeed`, is lifted on to it. */
  mountDepth: 0.7,
  mountSpeed: 5,
  /** Added to the height of a jump from it. */
  springHeight: 1.3,
  /** Radians. It falls out of a body that has turned this far. */
  maxTwist: 0.5,

  /** A throw in the air holds the hero up this long, once between two footings. */
  hangTicks: 13,
  /** Unless it is still rising faster than this. */
  hangRiseSpeed: 7,

  glideFallSpeed: 2.4,
  glideBraking: 150,
  /** A sail multiplies an updraft's speed by this. */
  sailLift: 1.5,
  /** A jump that has been held all along opens the sail this far below where it began. */
  sailDepth: 0.3,

  stunTicks: 180,
  /** Below the speed at which a boulder flattens the hero. */
  knockSpeed: 4.8,
  knockTicks: 24,
});
