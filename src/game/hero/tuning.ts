import { DT } from '../../physics/time.ts';
import { tuning } from '../versioned.ts';

/** How the hero feels, as design goals. In tiles and seconds, unless a name ends in `Ticks`. */
export const HeroTuning = tuning('hero', {
  runSpeed: 8.6,
  secondsToRunSpeed: 0.09,
  secondsToStop: 0.07,
  /** Shares of the grip that the hero has on firm ground. */
  airGrip: 0.8,
  iceGrip: 0.16,
  iceBraking: 0.06,
  /** Speed beyond running, from a dash or a throw, fades by this much a second while held. */
  overspeedDrag: 18,
  groundOverspeedScale: 3,
  /** Turning round from slower than this is no skid. */
  skidSpeed: 3,

  jumpHeight: 3.42,
  highJumpHeight: 5.45,
  airJumpHeight: 2.6,
  bounceHeight: 4.3,
  secondsToApex: 0.33,
  /** Below this vertical speed a held jump has half gravity, and so hangs at its apex. */
  hangSpeed: 2.6,
  hangGravityScale: 0.5,
  /** Falling is a little quicker than rising. */
  fallGravityScale: 1.1,
  maxFallSpeed: 20,
  /** Letting go of jump caps the rise at this speed, though never in the first ticks. */
  releaseSpeed: 6,
  minJumpTicks: 3,
  minBounceTicks: 5,

  coyoteTicks: 6,
  bufferTicks: 6,
  cornerReach: 0.31,
  /** Falling this near the ground, a press waits for the landing instead of being spent. */
  almostLanded: 0.9,
  /** Stepping off a lip or a ladder, slower than this, is not a landing. */
  softestLanding: 4,
  /** Hitting a ceiling faster than this is a bonk, unless the hero was touching one this recently. */
  bonkSpeed: 8,
  bonkRestTicks: 2,

  wallSlideSpeed: 4.5,
  wallReach: 0.18,
  /** Run over rise. A surface that leans more than this is a slope. */
  maxWallLean: 0.4,
  wallJumpHeight: 2.7,
  /** A wall jump steers for the player this long, */
  wallKickTicks: 9,
  /** then allows only a slow drift back until it has peaked and fallen, so one wall gains nothing. */
  wallJumpLockoutTicks: 40,
  wallReturnSpeed: 3.2,

  pushSpeed: 3.6,
  ticksPerScrape: 18,
});

export type Feel = typeof HeroTuning.fallback;

export const gravityOf = ({ jumpHeight, secondsToApex }: Feel): number =>
  (2 * jumpHeight) / (secondsToApex * secondsToApex);

/** The upward speed that peaks at `height`. Whole ticks overshoot the formula by half a tick's pull. */
export const speedToRise = (height: number, gravity: number): number =>
  Math.sqrt(2 * gravity * height) - (gravity * DT) / 2;
