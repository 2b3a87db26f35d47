// What the pennant adds to a plan: fetching it, planting it, and throwing it at what is out of reach.

import { NO_ENTITY, type Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import { Rigid } from '../../game/bodies/rigid.ts';
import { Pennant } from '../../game/pennant/state.ts';
import { PennantTuning } from '../../game/pennant/tuning.ts';
import { Occupied } from '../../game/sensor.ts';
import { Hitbox, State, Thing } from '../../game/thing.ts';
import { middleOf, type Box } from '../../physics/box.ts';
import { length } from '../../physics/math.ts';
import { Mark, type NavGrid } from '../guide/nav-grid.ts';
import type { SearchContext, SearchGoal } from '../search/local-search.ts';
import type { Landmark } from '../solution.ts';
import { goTo, type Subgoal } from './subgoal.ts';

const Waiting = query({ thing: Thing, state: State }, { with: [Pennant] });

export function pennantSubgoals(context: SearchContext): Subgoal[] {
  const { sim } = context;
  return sim.world
    .queryAll(Waiting)
    .filter(({ state }) => state.name === 'waiting')
    .map(({ thing }) => goTo(context, 'power', thing, () => sim.pennant !== undefined));
}

/** To leave the pennant standing on a plate. */
export function plantSubgoal(context: SearchContext, plate: Entity, what: Landmark): Subgoal {
  const { sim, guide } = context;
  const isHeld = (): boolean =>
    sim.world.read(plate, Occupied)?.by.includes(sim.pennant?.entity ?? NO_ENTITY) ?? false;
  const cell = guide.grid.cellFor(what);
  return goTo(
    context,
    'means',
    what,
    isHeld,
    lineFrom(guide.grid, cell, -guide.grid.width, sim.world.resource(PennantTuning).dropRange),
  );
}

/** Open cells in a line, starting with `from`. */
function lineFrom(grid: NavGrid, from: number, step: number, count: number): number[] {
  const cells = [];
  for (let cell = from; cells.length < count && !grid.has(cell, Mark.Solid); cell += step)
    cells.push(cell);
  return cells;
}

/** To knock or pull a body out of its place, after which it may be possible to push it somewhere. */
export function dislodgeSubgoal(context: SearchContext, body: Entity, cell: number): Subgoal {
  const { sim, guide } = context;
  const { grid } = guide;
  const { range } = sim.world.resource(PennantTuning);
  const { x } = sim.world.require(body, Hitbox);
  const hasMoved = (): boolean => {
    const rigid = sim.world.read(body, Rigid);
    return rigid !== undefined && rigid.still > 0 && Math.abs(rigid.x - x) > 1;
  };
  const cells = [-1, 1].flatMap((side) => lineFrom(grid, cell + side, side, range).slice(2));
  const what = { kind: sim.world.require(body, Thing).kind, ...grid.pointOf(cell) };
  return goTo(context, 'means', what, hasMoved, cells);
}

/** Ticks. Lodging the pennant in the right place is worth more than any walk. */
const NOT_LODGED = 2000;
/** Tiles from a gate, within which the hero is ready to go through. */
const AT_GATE = 2;

/** To lodge the pennant behind a timed switch, go to its gate, and call the pennant back through the switch. */
export function remotePressSubgoal(
  context: SearchContext,
  trigger: Entity,
  gate: Readonly<Box>,
): Subgoal {
  const { sim, guide } = context;
  const thing = sim.world.require(trigger, Thing);
  const [atSwitch, atGate] = [[guide.grid.cellFor(thing)], guide.grid.cellsIn(gate)];
  const isBehindSwitch = (): boolean => {
    const { pennant } = sim;
    if (pennant?.state.name !== 'stuck' && pennant?.state.name !== 'planted') return false;
    const share = (thing.x + 0.5 - pennant.box.x) / (gate.x - pennant.box.x);
    const y = middleOf(pennant.box) + share * (gate.y - 0.5 - middleOf(pennant.box));
    return share > -0.05 && share < 1 && Math.abs(y - (thing.y + 0.5)) < 0.8;
  };
  const isAtGate = (): boolean =>
    length(sim.hero.box.x - gate.x, sim.hero.box.y - gate.y) < AT_GATE;
  const isDone = (): boolean => isAtGate() && sim.world.read(trigger, State)?.name === 'on';
  const aim = (): SearchGoal => {
    const situation = { ...guide.situation(), barriers: [] };
    const [toSwitch, toGate] = [
      guide.heuristic(atSwitch, situation),
      guide.heuristic(atGate, situation),
    ];
    const isSetUp = (): boolean =>
      isBehindSwitch() || (isAtGate() && sim.pennant?.state.name === 'returning');
    return {
      isMet: isDone,
      distance: () => (isSetUp() ? toGate.fromHero() : NOT_LODGED + toSwitch.fromHero()),
    };
  };
  return {
    purpose: 'means',
    what: { kind: 'pennant', x: thing.x, y: thing.y },
    cells: atSwitch,
    isDone,
    aim,
  };
}
