import type { Buttons } from '../game/buttons.ts';
import type { Party } from '../game/players.ts';
import { LIMITS } from '../level/limits.ts';
import { TICKS_PER_SECOND } from '../physics/time.ts';
import type { Outfit } from './outfit.ts';

export const MAX_TICKS = LIMITS.replayHours * 3600 * TICKS_PER_SECOND;

/** The buttons held in each tick, a byte for each player. */
export type Inputs = Uint8Array | Uint16Array;

export const blankInputs = ({ players }: Party, ticks: number): Inputs =>
  players === 2 ? new Uint16Array(ticks) : new Uint8Array(ticks);

/** A `.run` file as plain data. With its level, it is all it takes to play an attempt again. */
export interface Run extends Party {
  readonly rules: number;
  /** The level's hash. A run typed by hand may have none, and is then tried on any level. */
  readonly level: string | undefined;
  /** What player one's hero wore. It does not affect play. */
  readonly outfit?: Outfit;
  /** Of its ghost in a race. */
  readonly name?: string;
  readonly inputs: Inputs;
}

const MAX_NAME_LENGTH = 24;

export const shortName = (text: string): string =>
  [...text.slice(0, 2 * MAX_NAME_LENGTH)].slice(0, MAX_NAME_LENGTH).join('').trim();

/** A stretch of ticks with the same buttons. */
export interface Hold {
  readonly ticks: number;
  readonly buttons: Buttons;
}

export function* holdsOf(inputs: Inputs): Generator<Hold> {
  let from = 0;
  for (let tick = 1; tick <= inputs.length; tick++) {
    if (inputs[tick] === inputs[from]) continue;
    yield { ticks: tick - from, buttons: inputs[from] ?? 0 };
    from = tick;
  }
}

export function followedBy(run: Run, more: readonly Buttons[]): Run {
  const inputs = blankInputs(run, run.inputs.length + more.length);
  inputs.set(run.inputs);
  inputs.set(more, run.inputs.length);
  return { ...run, inputs };
}

export const idle = (ticks: number): Buttons[] => Array<Buttons>(ticks).fill(0);
