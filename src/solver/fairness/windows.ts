// How early or late each press of a run may come. The press is moved, the run goes on blindly for
// a moment, and then a small search plays the person who has noticed: it may steer and retime what
// follows, but has no more presses than the run used, and must be back on the route soon.

import { NO_ENTITY } from '../../ecs/entity.ts';
import type { Buttons } from '../../game/buttons.ts';
import type { Point } from '../../level/level.ts';
import { cellOfFeet } from '../feet.ts';
import { Guide } from '../guide/guide.ts';
import { pressesIn } from '../presses.ts';
import { LocalSearch } from '../search/local-search.ts';
import { Rewinder, rootOf, type Node } from '../search/node.ts';
import { isSafe } from '../simulator.ts';
import { deedsIn, pressedAt, type Footprint, type PlayedRoute, type Press } from './route.ts';

/** Ticks. A window this wide is not measured further. */
export const AMPLE = 16;
/** Ticks after the press before any correction. */
const REACTION = 8;
/** Ticks. The route may be rejoined this far past the landing, and this much later than the run. */
const STRETCH = 60;
const CORRECTION_STEPS = 5000;
/** Tiles. */
const NEAR = { across: 0.6, down: 0.4 };

export interface Window extends Press, Point {
  readonly early: number;
  readonly late: number;
  /** How many ticks the press works on: `early + late + 1`, and at most `AMPLE`. */
  readonly width: number;
}

function pressesTo(node: Node): number {
  const { parent, buttons } = node;
  return parent ? pressesTo(parent) + Number(isPress(buttons, parent.buttons)) : 0;
}

const isPress = (buttons: Buttons, before: Buttons): boolean => pressesIn(buttons, before) !== 0;

export class WindowGauge {
  private readonly guide: Guide;
  private readonly rewinder: Rewinder;

  constructor(private readonly route: PlayedRoute) {
    route.seek(0);
    this.guide = new Guide(route.sim);
    this.rewinder = new Rewinder(route.sim);
  }

  /** It is measured no further than `enough`. */
  measure(press: Press, enough = AMPLE): Window {
    const reachOf = (direction: number, most: number): number => {
      let ticks = 0;
      while (ticks < most && this.survives(press, direction * (ticks + 1))) ticks++;
      return ticks;
    };
    const earliest = Math.min(enough - 1, press.tick);
    const early = reachOf(-1, earliest);
    const late = reachOf(1, enough - 1 - early);
    const { x = 0, y = 0 } = this.route.trail[press.tick] ?? {};
    return { ...press, ...cellOfFeet({ x, y }), early, late, width: early + late + 1 };
  }

  /** The tick at which the hero is next safe, after leaving the ground. */
  private landingAfter(tick: number): number {
    const { trail } = this.route;
    const landing = trail.findIndex(({ safe }, at) => safe && at > tick + REACTION);
    return landing < 0 ? trail.length - 1 : landing;
  }

  private survives({ tick }: Press, shift: number): boolean {
    const { route } = this;
    const { sim, run, trail } = route;
    const landing = this.landingAfter(tick);
    const goals = trail.slice(landing, landing + STRETCH).filter(({ safe }) => safe);
    const isBack = (): boolean =>
      sim.progress.won || (isSafe(sim.world) && this.isAtAny(goals, trail[landing]?.deeds ?? 0));

    // Coming early cuts short what went before, but the button must be let go to be pressed again.
    const from = Math.max(tick + Math.min(shift, 0) - 1, 0);
    route.seek(from);
    const before = (run.inputs[shift < 0 ? from : tick - 1] ?? 0) & ~pressedAt(run.inputs, tick);
    if (!sim.hold(before, tick + shift - from)) return false;
    const reacts = Math.min(tick + REACTION, run.inputs.length);
    if (!run.inputs.subarray(tick, reacts).every((buttons) => sim.hold(buttons))) return false;

    const noticed = rootOf(sim);
    for (const buttons of run.inputs.subarray(reacts, landing + REACTION)) {
      if (isBack()) return true;
      if (!sim.hold(buttons)) break;
    }
    const presses = route.presses.filter(
      (press) => press.tick >= reacts && press.tick < landing,
    ).length;
    return this.corrects(noticed, isBack, {
      goal: trail[landing],
      presses,
      lastTick: landing + Math.max(shift, 0) + STRETCH,
    });
  }

  private isAtAny(goals: readonly Footprint[], deeds: number): boolean {
    const {
      world,
      hero: { box, motion },
    } = this.route.sim;
    const isAt = ({ x, y, ground }: Footprint): boolean =>
      (ground !== NO_ENTITY && ground === motion.ground) ||
      (Math.abs(box.x - x) < NEAR.across && Math.abs(box.y - y) < NEAR.down);
    return goals.some(isAt) && deedsIn(world) >= deeds;
  }

  private corrects(
    start: Node,
    isBack: () => boolean,
    limits: { goal: Point | undefined; presses: number; lastTick: number },
  ): boolean {
    const { guide, rewinder } = this;
    const { sim } = this.route;
    rewinder.visit(start);
    const heuristic = guide.heuristic(
      [guide.grid.cellOf(limits.goal ?? sim.hero.box)],
      guide.situation(),
    );
    const forbids = (buttons: Buttons, node: Node): boolean =>
      sim.progress.tick > limits.lastTick ||
      (isPress(buttons, node.buttons) && pressesTo(node) >= limits.presses);

    let isSaved = false;
    const aim = { isMet: isBack, distance: () => heuristic.fromHero() };
    const leg = new LocalSearch({ sim, guide, rewinder, forbids }, aim, () => (isSaved = true));
    leg.startFrom(start);
    const until = sim.steps + CORRECTION_STEPS * (1 + limits.presses);
    while (!isSaved && !leg.isExhausted && sim.steps < until) leg.advance();
    return isSaved;
  }
}

export function windowsOf(route: PlayedRoute): Window[] {
  const gauge = new WindowGauge(route);
  return route.presses.map((press) => gauge.measure(press));
}
