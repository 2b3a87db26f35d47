import type { World } from '../../ecs/world.ts';
import { CurrentLevel } from '../../game/current-level.ts';
import type { Level } from '../../level/level.ts';
import { Attempt } from '../../replay/attempt.ts';
import { followedBy, idle, type Run } from '../../replay/run.ts';
import { PlayedRoute } from '../fairness/route.ts';
import { fromCheckpoint } from '../from-checkpoint.ts';
import { Guide } from '../guide/guide.ts';
import { nameOf } from '../report.ts';
import { disprove } from '../impossible.ts';
import { search } from '../plan/search.ts';
import { LocalSearch } from '../search/local-search.ts';
import { inputsTo, Rewinder, rootOf, type Node } from '../search/node.ts';
import { Simulator } from '../simulator.ts';
import type { Landmark } from '../solution.ts';
import { waypointsIn, waypointsLeft, type Waypoint } from '../waypoints.ts';
import { deedsNear } from './deeds.ts';
import { lastingKey } from './lasting.ts';

const STEPS_FOR_A_DEED = 15_000;
/** Ticks for things to settle after a deed. */
const SETTLING = 45;

/** A moment of play, and what was done off the route to get there. */
export interface Stage {
  readonly run: Run;
  readonly deeds: readonly string[];
}

export class Auditor {
  private readonly via: readonly Waypoint[];
  private readonly route: PlayedRoute;
  /** By lasting key, whether a return to the checkpoint leads to a win. */
  private readonly verdicts = new Map<string, boolean>();
  private readonly seen = new Set<string>();

  constructor(
    private readonly level: Level,
    win: Run,
    private readonly stepsToWin: number,
    private readonly mayGoOn: () => boolean,
  ) {
    this.route = new PlayedRoute(level, win);
    const { placements } = this.route.sim.world.resource(CurrentLevel).layout;
    const written = waypointsIn(level, 'via');
    const passed = [...this.route.checkpoints.keys()].flatMap((index) => placements[index] ?? []);
    this.via = written.length > 0 ? written : passed.map(({ x, y }) => ({ x, y }));
  }

  /** The start, and the first footing after each change that lasts. The latest comes first. */
  stagesOfRoute(): Stage[] {
    const { route } = this;
    const stages: Stage[] = [];
    route.seek(0);
    route.run.inputs.forEach((buttons, tick) => {
      if ((tick === 0 || route.trail[tick]?.safe) && this.isNew(route.sim.world))
        stages.unshift({ run: route.until(tick), deeds: [] });
      route.sim.hold(buttons);
    });
    return stages;
  }

  *stagesAfter({ run, deeds }: Stage): Generator<Stage> {
    const sim = this.resume(run);
    const context = { sim, guide: new Guide(sim), rewinder: new Rewinder(sim) };
    const root = rootOf(sim);
    for (const { subgoal, description } of deedsNear(context)) {
      context.rewinder.visit(root);
      const arrivals: Node[] = [];
      const search = new LocalSearch(context, subgoal.aim(), (node) => arrivals.push(node));
      search.startFrom(root);
      const until = sim.steps + STEPS_FOR_A_DEED;
      while (!arrivals[0] && !search.isExhausted && sim.steps < until && this.mayGoOn())
        search.advance();
      if (!arrivals[0]) continue;

      context.rewinder.visit(arrivals[0]);
      sim.hold(0, SETTLING);
      if (sim.progress.won || !this.isNew(sim.world)) continue;
      const inputs = [...inputsTo(arrivals[0]), ...idle(SETTLING)];
      yield { run: followedBy(run, inputs), deeds: [...deeds, description] };
    }
  }

  /** Why there is no way on, if none is found. On the route itself, going on is known to win. */
  judge({ run, deeds }: Stage): string | undefined {
    const back = this.resume(fromCheckpoint(run));
    const key = lastingKey(back.world);
    const via = this.waypointsFrom(back.progress.checkpoint);
    if (!this.verdicts.has(key)) this.verdicts.set(key, !this.obstacleFrom(back, via));
    if (this.verdicts.get(key) || deeds.length === 0) return undefined;

    const ahead = waypointsLeft(this.via, new PlayedRoute(this.level, run).trail);
    const missed = this.obstacleFrom(this.resume(run), ahead);
    if (!missed || !this.mayGoOn()) return undefined;
    const list = missed.map(nameOf).join('; ');
    return `Once ${deeds.join(', and ')}, no win was found by going on or by going back to the checkpoint. Not reached: ${list}.`;
  }

  private isNew(world: World): boolean {
    const key = lastingKey(world);
    return !this.seen.has(key) && Boolean(this.seen.add(key));
  }

  private resume(run: Run): Simulator {
    const sim = new Simulator(Attempt.resume(this.level, run).world);
    while (sim.hero.dead) sim.hold(0);
    return sim;
  }

  private waypointsFrom(checkpoint: number): Waypoint[] {
    const { checkpoints, trail } = this.route;
    const tick = checkpoint < 0 ? 0 : checkpoints.get(checkpoint);
    return tick === undefined ? [] : waypointsLeft(this.via, trail.slice(0, tick + 1));
  }

  /** What stands between this state and a win, or a state that is known to lead to one. */
  private obstacleFrom(sim: Simulator, via: readonly Waypoint[]): readonly Landmark[] | undefined {
    const { world } = sim;
    const disproof = disprove(world);
    if (disproof) return disproof.missed;
    const start = world.snapshot();
    const isEnough = (): boolean => this.verdicts.get(lastingKey(world)) === true;
    let missed: readonly Landmark[] | undefined;
    for (const waypoints of via.length > 0 ? [via, []] : [via]) {
      world.restore(start);
      const until = sim.steps + this.stepsToWin;
      const mayGoOn = (): boolean => sim.steps < until && this.mayGoOn();
      ({ missed } = search(sim, { via: waypoints, isEnough }, undefined, mayGoOn));
      if (!missed) break;
    }
    return missed;
  }
}
