import type { World } from '../../ecs/world.ts';
import { Bearer } from '../../game/pennant/state.ts';
import { FAR, FREE_LIFT_COST, isDoubtful } from '../guide/field.ts';
import { POWERS, type Situation } from '../guide/guide.ts';
import { LockedDoors, Pickups } from '../queries.ts';
import type { SearchContext } from '../search/local-search.ts';
import type { Waypoint } from '../waypoints.ts';
import { bossSubgoals } from './fight.ts';
import { givingUp } from './giving-up.ts';
import { waypointSubgoals } from './hints.ts';
import { driveSubgoals } from './machines.ts';
import { meansTo, meansToKeepOpen } from './means.ts';
import { pennantSubgoals } from './pennant.ts';
import {
  flagSubgoal,
  pickupSubgoals,
  switchSubgoals,
  wantsSecret,
  type Subgoal,
} from './subgoal.ts';
import { lengthOf, tourOf } from './tour.ts';

/** How far down the tour to look for something that can be done now. */
const LOOK_AHEAD = 40;
const MAX_CHOICES = 6;

export interface Objectives {
  /** Collect every coin and gem. */
  readonly all?: boolean;
  /** Win at a secret flag. */
  readonly secret?: boolean;
  /** Go back to the checkpoint, where nothing else seems to lead on. */
  readonly mayGiveUp?: boolean;
  /** Ends the search short of the flag. It is asked whenever a subgoal is done. */
  readonly isEnough?: (world: World) => boolean;
  /** Steps. The search ends if it goes this long without getting a subgoal further. */
  readonly patience?: number;
  /** Cells to pass through, in order. */
  readonly via?: readonly Waypoint[];
}

/** Decides what to try next. It is often wrong, so it always offers other choices too. */
export class Planner {
  /** In the order that looks shortest, with every gate open and every power-up in hand. */
  private readonly tour: readonly Subgoal[];
  /** Switches, keys and power-ups that the tour seems not to need. */
  private readonly spares: readonly Subgoal[];
  private readonly ideal: Situation;
  private readonly mayGiveUp: boolean;

  constructor(
    private readonly context: SearchContext,
    { all = false, via = [], secret, mayGiveUp = false }: Objectives,
  ) {
    this.mayGiveUp = mayGiveUp;
    const { guide, sim } = context;
    const { world } = sim;
    const now = guide.situation();
    const granted = world.queryAll(Pickups).map(({ pickup }) => pickup.grants?.().type);
    const pennants = pennantSubgoals(context);
    if (pennants.length > 0) granted.push(Bearer);
    const powers = POWERS.filter((power) => now.powers.includes(power) || granted.includes(power));
    this.ideal = { ...now, powers, barriers: [] };

    const pickups = [...pickupSubgoals(context), ...pennants];
    const [prizes = [], keys = [], powerUps = []] = ['prize', 'key', 'power'].map((wanted) =>
      pickups.filter(({ purpose }) => purpose === wanted),
    );
    const duties = [...switchSubgoals(context), ...bossSubgoals(context), ...(all ? prizes : [])];
    const isSecret = wantsSecret(world, secret);
    const flag = flagSubgoal(
      context,
      () =>
        sim.progress.won &&
        sim.progress.secret === isSecret &&
        duties.every((duty) => duty.isDone()),
      isSecret,
    );
    const fixed = [...waypointSubgoals(context, via), ...(flag ? [flag] : [])];

    const bare = tourOf(guide, fixed, duties, this.ideal);
    const suffersFrom = (lack: Partial<Situation>): boolean =>
      all ||
      lengthOf(guide, bare, { ...this.ideal, ...lack }) >
        lengthOf(guide, bare, this.ideal) + FREE_LIFT_COST / 2;
    const doors = world.queryAll(LockedDoors).map(({ entity }) => entity);
    const needed = [
      ...(keys.length > 0 && suffersFrom({ barriers: doors }) ? keys : []),
      // The grid does not show all that a pennant is good for, so one is always fetched.
      ...(powerUps.length > 0 && suffersFrom({ powers: now.powers }) ? powerUps : pennants),
    ];
    this.tour = needed.length > 0 ? tourOf(guide, fixed, [...duties, ...needed], this.ideal) : bare;
    this.spares = [...driveSubgoals(context), ...keys, ...powerUps].filter(
      (subgoal) => !needed.includes(subgoal),
    );
  }

  /** What is left of the tour, in the world as it is now. `passed` counts the waypoints behind. */
  pending(passed: number): Subgoal[] {
    let waypoints = 0;
    return this.tour.filter((subgoal) =>
      subgoal.purpose === 'waypoint' ? waypoints++ >= passed : !subgoal.isDone(),
    );
  }

  /** Subgoals to try next, the likeliest first. */
  choices(passed: number): Subgoal[] {
    const { guide } = this.context;
    const pending = this.pending(passed);
    const waypoint = pending.find(({ purpose }) => purpose === 'waypoint');
    const isOptional = ({ purpose }: Subgoal): boolean => purpose === 'key' || purpose === 'power';
    const mayFinish = pending.every((subgoal) => subgoal.purpose === 'flag' || isOptional(subgoal));
    const open = pending.filter((subgoal) =>
      subgoal.purpose === 'flag'
        ? mayFinish
        : subgoal.purpose !== 'waypoint' || subgoal === waypoint,
    );
    const [first, ...later] = open;
    if (!first) return [];

    const now = guide.situation();
    const distanceTo = ({ cells }: Subgoal, situation = now): number =>
      guide.heuristic(cells, situation).from(guide.heroCell);
    const isClear = (subgoal: Subgoal): boolean => !isDoubtful(distanceTo(subgoal));
    const spares = this.spares.filter((spare) => !spare.isDone());
    const others = [...later.filter(({ purpose }) => purpose !== 'prize'), ...spares];
    if (first.isHint) return [first];
    if (isClear(first))
      return [first, ...meansToKeepOpen(this.context), ...others].slice(0, MAX_CHOICES);

    const means = meansTo(this.context, first);
    const [easy, hard] = [means.filter(isClear), means.filter((subgoal) => !isClear(subgoal))];
    // If a gate or a power-up is all that it waits for, or only a body could get there, do something else first.
    const canWait =
      distanceTo(first) >= FAR ||
      !isDoubtful(distanceTo(first, { ...this.ideal, steps: now.steps }));
    const meanwhile = canWait
      ? [...later.slice(0, LOOK_AHEAD), ...spares].find(isClear)
      : undefined;
    const ranked = [
      ...easy.slice(0, 2),
      meanwhile ?? [],
      ...hard.slice(0, 1),
      first,
      ...easy.slice(2),
      ...others,
    ];
    const lastResort = this.mayGiveUp ? givingUp(this.context, first) : [];
    return [...[...new Set(ranked.flat())].slice(0, MAX_CHOICES), ...lastResort];
  }
}
