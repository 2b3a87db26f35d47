import { FAR } from '../guide/field.ts';
import type { Guide, Situation } from '../guide/guide.ts';
import type { Subgoal } from './subgoal.ts';

const POLISHING_ROUNDS = 3;
/** With more than this many, each subgoal is near the route, and only the few nearest legs are tried for it. */
export const MANY_WAYPOINTS = 12;
const PLACES_TRIED = 4;
/** Ticks in which a field crosses a cell at best, unless through a doorway. */
const QUICKEST = 4;

/** A tour costs a field for each stop. Beyond this many, subgoals are taken from left to right. */
const maxStops = ({ grid }: Guide): number => Math.min(Math.ceil(5_000_000 / grid.size), 250);

/** Ticks from the hero through each subgoal in turn, by the fields. */
export function lengthOf(guide: Guide, tour: readonly Subgoal[], situation: Situation): number {
  let [total, from] = [0, guide.heroCell];
  for (const { cells } of tour.slice(0, maxStops(guide))) {
    total += guide.heuristic(cells, situation).from(from);
    from = cells[0] ?? from;
  }
  return total;
}

/** Fits subgoals in among fixed ones, each where it adds least. The last fixed one stays last. */
export function tourOf(
  guide: Guide,
  fixed: readonly Subgoal[],
  free: readonly Subgoal[],
  situation: Situation,
): Subgoal[] {
  const leftToRight = [...free].sort((a, b) => a.what.x - b.what.x);
  if (free.length === 0 || (free.length > maxStops(guide) && fixed.length <= MANY_WAYPOINTS))
    return [...fixed.slice(0, -1), ...leftToRight, ...fixed.slice(-1)];

  const stops = [...fixed, ...leftToRight];
  const origins = [...stops.map(({ cells }) => cells[0] ?? 0), guide.heroCell];
  const heuristics = stops.map(({ cells }) => guide.heuristic(cells, situation));
  const between = (from = stops.length, to = 0): number =>
    heuristics[to]?.from(origins[from] ?? 0) ?? 0;
  const points = origins.map((cell) => guide.grid.pointOf(cell));
  const atLeast = (from = stops.length, to = 0): number => {
    const [a, b] = [points[from], points[to]];
    return a && b ? Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) * QUICKEST : 0;
  };

  const isGuided = fixed.length > MANY_WAYPOINTS;
  const order = fixed.map((_, stop) => stop);
  // A leg beside a walled-in stop seems endless, and would draw every other stop to it.
  let hasSealed = false;
  const insert = (stretch: readonly number[]): void => {
    const added = (cost: typeof between, at: number): number =>
      cost(order[at - 1], stretch[0]) +
      cost(stretch.at(-1), order[at]) -
      (hasSealed ? cost : between)(order[at - 1], order[at]);
    // Fields are filled only as far as they are read, so places that are plainly worse are never asked about.
    const places = order.map((_, at) => ({ at, bound: added(atLeast, at) }));
    let best = { at: 0, cost: Infinity, isSealed: false };
    places.sort((a, b) => a.bound - b.bound);
    for (const { at, bound } of isGuided ? places.slice(0, PLACES_TRIED) : places) {
      if (!hasSealed && bound > best.cost) break;
      const isSealed = isGuided && between(order[at - 1], stretch[0]) >= FAR;
      const cost = isSealed ? FAR + bound : added(between, at);
      if (cost < best.cost || (cost === best.cost && at < best.at)) best = { at, cost, isSealed };
    }
    hasSealed ||= best.isSealed;
    order.splice(best.at, 0, ...stretch);
  };
  for (let stop = fixed.length; stop < stops.length; stop++) insert([stop]);

  // A side route is a stretch of stops, and only gets to its best place if moved as one.
  for (let round = 0; round < (isGuided ? 1 : POLISHING_ROUNDS); round++) {
    for (const size of [8, 5, 3, 2, 1]) {
      for (let at = 0; at + size < order.length; at++) {
        if (order.slice(at, at + size).every((stop) => stop >= fixed.length))
          insert(order.splice(at, size));
      }
    }
  }
  return order.flatMap((stop) => stops[stop] ?? []);
}
