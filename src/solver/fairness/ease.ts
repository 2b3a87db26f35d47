import type { World } from '../../ecs/world.ts';
import type { Buttons } from '../../game/buttons.ts';
import { heroOf } from '../../game/hero/hero.ts';
import type { Level, Point } from '../../level/level.ts';
import type { Run } from '../../replay/run.ts';
import type { Objectives } from '../plan/planner.ts';
import { pressesIn } from '../presses.ts';
import { SHORTEST_HOLD } from '../search/moves.ts';
import { solve } from '../solve.ts';
import { waypointsLeft } from '../waypoints.ts';
import { PlayedRoute } from './route.ts';
import { WindowGauge, type Window } from './windows.ts';

/** Ticks before a tight press at which another way may branch off. Each is a try. */
const RUN_UPS = [40, 100, 100, 220];
/** Tiles round a tight press in which the next try may not make one. */
const SHUNNED = 0.8;
/** Tiles. Another way is judged until it is this far beyond the tight press, or for this many ticks. */
const BEYOND = 8;
const LONGEST_DETOUR = 600;

interface EaseOptions extends Objectives {
  /** Ticks. Windows narrower than this are worth avoiding. */
  readonly wanted: number;
  /** For all the searches together. */
  readonly steps: number;
}

/** The last tick, at or before this one, at which the hero is safe and the buttons may change. */
function branchPoint({ trail, run: { inputs } }: PlayedRoute, latest: number): number {
  const isHeld = (tick: number): boolean =>
    inputs.subarray(tick - SHORTEST_HOLD, tick).every((held) => held === inputs[tick - 1]);
  let tick = latest;
  while (tick >= SHORTEST_HOLD && !(trail[tick]?.safe && isHeld(tick))) tick--;
  return tick >= SHORTEST_HOLD ? tick : 0;
}

function shunning(spots: readonly Point[]): (world: World, buttons: Buttons) => boolean {
  return (world, buttons) => {
    if (!pressesIn(buttons, heroOf(world).input.held)) return false;
    const { box } = heroOf(world);
    return spots.some(({ x, y }) => Math.abs(box.x - x) < SHUNNED && Math.abs(box.y - y) < SHUNNED);
  };
}

/** The windows narrower than `wanted` between two ticks. Each is measured only when it is asked for. */
function* tightWindows(
  route: PlayedRoute,
  wanted: number,
  from: number,
  to = Infinity,
): Generator<Window> {
  const gauge = new WindowGauge(route);
  for (const press of route.presses.filter(({ tick }) => tick >= from && tick <= to)) {
    const window = gauge.measure(press);
    if (window.width < wanted) yield window;
  }
}

/** Looks for a gentler way round each tight press of a winning run, so that what stays tight is the level. */
export function ease(
  level: Level,
  run: Run,
  { wanted, steps, all, secret, via = [] }: EaseOptions,
): Run {
  let route = new PlayedRoute(level, run);
  let left = steps;
  let [tight] = tightWindows(route, wanted, 0);

  while (tight && left > 0) {
    const original = route;
    const { tick } = tight;
    const spots = original.trail.slice(tick, tick + 1);
    const onward = original.trail.find(
      (at, index) => index > tick && at.safe && isApart(at, spots[0], BEYOND),
    );
    let best = { width: tight.width, judgedTo: tick };

    for (const runUp of RUN_UPS) {
      const from = branchPoint(original, tick - runUp);
      const ahead = waypointsLeft(via, original.trail.slice(0, from));
      const options = {
        all,
        secret,
        via: ahead,
        after: original.until(from),
        forbids: shunning(spots),
        steps: Math.min(left, steps / 4),
        polish: 40_000,
      };
      const other = solve(level, options);
      left -= other.steps;
      if (other.outcome !== 'won') break;

      const candidate = new PlayedRoute(level, other.run);
      const rejoins = candidate.trail.findIndex(
        (at, index) => index > from && !isApart(at, onward, 2),
      );
      const judgedTo = Math.max(rejoins < 0 ? tick + LONGEST_DETOUR : rejoins, tick);
      const [worst] = [...tightWindows(candidate, wanted, from, judgedTo)].sort(
        (a, b) => a.width - b.width,
      );
      const width = worst?.width ?? wanted;
      if (width > best.width) [route, best] = [candidate, { width, judgedTo }];
      if (!worst || left <= 0) break;
      spots.push(...candidate.trail.slice(worst.tick, worst.tick + 1));
    }
    [tight] = tightWindows(route, wanted, best.judgedTo + 1);
  }
  return route.run;
}

const isApart = (a: Point, b: Point | undefined, tiles: number): boolean =>
  !b || Math.abs(a.x - b.x) + Math.abs(a.y - b.y) > tiles;
