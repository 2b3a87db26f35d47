import { context } from '../ecs/resource.ts';
import { DT } from '../physics/time.ts';

/** How the hero feels, as design goals. In tiles and seconds, unless a name ends in `Ticks`. */
const RULES_1 = {
  runSpeed: 8.6,
  secondsToRunSpeed: 0.09,
  secondsToStop: 0.07,
  /** Shares of the grip that the hero has on firm ground. */
  airGrip: 0.8,
  iceGrip: 0.16,
  iceBraking: 0.06,
  /** Speed beyond running, from a dash or a throw, fades by this much a second while held. */
  overspeedDrag: 18,

  jumpHeight: 3.42,
  highJumpHeight: 5.45,
  airJumpHeight: 2.6,
  bounceHeight: 4.3,
  secondsToApex: 0.33,
  /** Below this vertical speed a held jump has half gravity, and so hangs at its apex. */
  hangSpeed: 2.6,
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

  wallSlideSpeed: 4.5,
  wallReach: 0.18,
  wallJumpHeight: 2.7,
  /** A wall jump steers for the player this long, */
  wallKickTicks: 9,
  /** then allows only a slow drift back until it has peaked and fallen, so one wall gains nothing. */
  wallJumpLockoutTicks: 40,
  wallReturnSpeed: 3.2,

  dashSpeed: 21,
  dashTicks: 10,
  dashRestTicks: 10,
  dashCornerReach: 0.46,
  dashJumpSpeed: 13,

  climbSpeed: 6,
  swimSpeed: 5.5,
  strokeSpeed: 8,
  floatSpeed: 1.6,
  pushSpeed: 3.6,
  respawnTicks: 30,
};

export type Tuning = typeof RULES_1;

/** Released rules never change: a new feel takes a new number, and old replays keep theirs. */
export const RULES: ReadonlyMap<number, Readonly<Tuning>> = new Map([[1, RULES_1]]);
export const LATEST_RULES = 1;

export const Tuned = context<Tuning>('Tuned');

export const gravityOf = ({ jumpHeight, secondsToApex }: Tuning): number =>
  (2 * jumpHeight) / (secondsToApex * secondsToApex);

/** The upward speed that peaks at `height`. Whole ticks overshoot the formula by half a tick's pull. */
export const speedToRise = (height: number, gravity: number): number =>
  Math.sqrt(2 * gravity * height) - (gravity * DT) / 2;
