import { Button } from '../../game/buttons.ts';
import { Progress } from '../../game/progress.ts';
import { createWorld, step } from '../../game/simulation.ts';
import type { Level } from '../../level/level.ts';
import { toTicks } from '../../physics/time.ts';

const PATIENCE = toTicks(90);

/** Jump is held for `held` ticks in every `period`. */
interface Rhythm {
  readonly period: number;
  readonly held: number;
}

const RHYTHMS: readonly Rhythm[] = [
  { period: 1, held: 0 },
  ...[12, 20, 30, 40, 45, 50, 60, 90].flatMap((period) =>
    [6, period - 4].map((held) => ({ period, held })),
  ),
];

/** A way of holding right, with or without jumping to a beat, that wins. It may die as often as it likes. */
export function mindlessWin(level: Level): Rhythm | undefined {
  const world = createWorld(level);
  const start = world.snapshot();
  const progress = world.resource(Progress);
  return RHYTHMS.find(({ period, held }) => {
    world.restore(start);
    for (let tick = 0; tick < PATIENCE && !progress.won; tick++) {
      step(world, Button.Right | (tick % period < held ? Button.Jump : 0));
    }
    return progress.won;
  });
}
