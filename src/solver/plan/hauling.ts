import type { Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import { Bodies, Loose, Rigid } from '../../game/bodies/rigid.ts';
import { Trigger } from '../../game/objects/triggers.ts';
import { Occupied } from '../../game/sensor.ts';
import { Hitbox, Thing } from '../../game/thing.ts';
import { middleOf, overlaps } from '../../physics/box.ts';
import { ACROSS } from '../guide/field.ts';
import { Mark, type NavGrid } from '../guide/nav-grid.ts';
import { LooseBodies } from '../queries.ts';
import { Heap } from '../search/heap.ts';
import type { SearchContext, SearchGoal } from '../search/local-search.ts';
import { heuristicsFor, type Subgoal } from './subgoal.ts';

/** Ticks to push a body across a tile, and then some: moving it must beat standing near it. */
const PUSH = 30;
const FALL = 4;
/** For each tile that a spring, a seesaw or a lift would have to raise it. */
const HOIST = 150;
const FLIGHT = 60;
/** What each tile a second of the hero's fall is worth, on the way down to a seesaw. */
const STAMP = 2;
const LONGEST_HAUL = 3000;
/** Tiles a second. A body slower than this has arrived, and is not just passing. */
const SETTLED = 4;

export const cellOfBody = (grid: NavGrid, box: Readonly<Hitbox>): number =>
  grid.cellOf({ x: box.x, y: middleOf(box) });

function costOfMove(grid: NavGrid, floats: boolean, from: number, move: number): number {
  const isLifted = grid.has(from, Mark.Water) ? floats : (grid.boosts[from] ?? 0) > 0;
  const isHeld = isLifted || grid.has(from, Mark.Shelf);
  if (move === grid.width) return isHeld ? HOIST : FALL;
  if (move === -grid.width) return isLifted || grid.has(from, Mark.Slope) ? PUSH : HOIST;
  const isOnTop = grid.has(from + grid.width, Mark.Slope | (floats ? Mark.Water : 0));
  return isHeld || isOnTop ? PUSH : FLIGHT;
}

/** The cost of moving a loose body between one cell and each other: out from it, or `back` to it. */
export function haulsOf(
  { sim, guide: { grid } }: SearchContext,
  body: Entity,
  origin: number,
  back: boolean,
): Map<number, number> {
  const floats = (sim.world.read(body, Loose)?.density ?? 1) < 1;
  const costs = new Map<number, number>();
  const heap = new Heap<number>();
  heap.push(0, origin);
  while (heap.leastKey < LONGEST_HAUL) {
    const cost = heap.leastKey;
    const cell = heap.pop() ?? origin;
    if (costs.has(cell)) continue;
    costs.set(cell, cost);
    for (const move of [1, -1, grid.width, -grid.width]) {
      const next = back ? cell - move : cell + move;
      if (grid.has(next, Mark.Solid) || costs.has(next)) continue;
      const more = costOfMove(grid, floats, back ? next : cell, move);
      // A plate up high must have a way to it. A place merely guessed at had better be easy.
      if (back || more < HOIST) heap.push(cost + more, next);
    }
  }
  return costs;
}

/** If a body lies on a seesaw, the cell at the other end, where a landing would throw it. */
function farEndOfSeesaw({ sim, guide }: SearchContext, body: Readonly<Hitbox>): number | undefined {
  const seesaw = sim.world
    .queryAll(Bodies)
    .find(({ shape, box }) => shape.freedom === 'pivots' && overlaps(box, body, 0.2));
  if (!seesaw) return undefined;
  const { rigid, shape } = seesaw;
  return guide.grid.cellAt(
    rigid.x + Math.sign(rigid.x - body.x) * (shape.width / 2 - 0.7),
    rigid.y - 0.5,
  );
}

/** To get a loose body to a cell. `isThere` can ask for more, such as that a plate is down. */
export function haulSubgoal(
  context: SearchContext,
  body: Entity,
  goal: number,
  isThere?: () => boolean,
): Subgoal {
  const {
    sim,
    guide: { grid },
  } = context;
  const { world } = sim;
  const start = world.read(body, Hitbox) ?? sim.hero.box;
  const kind = world.read(body, Thing)?.kind ?? 'body';

  const isDone = (): boolean => {
    const [box, rigid] = [world.read(body, Hitbox), world.read(body, Rigid)];
    if (!box || !rigid || Math.abs(rigid.vx) + Math.abs(rigid.vy) > SETTLED) return false;
    return isThere ? isThere() : [grid.cellOf(box), cellOfBody(grid, box)].includes(goal);
  };

  function aim(): SearchGoal {
    const hauls = haulsOf(context, body, goal, true);
    const heuristicFor = heuristicsFor(context);
    const farEnd =
      goal < grid.cellOf(start) - grid.width ? farEndOfSeesaw(context, start) : undefined;
    const haulFrom = (cell: number): number => hauls.get(cell) ?? LONGEST_HAUL;
    const distance = (situation: number): number => {
      const box = world.read(body, Hitbox);
      if (!box) return 2 * LONGEST_HAUL;
      const cell = cellOfBody(grid, box);
      const way =
        cell === goal
          ? Math.sign(0.5 - (box.x % 1))
          : haulFrom(cell + 1) <= haulFrom(cell - 1)
            ? 1
            : -1;
      const behind = grid.has(cell - way, Mark.Solid) ? cell - grid.width : cell - way;
      const haul = haulFrom(cell) - way * ((box.x % 1) - 0.5) * PUSH;
      if (farEnd !== undefined) {
        const stamp = Math.max(sim.hero.motion.vy, 0) * STAMP;
        return haulFrom(cell) + heuristicFor([farEnd], situation).fromHero() - stamp;
      }
      return haul + Math.max(heuristicFor([behind], situation).fromHero(), ACROSS);
    };
    return { isMet: isDone, distance };
  }

  const what = { kind, ...grid.pointOf(goal) };
  return { purpose: 'means', what, cells: [grid.cellOf(start)], isDone, aim };
}

/** Only the bodies nearest to the hero are thought of. */
const MAX_BODIES = 12;

const Held = query({ trigger: Trigger, occupied: Occupied });

export interface FreeBody {
  readonly entity: Entity;
  readonly cell: number;
}

/** Those that are not holding a plate down, the nearest first. */
export function freeBodies({ sim: { world, hero }, guide }: SearchContext): FreeBody[] {
  const weights = world
    .queryAll(Held)
    .flatMap(({ trigger, occupied }) => (trigger.holdTicks < Infinity ? occupied.by : []));
  return world
    .queryAll(LooseBodies)
    .filter(({ entity }) => !weights.includes(entity))
    .sort((a, b) => Math.abs(a.box.x - hero.box.x) - Math.abs(b.box.x - hero.box.x))
    .slice(0, MAX_BODIES)
    .map(({ entity, box }) => ({ entity, cell: cellOfBody(guide.grid, box) }));
}
