import type { World } from '../ecs/world.ts';
import { CurrentLevel } from '../game/current-level.ts';
import { heroOf } from '../game/hero/hero.ts';
import { createWorld, step } from '../game/simulation.ts';

/** A browser's clock is too coarse for one call, so each system is timed over many. */
const REPEATS = 20;
const TICKS = 120;

/** Microseconds a tick for each system, slowest first. It plays ahead in a copy of the world. */
export function timeSystems(world: World): [name: string, microseconds: number][] {
  const copy = createWorld(world.resource(CurrentLevel).level);
  const now = world.snapshot();
  const totals = new Map<string, number>();
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    copy.restore(now);
    for (let tick = 0; tick < TICKS; tick++) {
      step(copy, heroOf(world).input.held, ({ name }, run) => {
        const start = performance.now();
        run();
        const share = ((performance.now() - start) * 1000) / (REPEATS * TICKS);
        totals.set(name, (totals.get(name) ?? 0) + share);
      });
    }
  }
  return [...totals].sort(([, a], [, b]) => b - a);
}
