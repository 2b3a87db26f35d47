import type { World } from '../../../ecs/world.ts';
import type { Space } from '../../../physics/space.ts';
import type { HeroRow } from '../hero.ts';
import type { Feel } from '../tuning.ts';

/** All that the steps of one hero's tick share. */
export interface HeroContext extends HeroRow {
  readonly world: World;
  readonly space: Space;
  readonly tuning: Feel;
  /** The direction held: -1, 0 or 1. */
  readonly steerX: number;
  readonly steerY: number;
  /** The state that the hero is in. */
  move: Move;
}

/**
 * A state of the hero's. In each tick the hero takes the first one in `MOVES` that it can stay in
 * or enter. A jump, a bounce or a spring ends any state at once, without its `exit`.
 */
export interface Move {
  readonly name: string;
  /** Runs in every tick, whatever the state, before the next is chosen. */
  countDown?(context: HeroContext): void;
  canEnter(context: HeroContext): boolean;
  /** Without this, the state lasts for as long as it could be entered. */
  canStay?(context: HeroContext): boolean;
  enter?(context: HeroContext): void;
  /** Sets the hero's velocity for this tick. */
  update(context: HeroContext): void;
  exit?(context: HeroContext): void;
  /** Called just before the hero jumps out of this state. */
  onJump?(context: HeroContext): void;
  passesLedges?(context: HeroContext): boolean;
  /** It counts as ground to jump from, and gives back what is spent in the air. */
  readonly supports?: boolean;
  /** A press of jump is left waiting, for the state itself to use. */
  readonly keepsJump?: boolean;
  /** It sets the velocity outright: the hero faces along it, and any jump may replace it. */
  readonly isForced?: boolean;
  /** A side wind carries it at the wind's full speed. */
  readonly catchesWind?: boolean;
  /** What the view draws. Without it, the pose follows from how the hero is moving. */
  readonly pose?: string;
}
