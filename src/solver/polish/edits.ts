import { Button, type Buttons } from '../../game/buttons.ts';
import type { Point } from '../../level/level.ts';
import type { Hold } from '../../replay/run.ts';
import { SHORTEST_HOLD } from '../search/moves.ts';

const { Left, Right, Jump, Dash, Throw } = Button;
const STEERING = Left | Right;

/** At a run. */
const TICKS_PER_TILE = 7;
/** Ticks that each of these is worth. */
const INPUT_COSTS = { press: 12, steer: 6, other: 1 };

export const ticksIn = (holds: readonly Hold[]): number =>
  holds.reduce((sum, { ticks }) => sum + ticks, 0);

/** Plainer things to do in place of holds that took the hero from `start` to `end`, the best first. */
export function* plainer(holds: readonly Hold[], start: Point, end: Point): Generator<Hold[]> {
  const ticks = ticksIn(holds);
  const running = Math.round(Math.abs(end.x - start.x) * TICKS_PER_TILE);
  const way = running < SHORTEST_HOLD ? 0 : end.x > start.x ? Right : Left;
  const [run, wait] = [
    { buttons: way, ticks: running },
    { buttons: 0, ticks: ticks - running },
  ];
  if (Math.abs(end.y - start.y) < 0.1 && running < ticks - 1) yield way ? [run] : [];

  const [first, last] = [holds[0], holds.at(-1)];
  if (!first || !last || first === last) return;
  for (const buttons of new Set([last.buttons, first.buttons, way])) yield [{ buttons, ticks }];
  // The same jumps, without the steering to and fro.
  yield holds.map((hold) => ({ ...hold, buttons: (hold.buttons & ~STEERING) | way }));
  if (holds.length > 2 && way && wait.ticks >= SHORTEST_HOLD)
    yield* [
      [run, wait],
      [wait, run],
    ];
}

export function spliced(
  inputs: Uint8Array,
  from: number,
  to: number,
  holds: readonly Hold[],
): Uint8Array {
  const middle = holds.flatMap(({ buttons, ticks }) => Array<Buttons>(ticks).fill(buttons));
  const edited = new Uint8Array(inputs.length - (to - from) + middle.length);
  edited.set(inputs.subarray(0, from));
  edited.set(middle, from);
  edited.set(inputs.subarray(to), from + middle.length);
  return edited;
}

/** Ticks, and a charge for each change of buttons: what polishing makes less of. */
export function inputCostOf(inputs: Uint8Array): number {
  let cost = inputs.length;
  inputs.forEach((buttons, tick) => {
    const changed = buttons ^ (inputs[tick - 1] ?? 0);
    if (changed & buttons & (Jump | Dash | Throw)) cost += INPUT_COSTS.press;
    if (changed) cost += changed & STEERING ? INPUT_COSTS.steer : INPUT_COSTS.other;
  });
  return cost;
}
