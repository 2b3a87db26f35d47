import type { Guide, Situation } from '../guide/guide.ts';
import type { Subgoal } from './subgoal.ts';

const POLISHING_ROUNDS = 3;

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
  if (free.length === 0 || free.length > maxStops(guide))
    return [...fixed.slice(0, -1), ...leftToRight, ...fixed.slice(-1)];

  const stops = [...fixed, ...leftToRight];
  const origins = [...stops.map(({ cells }) => cells[0] ?? 0), guide.heroCell];
  const distances = stops.map(({ cells }) => {
    const heuristic = guide.heuristic(cells, situation);
    return origins.map((cell) => heuristic.from(cell));
  });
  const between = (from = stops.length, to = 0): number => distances[to]?.[from] ?? 0;

  const order = fixed.map((_, stop) => stop);
  const insert = (stretch: readonly number[]): void => {
    const added = order.map(
      (next, at) =>
        between(order[at - 1], stretch[0]) +
        between(stretch.at(-1), next) -
        between(order[at - 1], next),
    );
    order.splice(added.indexOf(Math.min(...added)), 0, ...stretch);
  };
  for (let stop = fixed.length; stop < stops.length; stop++) insert([stop]);

  // A side route is a stretch of stops, and only gets to its best place if moved as one.
  for (let round = 0; round < POLISHING_ROUNDS; round++) {
    for (const size of [8, 5, 3, 2, 1]) {
      for (let at = 0; at + size < order.length; at++) {
        if (order.slice(at, at + size).every((stop) => stop >= fixed.length))
          insert(order.splice(at, size));
      }
    }
  }
  return order.flatMap((stop) => stops[stop] ?? []);
}
