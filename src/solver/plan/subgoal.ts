import type { Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { Flag, GoalCondition, Secret } from '../../game/objects/flag.ts';
import { Pickup } from '../../game/objects/pickups.ts';
import { Sensor } from '../../game/sensor.ts';
import { State, Thing } from '../../game/thing.ts';
import { length } from '../../physics/math.ts';
import { FAR, isDoubtful } from '../guide/field.ts';
import type { Heuristic, Situation } from '../guide/guide.ts';
import { Pickups } from '../queries.ts';
import type { SearchContext, SearchGoal } from '../search/local-search.ts';
import type { Landmark } from '../solution.ts';

/** A condition keeps the flag furled until it is dealt with: a switch or a boss. For `means`, see means.ts. */
type Purpose = 'flag' | 'condition' | 'key' | 'power' | 'prize' | 'waypoint' | 'means';

/** Something to get done on the way to the flag. */
export interface Subgoal {
  readonly purpose: Purpose;
  /** A waypoint that says what to do, so nothing else is tried in its place. */
  readonly isHint?: boolean;
  readonly what: Landmark;
  /** Where to go for it. */
  readonly cells: readonly number[];
  isDone(): boolean;
  /** Sets out on it, from the world as it is now. */
  aim(): SearchGoal;
  /** The same subgoal by another way, if there seems to be one, given that the hero is stuck where it is. */
  detour?(start: number): Subgoal | undefined;
}

/** Tiles. How much of the way ahead of a stuck hero a detour avoids. */
const AVOIDED_RANGE = 4;
/** Tiles. */
const NEAR_SWITCH = 6;

const Flags = query({ thing: Thing, sensor: Sensor }, { with: [Flag] });
const Switches = query({ thing: Thing }, { with: [GoalCondition, Sensor] });

/** Copies just these fields, since a whole `Thing` cannot be posted from the worker. */
export const landmarkOf = ({ kind, x, y }: Landmark): Landmark => ({ kind, x, y });

/** A secret flag is gone for only when it is asked for, or is the only kind that the level has. */
export const wantsSecret = (world: World, asked = false): boolean =>
  asked || world.queryAll(Flags).every(({ entity }) => world.has(entity, Secret));

export const flagsIn = (world: World): Landmark[] =>
  world.queryAll(Flags).map(({ thing }) => landmarkOf(thing));

/** Gives the heuristic for some cells in whatever situation the world is in, remembering each. */
export function heuristicsFor(
  { guide }: SearchContext,
  avoided?: readonly number[],
): (cells: readonly number[], situation: number) => Heuristic {
  // Bodies count where they were on setting out: a field for each nudge would cost too much.
  const { steps } = guide.situation();
  const situations = new Map<number, Situation>();
  let last: { cell: number | undefined; key: number; heuristic: Heuristic } | undefined;
  return (cells, key) => {
    if (last && last.key === key && last.cell === cells[0]) return last.heuristic;
    const situation = situations.get(key) ?? { ...guide.situation(), steps, avoided };
    situations.set(key, situation);
    last = { cell: cells[0], key, heuristic: guide.heuristic(cells, situation) };
    return last.heuristic;
  };
}

/** A subgoal that is done by getting somewhere. */
export function goTo(
  context: SearchContext,
  purpose: Purpose,
  what: Landmark,
  isDone: () => boolean,
  cells = [context.guide.grid.cellFor(what)],
  avoided: readonly number[] = [],
): Subgoal {
  const { guide, sim } = context;
  const aim = (): SearchGoal => {
    const heuristicFor = heuristicsFor(context, avoided);
    return { isMet: isDone, distance: (situation) => heuristicFor(cells, situation).fromHero() };
  };
  const detour = (start: number): Subgoal | undefined => {
    const heuristic = guide.heuristic(cells, { ...guide.situation(), avoided });
    const { x, y } = sim.hero.box;
    const around = guide.grid.cellsIn({
      x,
      y: y + AVOIDED_RANGE,
      width: 2 * AVOIDED_RANGE,
      height: 2 * AVOIDED_RANGE,
    });
    const more = [
      ...avoided,
      ...around.filter((cell) => heuristic.from(cell) < heuristic.from(guide.heroCell)),
    ];
    const isOpen = !isDoubtful(
      guide.heuristic(cells, { ...guide.situation(), barriers: [], avoided: more }).from(start),
    );
    return isOpen && more.length > avoided.length
      ? goTo(context, purpose, what, isDone, cells, more)
      : undefined;
  };
  return { purpose, what: landmarkOf(what), cells, isDone, aim, detour };
}

export function flagSubgoal(
  context: SearchContext,
  isWon: () => boolean,
  secret: boolean,
): Subgoal | undefined {
  const { world } = context.sim;
  const flags = world.queryAll(Flags).filter(({ entity }) => world.has(entity, Secret) === secret);
  const cells = flags.flatMap(({ sensor }) => context.guide.grid.cellsIn(sensor.area));
  return flags[0] && goTo(context, 'flag', flags[0].thing, isWon, cells);
}

export function pickupSubgoals(context: SearchContext): Subgoal[] {
  const { world } = context.sim;
  return world.queryAll(Pickups).map(({ entity, thing, pickup }) => {
    const purpose = pickup.grants ? 'power' : pickup.key ? 'key' : 'prize';
    return goTo(context, purpose, thing, () => !world.has(entity, Pickup));
  });
}

export function switchSubgoals(context: SearchContext): Subgoal[] {
  const { sim, guide } = context;
  return sim.world.queryAll(Switches).map(({ entity, thing }) => {
    const subgoal = goTo(context, 'condition', thing, () => !sim.world.has(entity, GoalCondition));
    // An enemy may press it while the hero is down some hole, which is no place to go on from.
    const isNear = (): boolean =>
      length(sim.hero.box.x - thing.x, sim.hero.box.y - thing.y) < NEAR_SWITCH;
    const aim = (): SearchGoal => {
      const canWalk =
        guide
          .heuristic(subgoal.cells, { ...guide.situation(), barriers: [] })
          .from(guide.heroCell) < FAR;
      return { ...subgoal.aim(), isMet: () => subgoal.isDone() && (isNear() || !canWalk) };
    };
    return { ...subgoal, aim };
  });
}

/** To stand on a switch or a plate that is off. */
export const pressSubgoal = (context: SearchContext, trigger: Entity, what: Landmark): Subgoal =>
  goTo(context, 'means', what, () => context.sim.world.read(trigger, State)?.name === 'on');

/** A subgoal that may help, and the ticks that it is thought to take once the hero is there. */
export interface Option {
  readonly subgoal: Subgoal;
  readonly cost: number;
}
