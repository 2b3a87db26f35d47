// Subgoals that are no end in themselves, but may open the way to one.

import type { ValueOf } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { optional, query } from '../../ecs/query.ts';
import { Loose } from '../../game/bodies/rigid.ts';
import { Gate } from '../../game/objects/gate.ts';
import { Trigger } from '../../game/objects/triggers.ts';
import { Pennant } from '../../game/pennant/state.ts';
import { Occupied } from '../../game/sensor.ts';
import { Hitbox, State, Thing } from '../../game/thing.ts';
import { FAR, FREE_LIFT_COST } from '../guide/field.ts';
import type { SearchContext } from '../search/local-search.ts';
import { freeBodies, haulsOf, haulSubgoal } from './hauling.ts';
import { lures } from './luring.ts';
import { dislodgeSubgoal, plantSubgoal, remotePressSubgoal } from './pennant.ts';
import { stepsUp } from './steps.ts';
import { pressSubgoal, type Option, type Subgoal } from './subgoal.ts';

/** Of the bodies that could be brought to a plate, this many are considered. */
const BODIES_PER_PLATE = 2;
/** Ticks. A plate that stays down for less than this is meant for a weight. */
const BRIEF = 20;
/** Ticks. Pressing a trigger that will not stay down, or moving a body off one, is a last resort. */
const UNLIKELY = 2500;

const Triggers = query({
  trigger: Trigger,
  thing: Thing,
  state: State,
  occupied: optional(Occupied),
});
const Gates = query({ gate: Gate, box: Hitbox });

/** What might help with a subgoal that looks out of reach, the easiest first. */
export function meansTo(context: SearchContext, subgoal: Subgoal): Subgoal[] {
  const { guide } = context;
  const situation = guide.situation();
  const walkTo = ({ cells }: Subgoal): number =>
    guide.heuristic(cells, situation).from(guide.heroCell);
  return [...presses(context, subgoal), ...stepsUp(context, subgoal), ...dislodgings(context)]
    .map(({ subgoal, cost }) => ({ subgoal, cost: cost + walkTo(subgoal) }))
    .filter(({ cost }) => cost < FAR)
    .sort((a, b) => a.cost - b.cost)
    .map((option) => option.subgoal);
}

/** Ways to press what opens a gate on the way, or to press a switch that the hero cannot get at. */
function presses(context: SearchContext, { cells }: Subgoal): Option[] {
  const {
    sim: { world },
    guide,
  } = context;
  const situation = guide.situation();
  const distanceWith = (barriers: readonly number[]): number =>
    guide.heuristic(cells, { ...situation, barriers }).from(guide.heroCell);
  const isInTheWay = (channel: string): boolean => {
    const others = situation.barriers.filter((gate) => world.read(gate, Gate)?.channel !== channel);
    return distanceWith(others) < distanceWith(situation.barriers) - FREE_LIFT_COST / 2;
  };

  return world.queryAll(Triggers).flatMap(({ entity, trigger, thing, state, occupied }) => {
    const isWeighted = (): boolean =>
      world
        .read(entity, Occupied)
        ?.by.some((one) => world.has(one, Loose) || world.has(one, Pennant)) ?? false;
    const isKeptOn =
      state.name === 'on' && (trigger.holdTicks === Infinity || (occupied && isWeighted()));
    const cell = guide.grid.cellFor(thing);
    const isTheSubgoal = cells.includes(cell);
    if (isKeptOn || !(isTheSubgoal || isInTheWay(trigger.channel))) return [];

    const byBody = freeBodies(context)
      .map((body) => ({
        body: body.entity,
        cost: haulsOf(context, body.entity, cell, true).get(body.cell) ?? Infinity,
      }))
      .filter(({ cost }) => cost < Infinity)
      .sort((a, b) => a.cost - b.cost)
      .slice(0, BODIES_PER_PLATE)
      .map(({ body, cost }) => {
        const isPressed = (): boolean =>
          trigger.holdTicks === Infinity ? world.read(entity, State)?.name === 'on' : isWeighted();
        return { subgoal: haulSubgoal(context, body, cell, isPressed), cost };
      });
    const byHero = {
      subgoal: pressSubgoal(context, entity, thing),
      cost: trigger.holdTicks < BRIEF ? UNLIKELY : 0,
    };
    const canPlant = context.sim.pennant && trigger.holdTicks < Infinity;
    const byPennant = canPlant ? [{ subgoal: plantSubgoal(context, entity, thing), cost: 0 }] : [];
    const byWeight = [...byBody, ...byPennant, ...lures(context, entity, thing)];
    return state.name === 'on' || isTheSubgoal
      ? byWeight
      : [...byWeight, byHero, ...remotePresses(context, entity, trigger)];
  });
}

function remotePresses(
  context: SearchContext,
  entity: Entity,
  { channel, holdTicks }: ValueOf<typeof Trigger>,
): Option[] {
  if (!context.sim.pennant || holdTicks === Infinity || holdTicks < BRIEF) return [];
  const gate = context.sim.world
    .queryAll(Gates)
    .find(({ gate }) => gate.channel === channel && !gate.inverted);
  return gate ? [{ subgoal: remotePressSubgoal(context, entity, gate.box), cost: 0 }] : [];
}

/** A way that is open only while a timer runs may close too soon, and need its switch pressed from afar. */
export function meansToKeepOpen(context: SearchContext): Subgoal[] {
  return context.sim.world
    .queryAll(Triggers)
    .filter(({ state }) => state.name === 'on')
    .flatMap(({ entity, trigger }) => remotePresses(context, entity, trigger))
    .map(({ subgoal }) => subgoal);
}

function dislodgings(context: SearchContext): Option[] {
  if (!context.sim.pennant) return [];
  return freeBodies(context)
    .slice(0, BODIES_PER_PLATE)
    .map(({ entity, cell }) => ({
      subgoal: dislodgeSubgoal(context, entity, cell),
      cost: UNLIKELY / 2,
    }));
}
