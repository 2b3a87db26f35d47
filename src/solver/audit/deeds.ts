// What a player might do next that lasts, wisely or not.

import { query } from '../../ecs/query.ts';
import { CurrentLevel } from '../../game/current-level.ts';
import { hasKey, Locked } from '../../game/objects/door.ts';
import { Trigger } from '../../game/objects/triggers.ts';
import { Occupied } from '../../game/sensor.ts';
import { boxAt, State, Thing } from '../../game/thing.ts';
import { isDoubtful } from '../guide/field.ts';
import { freeBodies, haulsOf, haulSubgoal } from '../plan/hauling.ts';
import { goTo, pickupSubgoals, type Subgoal } from '../plan/subgoal.ts';
import { LockedDoors } from '../queries.ts';
import type { SearchContext } from '../search/local-search.ts';
import { cellOf } from './lasting.ts';

/** Ticks. A deed that is further off is left to a later moment of the route. */
const NEAR = 1000;
const LONGEST_HAUL = 1500;

const Triggers = query({ thing: Thing, trigger: Trigger });

export interface Deed {
  readonly subgoal: Subgoal;
  /** Such as "the crate from 3,4 is on the plate at 9,7". */
  readonly description: string;
}

function pressings(context: SearchContext): Deed[] {
  const { world } = context.sim;
  return world.queryAll(Triggers).flatMap(({ entity, thing, trigger }) => {
    if (trigger.holdTicks === Infinity) {
      const name = (): string | undefined => world.read(entity, State)?.name;
      const before = name();
      if (before === 'on' && !thing.fields.toggles) return [];
      const subgoal = goTo(context, 'means', thing, () => name() !== before);
      return [{ subgoal, description: `the switch at ${cellOf(thing)} is pressed` }];
    }
    if (thing.kind !== 'plate') return [];
    const cell = context.guide.grid.cellFor(thing);
    return freeBodies(context).flatMap((body) => {
      const cost = haulsOf(context, body.entity, cell, true).get(body.cell) ?? Infinity;
      if (cost > LONGEST_HAUL) return [];
      const isOn = (): boolean => world.read(entity, Occupied)?.by.includes(body.entity) ?? false;
      const home = world.require(body.entity, Thing);
      const description = `the ${home.kind} from ${cellOf(home)} is on the plate at ${cellOf(thing)}`;
      return [{ subgoal: haulSubgoal(context, body.entity, cell, isOn), description }];
    });
  });
}

function unlockings(context: SearchContext): Deed[] {
  const { world, hero } = context.sim;
  return world
    .queryAll(LockedDoors)
    .filter(({ entity }) => hasKey(world, hero.entity, entity))
    .map(({ entity, thing }) => {
      const cells = context.guide.grid.cellsIn(boxAt(thing));
      const subgoal = goTo(context, 'means', thing, () => !world.has(entity, Locked), cells);
      return { subgoal, description: `the door at ${cellOf(thing)} is opened` };
    });
}

function checkpoints(context: SearchContext): Deed[] {
  const { world, progress } = context.sim;
  return world.resource(CurrentLevel).layout.placements.flatMap((place, index) => {
    if (place.kind !== 'checkpoint' || index === progress.checkpoint) return [];
    const subgoal = goTo(context, 'means', place, () => progress.checkpoint === index);
    return [{ subgoal, description: `the checkpoint at ${cellOf(place)} is reached` }];
  });
}

export function deedsNear(context: SearchContext): Deed[] {
  const { guide } = context;
  const situation = guide.situation();
  const keys = pickupSubgoals(context)
    .filter(({ purpose }) => purpose === 'key')
    .map((subgoal) => ({ subgoal, description: `the key at ${cellOf(subgoal.what)} is taken` }));
  return [...pressings(context), ...unlockings(context), ...keys, ...checkpoints(context)].filter(
    ({ subgoal }) => {
      const distance = guide.heuristic(subgoal.cells, situation).from(guide.heroCell);
      return distance < NEAR && !isDoubtful(distance);
    },
  );
}
