// Bodies as steps up to what is too high: one, or two with one pushed off a ledge on to the other.

import type { Entity } from '../../ecs/entity.ts';
import type { World } from '../../ecs/world.ts';
import { Hitbox } from '../../game/thing.ts';
import { topOf } from '../../physics/box.ts';
import { FREE_LIFT_COST, isDoubtful } from '../guide/field.ts';
import type { Heuristic } from '../guide/guide.ts';
import { Mark } from '../guide/nav-grid.ts';
import type { SearchContext } from '../search/local-search.ts';
import { freeBodies, haulsOf, haulSubgoal, type FreeBody } from './hauling.ts';
import type { Option, Subgoal } from './subgoal.ts';

/** Of the nearest bodies, this many are tried in pairs. */
const MAX_STACKED = 4;
/** Tiles. */
const OVERSHOOT = 0.2;
const ON_TARGET = 0.2;

interface Spot {
  readonly cell: number;
  readonly cost: number;
}

/** The nearest place from which the top of a body, this many high, puts the goal in easier reach. */
function bestSpot(
  context: SearchContext,
  heuristic: Heuristic,
  body: FreeBody,
  height: number,
): Spot | undefined {
  const { grid, heroCell } = context.guide;
  const now = Math.min(heuristic.from(body.cell), heuristic.from(heroCell));
  let best: (Spot & { worth: number }) | undefined;
  for (const [cell, cost] of haulsOf(context, body.entity, body.cell, false)) {
    const top = cell - height * grid.width;
    if (!grid.has(cell, Mark.Shelf) || grid.has(top, Mark.Solid)) continue;
    const gain = Math.min(heuristic.from(cell), now) - heuristic.from(top);
    const isEnough = height > 1 && !isDoubtful(heuristic.from(top));
    const worth = Math.min(gain, FREE_LIFT_COST) + (isEnough ? FREE_LIFT_COST : 0) - cost / 8;
    if (gain > FREE_LIFT_COST / 2 && worth > (best?.worth ?? -Infinity))
      best = { cell, cost, worth };
  }
  return best;
}

export function stepsUp(context: SearchContext, { cells }: Subgoal): Option[] {
  const { guide } = context;
  const heuristic = guide.heuristic(cells, { ...guide.situation(), barriers: [] });
  if (!isDoubtful(heuristic.from(guide.heroCell))) return [];
  // A body that is pushed to the wall alone cannot be brought back to be stacked.
  const stacks = stackings(context, heuristic);
  return stacks.length > 0 ? stacks : hauls(context, heuristic);
}

function hauls(context: SearchContext, heuristic: Heuristic): Option[] {
  const bodies = freeBodies(context);
  return bodies.flatMap((body) => {
    const isLaden = bodies.some(({ cell }) => cell === body.cell - context.guide.grid.width);
    const spot = bestSpot(context, heuristic, body, isLaden ? 2 : 1);
    return spot && spot.cell !== body.cell
      ? [{ subgoal: haulSubgoal(context, body.entity, spot.cell), cost: spot.cost }]
      : [];
  });
}

/** To put one body under the ledge that another is on, and then to push that one off. */
function stackings(context: SearchContext, heuristic: Heuristic): Option[] {
  const { grid } = context.guide;
  const { world } = context.sim;
  const bodies = freeBodies(context).slice(0, MAX_STACKED);
  const rowOf = (cell: number): number => Math.floor(cell / grid.width);
  const suffices = ({ entity, cell: from }: FreeBody, height: number): boolean =>
    [...haulsOf(context, entity, from, false).keys()].some(
      (cell) =>
        grid.has(cell, Mark.Shelf) && !isDoubtful(heuristic.from(cell - height * grid.width)),
    );

  return bodies.flatMap((lower) => {
    const uppers = bodies.filter(({ cell }) => rowOf(cell) < rowOf(lower.cell));
    const isLaden = uppers.some(({ cell }) => cell === lower.cell - grid.width);
    if (uppers.length === 0 || isLaden) return [];
    if (!suffices(lower, 2) || suffices(lower, 1)) return [];
    const reached = haulsOf(context, lower.entity, lower.cell, false);

    return uppers.flatMap((upper) => {
      const falls = haulsOf(context, upper.entity, upper.cell, false);
      const isEdge = (cell: number): boolean =>
        [cell - 1, cell + 1].some((beside) => falls.has(beside) && grid.has(beside, Mark.Shelf));
      const columns = [...falls.keys()].filter(
        (cell) => rowOf(cell) === rowOf(upper.cell) && !grid.has(cell, Mark.Shelf) && isEdge(cell),
      );
      return columns.flatMap((edge) => {
        let landing = edge;
        while (falls.has(landing + grid.width) && !grid.has(landing, Mark.Shelf))
          landing += grid.width;
        const cost = reached.get(landing);
        if (cost === undefined) return [];
        // What is pushed off a ledge lands a little beyond the middle of the next cell.
        const way = Math.sign(edge - upper.cell);
        const target = grid.pointOf(landing).x + 0.5 + way * OVERSHOOT;
        const isPlaced = (): boolean =>
          Math.abs((world.read(lower.entity, Hitbox)?.x ?? Infinity) - target) < ON_TARGET;
        const haul = isPlaced()
          ? haulSubgoal(context, upper.entity, landing - grid.width, () =>
              restsOn(world, upper.entity, lower.entity),
            )
          : haulSubgoal(context, lower.entity, landing, isPlaced);
        return [{ subgoal: haul, cost }];
      });
    });
  });
}

function restsOn(world: World, upper: Entity, lower: Entity): boolean {
  const [top, bottom] = [world.read(upper, Hitbox), world.read(lower, Hitbox)];
  return (
    !!top && !!bottom && Math.abs(top.y - topOf(bottom)) < 0.1 && Math.abs(top.x - bottom.x) < 0.4
  );
}
