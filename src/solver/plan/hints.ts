// Subgoals for waypoints.

import { NO_ENTITY } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import { Button } from '../../game/buttons.ts';
import { isHeld } from '../../game/hero/moves/grip.ts';
import { isLodged } from '../../game/pennant/state.ts';
import { Hitbox, State, Thing, Things } from '../../game/thing.ts';
import { hashText } from '../../level/hash.ts';
import type { Point } from '../../level/level.ts';
import { middleOf, type Box } from '../../physics/box.ts';
import { length } from '../../physics/math.ts';
import type { Hold } from '../../replay/run.ts';
import { FAR } from '../guide/field.ts';
import type { SearchContext, SearchGoal } from '../search/local-search.ts';
import { isSafe } from '../simulator.ts';
import { isAtWaypoint, type Hint, type Waypoint } from '../waypoints.ts';
import { goTo, type Subgoal } from './subgoal.ts';

/** Ticks that a tile counts for, between a thing and where it is wanted. */
const PER_TILE = 12;
/** Tiles that the hero may stray from where it took up a hint, and the ticks that each further one costs. */
const LEASH = 3;
const PER_TILE_ASTRAY = 6;
/** Tiles from the middle of a cell. */
const NEAR = { pennant: 1.3, other: 0.8 };

/** States of a thing that is kept, so that it can come back. */
const GONE = ['gone', 'broken', 'dead'];

const Movable = query({ thing: Thing, box: Hitbox });

export const scripted = (holds: readonly Hold[]): SearchGoal => ({
  isMet: () => false,
  distance: () => 0,
  holds,
});

/** A search that stays where it starts, and tries everything there while it watches what comes of it. */
function experiment(
  { sim }: SearchContext,
  isMet: () => boolean,
  watched: () => number,
  distance: () => number = () => 0,
): SearchGoal {
  const { x, y } = sim.hero.box;
  const astray = (): number => length(sim.hero.box.x - x, sim.hero.box.y - y) - LEASH;
  return { isMet, watched, distance: () => distance() + Math.max(astray(), 0) * PER_TILE_ASTRAY };
}

function bringing(context: SearchContext, kind: string, cell: Point): SearchGoal {
  const { sim } = context;
  const gapFrom = (box: Readonly<Box>): number =>
    length(box.x - cell.x - 0.5, middleOf(box) - cell.y - 0.5);
  const gap = (): number =>
    sim.world
      .queryAll(Movable)
      .reduce(
        (least, { thing, box }) => (thing.kind === kind ? Math.min(least, gapFrom(box)) : least),
        FAR,
      );
  const isThere = (): boolean => {
    if (kind !== 'pennant') return gap() < NEAR.other;
    const { pennant } = sim;
    return pennant !== undefined && isLodged(pennant) && gapFrom(pennant.box) < NEAR.pennant;
  };
  return experiment(
    context,
    isThere,
    () => Math.floor(gap()),
    () => gap() * PER_TILE,
  );
}

function changing(context: SearchContext, wanted: string, { x, y }: Point): SearchGoal {
  const { world } = context.sim;
  const entity =
    world.queryAll(Things).find(({ thing }) => thing.x === x && thing.y === y)?.entity ?? NO_ENTITY;
  const name = (): string =>
    world.has(entity, Thing) ? (world.read(entity, State)?.name ?? '') : 'gone';
  const isMet = (): boolean => name() === wanted || (wanted === 'gone' && GONE.includes(name()));
  return experiment(context, isMet, () => hashText(name()));
}

function hintSubgoal(context: SearchContext, at: Point, hint: Hint, from: number): Subgoal {
  const aim = (): SearchGoal => {
    if ('holds' in hint) return scripted(hint.holds);
    return 'brings' in hint
      ? bringing(context, hint.brings, at)
      : changing(context, hint.state, at);
  };
  const what = { kind: 'hint', x: at.x, y: at.y };
  return { purpose: 'waypoint', isHint: true, what, cells: [from], isDone: () => false, aim };
}

export function waypointSubgoals(context: SearchContext, via: readonly Waypoint[]): Subgoal[] {
  const { sim, guide } = context;
  let last = guide.heroCell;
  return via.map((waypoint) => {
    const { x, y, footing, handsOff, hint } = waypoint;
    if (hint) return hintSubgoal(context, waypoint, hint, last);
    last = guide.grid.cellFor(waypoint);
    const isThere = (): boolean =>
      isAtWaypoint(sim.hero.box, waypoint) && (!footing || isSafe(sim.world) || isHeld(sim.hero));
    const subgoal = goTo(context, 'waypoint', { kind: 'waypoint', x, y }, isThere);
    if (!handsOff) return subgoal;
    return {
      ...subgoal,
      detour: undefined,
      aim: () => ({ ...subgoal.aim(), without: Button.Throw }),
    };
  });
}
