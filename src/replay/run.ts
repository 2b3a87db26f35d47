import type { Assists } from '../game/assists.ts';
import type { Buttons } from '../game/buttons.ts';
import { LIMITS } from '../level/limits.ts';
import { TICKS_PER_SECOND } from '../physics/time.ts';
import type { Outfit } from './outfit.ts';

export const MAX_TICKS = LIMITS.replayHours * 3600 * TICKS_PER_SECOND;

/** A `.run` file as plain data. With its level, it is all it takes to play an attempt again. */
export interface Run {
  readonly rules: number;
  /** The level's hash. A run typed by hand may have none, and is then tried on any level. */
  readonly level: string | undefined;
  readonly assists: Assists;
  /** What the hero wore. It does not affect play. */
  readonly outfit?: Outfit;
  /** The buttons held in each tick. */
  readonly inputs: Uint8Array;
}

/** A stretch of ticks with the same buttons. */
export interface Hold {
  readonly ticks: number;
  readonly buttons: Buttons;
}

export function* holdsOf(inputs: Uint8Array): Generator<Hold> {
  let from = 0;
  for (let tick = 1; tick <= inputs.length; tick++) {
    if (inputs[tick] === inputs[from]) continue;
    yield { ticks: tick - from, buttons: inputs[from] ?? 0 };
    from = tick;
  }
}
