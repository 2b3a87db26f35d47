import type { World } from '../../ecs/world.ts';
import type { Buttons } from '../../game/buttons.ts';
import { heroOf } from '../../game/hero/hero.ts';
import type { Level, Point } from '../../level/level.ts';
import { followedBy, idle, type Run } from '../../replay/run.ts';
import type { Objectives } from '../plan/planner.ts';
import { pressesIn } from '../presses.ts';
import { SHORTEST_HOLD } from '../search/moves.ts';
import { isSafe } from '../simulator.ts';
import { solve, type SolveOptions } from '../solve.ts';
import { isAtWaypoint, waypointsLeft, type Waypoint } from '../waypoints.ts';
import { PlayedRoute } from './route.ts';
import { WindowGauge, type Window } from './windows.ts';

/** Ticks before a tight press at which another way may branch off. Each is a try. */
const RUN_UPS = [40, 100, 100, 220];
/** Ticks of standing still before a tight press, which may be tight only because the run is hasty. */
const REST = 20;
/** Tiles round a tight press in which the next try may not make one. */
const SHUNNED = 0.8;
/** Tiles. Another way is judged until it is this far beyond the tight press, or for this many ticks. */
const BEYOND = 8;
const LONGEST_DETOUR = 600;
/** Ticks of route after that, which its last presses are measured against. */
const RUN_OUT = 60;
/** Steps, for each search. */
const PATIENCE = 60_000;
const POLISHING_STEPS = 20_000;

interface Detour {
  readonly way: PlayedRoute;
  /** The tick up to which its presses have been measured, and the tightest of them. */
  readonly judgedTo: number;
  readonly width: number;
  /** Where that press is, if it is still too tight. */
  readonly tightAt: Point | undefined;
}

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

/** The run up to its last footing before a press, and a rest there, if the hero is still safe after it. */
function restingBefore(route: PlayedRoute, tick: number): Run | undefined {
  const footing = route.trail.map(({ safe }) => safe).lastIndexOf(true, tick);
  let landing = footing;
  while (landing > footing - REST && route.trail[landing - 1]?.safe) landing--;
  if (landing < 0) return undefined;
  route.seek(landing);
  if (!route.sim.hold(0, REST) || !isSafe(route.sim.world)) return undefined;
  return followedBy(route.until(landing), idle(REST));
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
    const window = gauge.measure(press, wanted);
    if (window.width < wanted) yield window;
  }
}

/** The waypoints from one tick of a route to the first that it stands at after another. */
function stretchOf(
  { trail }: PlayedRoute,
  via: readonly Waypoint[],
  from: number,
  to: number,
): Pick<Objectives, 'via' | 'isEnough'> {
  const ahead = waypointsLeft(via, trail.slice(0, from));
  const later = waypointsLeft(via, trail.slice(0, to));
  const footings = trail.slice(to).filter(({ safe }) => safe);
  const last = later.find((cell) => !cell.hint && footings.some((at) => isAtWaypoint(at, cell)));
  if (!last) return { via: ahead };
  return {
    via: [...ahead.slice(0, ahead.indexOf(last)), { ...last, footing: true }],
    isEnough: (world) => isAtWaypoint(heroOf(world).box, last) && isSafe(world),
  };
}

/** Looks for a gentler way round each tight press of a winning run, so that what stays tight is the level. */
export function ease(level: Level, run: Run, { wanted, steps, ...objectives }: EaseOptions): Run {
  const { via = [] } = objectives;
  let left = steps;

  function goOn(after: Run, options: SolveOptions): PlayedRoute | undefined {
    const limits = {
      steps: Math.min(left, steps / 4),
      patience: PATIENCE,
      polish: POLISHING_STEPS,
    };
    const found = solve(level, { ...objectives, ...limits, ...options, after });
    left -= found.steps;
    return found.outcome === 'won' ? new PlayedRoute(level, found.run) : undefined;
  }

  /** Gentler ways past one press, the best first. Each stops soon after it, since the rest is slow to find. */
  function detoursRound(route: PlayedRoute, { tick, width }: Window): Detour[] {
    const { trail } = route;
    const spots: Point[] = trail.slice(tick, tick + 1);
    const onward = trail.findIndex(
      (at, index) => index > tick && at.safe && isApart(at, spots[0], BEYOND),
    );
    const detours: Detour[] = [];

    /** Goes on from `start`, which leaves the route at `from`. Keeps the way that it finds. */
    function tryWay(start: Run, from: number, shunned: readonly Point[]): Detour | undefined {
      const stretch = stretchOf(route, via, from, onward < 0 ? trail.length : onward + RUN_OUT);
      const way = goOn(start, { ...stretch, forbids: shunning(shunned) });
      if (!way) return undefined;

      const rejoins = way.trail.findIndex(
        (at, index) => index > from && !isApart(at, trail[onward], 2),
      );
      const judgedTo = Math.max(rejoins < 0 ? tick + LONGEST_DETOUR : rejoins, tick);
      const [worst] = [...tightWindows(way, wanted, from, judgedTo)].sort(
        (a, b) => a.width - b.width,
      );
      const tightAt = worst && way.trail[worst.tick];
      const detour = { way, judgedTo, width: worst?.width ?? wanted, tightAt };
      detours.push(detour);
      return detour;
    }

    const rested = restingBefore(route, tick);
    const afterRest = rested && tryWay(rested, rested.inputs.length - REST, []);
    if (!afterRest || (afterRest.tightAt && left > 0)) {
      for (const runUp of RUN_UPS) {
        const from = branchPoint(route, tick - runUp);
        const tightAt = tryWay(route.until(from), from, spots)?.tightAt;
        if (!tightAt || left <= 0) break;
        spots.push(tightAt);
      }
    }
    return detours.filter((detour) => detour.width > width).sort((a, b) => b.width - a.width);
  }

  let route = new PlayedRoute(level, run);
  let [tight] = tightWindows(route, wanted, 0);
  while (tight && left > 0) {
    let { tick } = tight;
    for (const { way, judgedTo } of detoursRound(route, tight)) {
      const whole = goOn(way.run, { via: waypointsLeft(via, way.trail) });
      if (!whole) continue;
      [route, tick] = [whole, Math.min(judgedTo, way.run.inputs.length)];
      break;
    }
    [tight] = tightWindows(route, wanted, tick + 1);
  }
  return route.run;
}

const isApart = (a: Point, b: Point | undefined, tiles: number): boolean =>
  !b || Math.abs(a.x - b.x) + Math.abs(a.y - b.y) > tiles;
