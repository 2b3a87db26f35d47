import { Button } from '../../game/buttons.ts';
import { heroOf } from '../../game/hero/hero.ts';
import { Progress } from '../../game/progress.ts';
import { createWorld, step } from '../../game/simulation.ts';
import type { Level } from '../../level/level.ts';
import { toTicks } from '../../physics/time.ts';
import { mix } from '../mix.ts';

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

/**
 * A way of holding right, with or without jumping to a beat, that wins. It may die as
 * often as it likes. With `stallTicks`, a rhythm is dropped once it has been nowhere new for that long.
 */
export function mindlessWin(level: Level, stallTicks = PATIENCE): Rhythm | undefined {
  const world = createWorld(level);
  const start = world.snapshot();
  const progress = world.resource(Progress);
  return RHYTHMS.find(({ period, held }) => {
    world.restore(start);
    const visited = new Set<number>();
    let until = stallTicks;
    for (let tick = 0; tick < Math.min(until, PATIENCE) && !progress.won; tick++) {
      step(world, Button.Right | (tick % period < held ? Button.Jump : 0));
      const { x, y } = heroOf(world).box;
      const cell = mix(mix(0, x), y);
      if (!visited.has(cell)) until = tick + stallTicks;
      visited.add(cell);
    }
    return progress.won;
  });
}
