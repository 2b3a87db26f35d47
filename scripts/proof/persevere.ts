import type { Level } from '../../src/level/level.ts';
import { followedBy, idle } from '../../src/replay/run.ts';
import { PlayedRoute } from '../../src/solver/fairness/route.ts';
import type { Solution } from '../../src/solver/solution.ts';
import { solve, type SolveOptions } from '../../src/solver/solve.ts';
import { waypointsLeft } from '../../src/solver/waypoints.ts';

/** Tries from one place. Each waits this many ticks more, and so meets what moves at another point of its cycle. */
const TRIES = 3;
const WAIT = 25;

/** Solves, and where the search gets stuck, goes on afresh from the last checkpoint that it reached. */
export function persevere(
  level: Level,
  options: SolveOptions & { readonly steps: number },
  triesLeft = TRIES,
): Solution {
  const found = solve(level, options);
  const steps = options.steps - found.steps;
  if (found.outcome !== 'not-found' || steps <= 0) return found;

  const route = new PlayedRoute(level, found.run);
  const reached = Math.max(found.from, ...route.checkpoints.values());
  const isFurther = reached > found.from;
  if (!isFurther && triesLeft === 1) return found;
  const wait = isFurther ? 0 : WAIT;
  route.seek(reached);
  if (!route.sim.hold(0, wait)) return found;

  const after = followedBy(route.until(reached), idle(wait));
  const via = waypointsLeft(options.via ?? [], route.trail.slice(found.from, reached + 1));
  const again = { ...options, after, via, steps };
  const next = persevere(level, again, isFurther ? TRIES : triesLeft - 1);
  return { ...next, steps: found.steps + next.steps };
}
